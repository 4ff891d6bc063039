`include "prelude.svh"

`PROBE(1, word_arrives, queue.io_enq_valid)
`PROBE(1, queue_full, queue.full)
`PROBE(5, queue_level, queue.io_count)

reg [4:0] words_held;
always @(posedge clock) words_held <= reset ? 5'd0 : words_held + word_arrives - (out_valid && out_ready);

`RULE(queue_never_overflows, !(word_arrives && queue_full))
`RULE(no_word_lost_or_made_up, out_valid == (words_held != 0))

wire [5:0] promised = queue_level + queue_io_enq_valid_r + word_arrives;
`LEMMA(words_held == queue_level && promised + sends_REG <= 11)
`REACH(stalled_past_half, queue_level > 8)
