// Follows a LUT. While the shim names it, the LUT acts as if its INIT were inverted; so one build serves every fault.
module corruptible #(
  parameter integer NUMBER = 1
) (
  input  wire I,
  output wire O
);
  import "DPI-C" function int ucimux_corrupted();
  assign O = I ^ (ucimux_corrupted() == NUMBER);
endmodule
