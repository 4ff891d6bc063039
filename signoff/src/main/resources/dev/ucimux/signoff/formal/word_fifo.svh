`include "prelude.svh"

`PROBE(9, watched, ram.watched)
`PROBE(64, ram_word, ram.word)

reg [8:0] entered, left;
reg [63:0] watched_word;
reg [1:0] delay;
wire [8:0] level = entered - left;
wire leaves = out_valid && out_ready;
always @(posedge clock) begin
  entered <= reset ? 9'd0 : entered + in_valid;
  left <= reset ? 9'd0 : left + leaves;
  if (in_valid && entered == watched) watched_word <= in_bits;
  delay <= reset || out_valid || level == 0 ? 2'd0 : delay + 2'd1;
end

// The proofs of the two rings show this of its users.
`ASSUME(!in_valid || level != 511)

wire out_held;
offer #(64) out_offer (clock, reset, out_valid, out_ready, out_bits, out_held);

`RULE(output_held_until_taken, out_held)
`RULE(no_underflow, !out_valid || level != 0)
`RULE(words_in_order, !(out_valid && left == watched) || out_bits == watched_word)
`RULE(word_offered_within_2_cycles, delay <= 2)

wire [8:0] watched_place = watched - left;
`LEMMA(tail == entered && head == left + {8'd0, valid} && afterHead == head + 9'd1)
`LEMMA(!stored || head != tail)
`LEMMA(watched_place >= level || ram_word == watched_word)
`LEMMA(!(stored && head == watched) || _ram_readData == watched_word)
`LEMMA(delay == 0 || level != 0 && (valid || stored && delay == 1))
`REACH(watched_word_leaves, leaves && left == watched && left == 3 && level == 4)
