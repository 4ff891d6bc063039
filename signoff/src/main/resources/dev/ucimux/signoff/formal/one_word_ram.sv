// Stands in for a RAM with a latency of 1. It keeps one word, at an address that the solver picks, so a proof covers
// every address. Any other word, and this one while it is being written, reads as anything.
module ucimux_ram #(
  parameter integer WIDTH = 1,
  parameter integer DEPTH = 2,
  parameter integer LATENCY = 1
) (
  input  wire                     clock,
  input  wire                     writeEnable,
  input  wire [$clog2(DEPTH)-1:0] writeAddress,
  input  wire [WIDTH-1:0]         writeData,
  input  wire [$clog2(DEPTH)-1:0] readAddress,
  output reg  [WIDTH-1:0]         readData
);
  (* anyseq *) wire [WIDTH-1:0] anything;
  reg [$clog2(DEPTH)-1:0] watched;
  reg [WIDTH-1:0] word;
  wire written = writeEnable && writeAddress == watched;
  always @(posedge clock) begin
    watched <= watched;
    if (written) word <= writeData;
    readData <= LATENCY == 1 && readAddress == watched && !written ? word : anything;
  end
endmodule
