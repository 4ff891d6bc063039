// Stands in for the core: it may do anything at all.
module ucimux_core (
  input  wire        aclk, aresetn, s_axis_tvalid, s_axis_tlast, m_axis_tready,
  input  wire [63:0] s_axis_tdata,
  output wire        s_axis_tready, m_axis_tvalid, m_axis_tlast,
  output wire [63:0] m_axis_tdata
);
  (* anyseq *) wire [66:0] anything;
  assign {s_axis_tready, m_axis_tvalid, m_axis_tlast, m_axis_tdata} = anything;
endmodule
