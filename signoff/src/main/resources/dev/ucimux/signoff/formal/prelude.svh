// A file of properties is pasted into the generated module that it speaks of, whose inputs are then free.

// What is proved.
`define RULE(name, holds) always @* if (started) rule_``name: assert (holds);
// Proved too, but only there to make the rules inductive. It does not count as rejecting a bug.
`define LEMMA(holds) always @* if (started) assert (holds);
`define ASSUME(holds) always @* if (started) assume (holds);
// Must be reached from reset under the assumptions, or the rules might hold of nothing.
`define REACH(name, state) always @* if (started) reach_``name: assert (!(state));
// Yosys has no paths to signals further down, so Properties.java expands two more macros: PROBE(width, name, path),
// and PROBES(count, width, name, path), which joins the signals that have 0, 1 and so on in place of a #.

// The first cycle is a reset, from any state. More resets may come at any time.
reg started = 1'b0;
reg was_reset;
always @(posedge clock) begin
  started <= 1'b1;
  was_reset <= reset;
end
always @* assume (started || reset);
