`include "prelude.svh"

// Records that hold a ticket; and whole records, at most 3, that are not yet passed on.
reg [9:0] holders;
reg [2:0] unsettled;
reg [$clog2(`TICKETS)-1:0] due_ticket;
reg within_record;
wire word_taken = in_valid && in_ready;
wire record_opens = word_taken && !within_record;
wire passes_on = request_valid || answered_valid;
always @(posedge clock) begin
  within_record <= !reset && (word_taken ? !in_bits_last : within_record);
  holders <= reset ? 10'd0 : holders + record_opens - retired;
  unsettled <= reset ? 3'd0 : unsettled + (word_taken && in_bits_last) - passes_on;
  due_ticket <= reset ? 0 : due_ticket + passes_on;
end

`ASSUME(!retired || holders != 0)

`RULE(no_more_records_than_tickets, holders <= `TICKETS)
`RULE(configures_only_an_empty_block, !(record_opens && in_bits_data[3:0] == 1) || holders == 0)
`RULE(each_whole_record_passed_on_once, unsettled <= 3 && (!passes_on || unsettled != 0) && !(request_valid && answered_valid))
`RULE(tickets_in_order, !passes_on || request_bits_ticket == due_ticket && answered_bits == due_ticket)

wire [$clog2(`TICKETS)-1:0] settling_ticket = due_ticket + passes_on, placed_ticket = settling_ticket + settles;
`LEMMA(holders == inFlight && within_record == !atStart && !(within_record && isLast))
`LEMMA(unsettled == isLast + settles + passes_on + 0)
`LEMMA(!settles || settledTicket == settling_ticket)
`LEMMA(!(isLast || within_record) || ticket == placed_ticket)
`LEMMA(ticket_c_value == placed_ticket + (isLast || within_record))
`REACH(every_ticket_taken, holders == `TICKETS && !in_ready)
