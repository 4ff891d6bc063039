`include "prelude.svh"

`PROBE($clog2(`TICKETS) + 1, queue_level, waiting.io_count)
`PROBE(1, queue_full, waiting.full)

// Requests that have arrived and not yet had their first turn.
reg [9:0] requests;
wire first_turn = turn_valid && current_first;
always @(posedge clock) requests <= reset ? 10'd0 : requests + arrival_valid - first_turn;

`ASSUME(!arrival_valid || requests < `TICKETS)

`RULE(queue_never_overflows, !(arrival_valid && queue_full))
`RULE(no_turn_without_a_request, !first_turn || requests != 0)
`RULE(no_request_lost, requests == queue_level + _head_q_io_deq_valid + first_turn + 0)
`REACH(a_turn_while_others_wait, first_turn && requests == 4)
