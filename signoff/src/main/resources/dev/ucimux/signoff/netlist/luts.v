// For Yosys: makes each LUT one expression, which Verilator compiles far faster than a module.
(* techmap_celltype = "LUT1 LUT2 LUT3 LUT4 LUT5 LUT6" *)
module any_lut (output O, input I0, I1, I2, I3, I4, I5);
  parameter _TECHMAP_CELLTYPE_ = "";
  parameter INIT = 0;
  parameter SUSPECT = 0;
  localparam integer WIDTH = _TECHMAP_CELLTYPE_[7:0] - "0";

  wire [5:0] inputs = {I5, I4, I3, I2, I1, I0};
  wire value;
  \$lut #(.WIDTH(WIDTH), .LUT(INIT)) _TECHMAP_REPLACE_ (.A(inputs[WIDTH-1:0]), .Y(value));
  if (SUSPECT == 0) assign O = value;
  else corruptible #(.NUMBER(SUSPECT)) switch (.I(value), .O(O));
endmodule
