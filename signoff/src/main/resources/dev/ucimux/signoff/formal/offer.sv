// The rule of every AXI channel: what is offered stays offered, and unchanged, until it is taken.
module offer #(
  parameter integer WIDTH = 1
) (
  input  wire             clock,
  input  wire             reset,
  input  wire             valid,
  input  wire             ready,
  input  wire [WIDTH-1:0] payload,
  output wire             held
);
  reg stalled, was_reset;
  reg [WIDTH-1:0] offered;
  always @(posedge clock) begin
    stalled <= valid && !ready;
    was_reset <= reset;
    offered <= payload;
  end
  assign held = was_reset ? !valid : !stalled || valid && payload == offered;
endmodule
