// Yosys has no behaviour for the 7-series block RAMs. This models only the modes that the block is mapped to: one
// clock, one port that writes and one that reads, of one width, and no output register. Any other is an error.
module block_ram #(
  parameter integer ADDRESS_BITS = 14,  // of a single bit
  parameter integer PORT_BYTES = 2,
  parameter RAM_MODE = "TDP",
  parameter integer WRITE_WIDTH_A = 0, WRITE_WIDTH_B = 0, READ_WIDTH_A = 0, READ_WIDTH_B = 0,
  parameter WRITE_MODE_A = "WRITE_FIRST", WRITE_MODE_B = "WRITE_FIRST",
  parameter bit PLAIN = 1
) (
  input  wire                      clock, enable_a, enable_b, reset,
  input  wire [ADDRESS_BITS-1:0]   address_a, address_b,
  input  wire [PORT_BYTES-1:0]     write_a,
  input  wire [2*PORT_BYTES-1:0]   write_b,
  input  wire [16*PORT_BYTES-1:0]  data_in,  // port B's above port A's
  input  wire [2*PORT_BYTES-1:0]   parity_in,
  output wire [16*PORT_BYTES-1:0]  data_out,
  output wire [2*PORT_BYTES-1:0]   parity_out
);
  // A simple dual-port RAM joins the data pins of both ports; B writes and A reads.
  localparam bit SIMPLE = RAM_MODE == "SDP";
  localparam integer WIDTH = SIMPLE ? WRITE_WIDTH_B : WRITE_WIDTH_A;
  localparam integer BYTES = WIDTH / 9;
  localparam integer LOW = $clog2(8 * BYTES);
  localparam bit READS_OLD_WORD = SIMPLE ? WRITE_MODE_B == "READ_FIRST" : WRITE_MODE_A == "READ_FIRST";
  localparam bit MODELLED = PLAIN && BYTES > 0 && (SIMPLE
      ? BYTES == 2 * PORT_BYTES && READ_WIDTH_A == WIDTH && READ_WIDTH_B == 0 && WRITE_WIDTH_A == 0
      : READ_WIDTH_B == WIDTH && READ_WIDTH_A == 0 && WRITE_WIDTH_B == 0);

  if (!MODELLED) begin : refused
    block_ram_mode_that_is_not_modelled error ();
  end else begin : modelled
    wire [ADDRESS_BITS-LOW-1:0] to = SIMPLE ? address_b[ADDRESS_BITS-1:LOW] : address_a[ADDRESS_BITS-1:LOW];
    wire [ADDRESS_BITS-LOW-1:0] from = SIMPLE ? address_a[ADDRESS_BITS-1:LOW] : address_b[ADDRESS_BITS-1:LOW];
    wire [BYTES-1:0] writes = SIMPLE ? write_b & {BYTES{enable_b}} : write_a & {BYTES{enable_a}};
    reg [16*PORT_BYTES-1:0] data;
    reg [2*PORT_BYTES-1:0] parity;
    for (genvar i = 0; i < BYTES; i++) begin : lane
      reg [8:0] bytes[1 << (ADDRESS_BITS - LOW)];
      always @(posedge clock) begin
        if (writes[i]) bytes[to] <= {parity_in[i], data_in[8*i+:8]};
        if (SIMPLE ? enable_a : enable_b) begin
          // A collision has no defined result, and the value that a reset would load is not kept.
          if (reset || writes != 0 && to == from && !READS_OLD_WORD) {parity[i], data[8*i+:8]} <= 9'($urandom);
          else {parity[i], data[8*i+:8]} <= bytes[from];
        end
      end
    end
    assign data_out = SIMPLE ? data : data << 8 * PORT_BYTES;
    assign parity_out = SIMPLE ? parity : parity << PORT_BYTES;
  end
endmodule

`define BLOCK_RAM(NAME, PINS, BITS, BYTES) \
module NAME #( \
  parameter RAM_MODE = "TDP", WRITE_MODE_A = "WRITE_FIRST", WRITE_MODE_B = "WRITE_FIRST", \
  parameter RAM_EXTENSION_A = "NONE", RAM_EXTENSION_B = "NONE", \
  parameter integer WRITE_WIDTH_A = 0, WRITE_WIDTH_B = 0, READ_WIDTH_A = 0, READ_WIDTH_B = 0, DOA_REG = 0, DOB_REG = 0 \
) ( \
  input  wire CLKARDCLK, CLKBWRCLK, ENARDEN, ENBWREN, REGCEAREGCE, REGCEB, \
  input  wire RSTRAMARSTRAM, RSTRAMB, RSTREGARSTREG, RSTREGB, \
  input  wire [PINS-1:0] ADDRARDADDR, ADDRBWRADDR, \
  input  wire [8*BYTES-1:0] DIADI, DIBDI, \
  input  wire [BYTES-1:0] DIPADIP, DIPBDIP, WEA, \
  input  wire [2*BYTES-1:0] WEBWE, \
  output wire [8*BYTES-1:0] DOADO, DOBDO, \
  output wire [BYTES-1:0] DOPADOP, DOPBDOP \
); \
  block_ram #( \
    BITS, BYTES, RAM_MODE, WRITE_WIDTH_A, WRITE_WIDTH_B, READ_WIDTH_A, READ_WIDTH_B, WRITE_MODE_A, WRITE_MODE_B, \
    DOA_REG == 0 && DOB_REG == 0 && RAM_EXTENSION_A == "NONE" && RAM_EXTENSION_B == "NONE" \
  ) ram ( \
    CLKARDCLK, ENARDEN, ENBWREN, RSTRAMARSTRAM || RSTRAMB, ADDRARDADDR[BITS-1:0], ADDRBWRADDR[BITS-1:0], WEA, WEBWE, \
    {DIBDI, DIADI}, {DIPBDIP, DIPADIP}, {DOBDO, DOADO}, {DOPBDOP, DOPADOP} \
  ); \
endmodule

`BLOCK_RAM(RAMB18E1, 14, 14, 2)
// Its top address pin matters only in a cascade.
`BLOCK_RAM(RAMB36E1, 16, 15, 4)
