`include "prelude.svh"

// The words inside, oldest first.
reg [1:0] level;
reg [64:0] oldest, newest;
wire enters = in_valid && in_ready;
wire leaves = out_valid && out_ready;
always @(posedge clock) begin
  level <= reset ? 2'd0 : level + enters - leaves;
  if (enters) newest <= {in_bits_last, in_bits_data};
  if (level == {1'b0, leaves}) oldest <= {in_bits_last, in_bits_data};
  else if (leaves) oldest <= newest;
end

wire out_held;
offer #(65) out_offer (clock, reset, out_valid, out_ready, {out_bits_last, out_bits_data}, out_held);

`RULE(output_held_until_taken, out_held)
`RULE(no_word_lost_or_made_up, out_valid == (level != 0) && level <= 2)
`RULE(words_in_order, !out_valid || {out_bits_last, out_bits_data} == oldest)
`RULE(ready_unless_full, in_ready == (level != 2))
`LEMMA(level != 2 || {spare_last, spare_data} == newest)
`REACH(full_and_draining, level == 2 && leaves)
