`include "top.svh"

`PROBE(28, request_page, shell.registers.host_REQUEST_PAGE)
`PROBE(28, result_page, shell.registers.host_RESULT_PAGE)

// Transfers that have no response yet.
reg [1:0] write_addresses, write_words, read_addresses;
// Cycles for which an access has been offered to an idle slave.
reg [1:0] write_wait, read_wait;
reg [60:0] was_setup;
reg was_stopped;
wire write_answered = s_axi_bvalid && s_axi_bready;
wire [60:0] setup = {ring_order, request_page, result_page};
always @(posedge clock) begin
  write_addresses <= reset ? 2'd0 : write_addresses + (s_axi_awvalid && s_axi_awready) - write_answered;
  write_words <= reset ? 2'd0 : write_words + (s_axi_wvalid && s_axi_wready) - write_answered;
  read_addresses <= reset ? 2'd0 : read_addresses + (s_axi_arvalid && s_axi_arready) - (s_axi_rvalid && s_axi_rready);
  write_wait <= !reset && s_axi_awvalid && s_axi_wvalid && !s_axi_bvalid ? write_wait + 2'd1 : 2'd0;
  read_wait <= !reset && s_axi_arvalid && !s_axi_rvalid ? read_wait + 2'd1 : 2'd0;
  was_setup <= setup;
  was_stopped <= state == STOPPED;
end

wire aw_held, w_held, ar_held, b_held, r_held;
offer #(12) aw_offer (clock, reset, s_axi_awvalid, s_axi_awready, s_axi_awaddr, aw_held);
offer #(36) w_offer (clock, reset, s_axi_wvalid, s_axi_wready, {s_axi_wstrb, s_axi_wdata}, w_held);
offer #(12) ar_offer (clock, reset, s_axi_arvalid, s_axi_arready, s_axi_araddr, ar_held);
offer #(2) b_offer (clock, reset, s_axi_bvalid, s_axi_bready, s_axi_bresp, b_held);
offer #(34) r_offer (clock, reset, s_axi_rvalid, s_axi_rready, {s_axi_rresp, s_axi_rdata}, r_held);

`ASSUME(aw_held && w_held && ar_held)

`RULE(write_response_held, b_held)
`RULE(read_data_held, r_held)
`RULE(one_response_after_each_write, write_addresses == {1'b0, s_axi_bvalid} && write_words == {1'b0, s_axi_bvalid})
`RULE(one_response_after_each_read, read_addresses == {1'b0, s_axi_rvalid})
`RULE(answered_within_2_cycles, write_wait <= 2 && read_wait <= 2)
`RULE(always_okay, s_axi_bresp == 0 && s_axi_rresp == 0)
`RULE(rings_move_only_while_stopped, was_reset || was_stopped || setup == was_setup)
`REACH(both_answers_stalled_while_running, s_axi_bvalid && !s_axi_bready && s_axi_rvalid && !s_axi_rready && state == RUNNING)
