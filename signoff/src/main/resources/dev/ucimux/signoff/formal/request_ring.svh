`include "top.svh"

`define MOVER shell.reader
`PROBE(28, page, shell.registers.host_REQUEST_PAGE)
wire a_valid = m_axi_arvalid, a_ready = m_axi_arready;
wire [39:0] a_address = m_axi_araddr;
wire [7:0] a_len = m_axi_arlen;
wire [2:0] a_size = m_axi_arsize;
wire [1:0] a_burst = m_axi_arburst;
wire burst_ends = m_axi_rvalid && m_axi_rlast;
`include "bursts.svh"

`PROBE(20, tail, shell.registers.host_REQUEST_TAIL)
`PROBE(20, head, shell.registers.block_REQUEST_HEAD)
`PROBE(1, arrived, shell.reader.arrived)
`PROBE(1, half_full, shell.reader.planner_allowed_REG)
`PROBE(1, core_valid, shell.core.s_axis_tvalid)
`PROBE(1, core_ready, shell.core.s_axis_tready)
`PROBE(1, core_last, shell.core.s_axis_tlast)
`PROBE(64, core_data, shell.core.s_axis_tdata)

// Words that memory still owes, and words that were asked for and have not left the FIFO.
reg [9:0] owed, asked;
reg [19:0] was_tail;
wire [4:0] new_words = a_taken ? a_words : 5'd0;
always @(posedge clock) begin
  owed <= reset ? 10'd0 : owed + new_words - m_axi_rvalid;
  asked <= restarts ? 10'd0 : asked + new_words - (fifo_valid && fifo_ready);
  was_tail <= tail;
end

// Less than AXI demands: only the last burst must end on the right beat.
`ASSUME(!m_axi_rvalid || owed != 0 && (m_axi_rlast && bursts == 1) == (owed == 1))
wire [19:0] filled = tail - head, was_filled = was_tail - head;
`ASSUME(!serving || filled <= ring_words && (!was_serving || filled >= was_filled))

wire core_held;
offer #(65) core_offer (clock, restarts, core_valid, core_ready, {core_last, core_data}, core_held);
wire [19:0] unread = tail - position;

`RULE(never_reads_past_the_tail, !a_valid || a_len < unread && unread <= ring_words)
`RULE(head_passes_only_words_that_came, position - head == {10'd0, asked} && asked >= owed)
`RULE(always_ready_for_data, m_axi_rready)
`RULE(stream_to_the_core_held_until_taken, core_held)

`LEMMA((bursts == 0) == (owed == 0))
`LEMMA(serving || !arrived)
`LEMMA(!arrived || ended || bursts != 0)
`LEMMA(asked < 256 + 16 && (asked < 256 || !(a_valid || half_settled && !half_full)))
`LEMMA(bus_error[1] ? asked >= owed + arrived + fifo_level + 0 : asked == owed + arrived + fifo_level + 0)
`LEMMA(!serving || asked <= filled)
`REACH(two_bursts_open_and_a_word_at_the_core, bursts == 2 && core_valid)
`REACH(failed_after_a_bus_error, state == FAILED && bus_error[1])
