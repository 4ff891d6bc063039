# ucimux_top on its own in an xc7z010, at 142.857 MHz: its 1 GHz I/O PLL over 7.
# In a block design the processing system defines the clock, and no port of the block reaches a pin.
create_clock -name aclk -period 7.000 [get_ports aclk]

# The interconnect's share of a cycle, on either side of the ports.
set_input_delay -clock aclk 2.500 [get_ports {aresetn s_axi_awaddr* s_axi_awvalid s_axi_wdata* s_axi_wstrb* s_axi_wvalid}]
set_input_delay -clock aclk 2.500 [get_ports {s_axi_bready s_axi_araddr* s_axi_arvalid s_axi_rready}]
set_input_delay -clock aclk 2.500 [get_ports {m_axi_awready m_axi_wready m_axi_bresp* m_axi_bvalid m_axi_arready}]
set_input_delay -clock aclk 2.500 [get_ports {m_axi_rdata* m_axi_rresp* m_axi_rlast m_axi_rvalid}]
set_output_delay -clock aclk 2.500 [all_outputs]
