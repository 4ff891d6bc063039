`include "top.svh"

`define MOVER shell.writer
`PROBE(28, page, shell.registers.host_RESULT_PAGE)
wire a_valid = m_axi_awvalid, a_ready = m_axi_awready;
wire [39:0] a_address = m_axi_awaddr;
wire [7:0] a_len = m_axi_awlen;
wire [2:0] a_size = m_axi_awsize;
wire [1:0] a_burst = m_axi_awburst;
wire burst_ends = m_axi_bvalid;
`include "bursts.svh"

`PROBE(20, head, shell.registers.host_RESULT_HEAD)
`PROBE(20, tail, shell.registers.block_RESULT_TAIL)
`PROBE(20, writer_unread, shell.writer.unread)
`PROBE(1, has_room, shell.writer.ringHasRoom)
`PROBE(1, takes_words, shell.writer.in_ready)
`PROBE(4, writer_beat, shell.writer.beat)
`PROBE(4, answered_length, shell.writer.answeredLength)
`PROBE(2, response, shell.writer.response)
`PROBE(1, sending, shell.writer.sending_q.io_deq_valid)
`PROBE(4, sending_length, shell.writer.sending_q.io_deq_bits)

`PROBE(4, to_send_count, shell.writer.sending_queue.io_count)
`PROBE(3, to_send_end, shell.writer.sending_queue.enq_ptr_value)
`PROBES(8, 4, to_send_lengths, shell.writer.sending_queue.ram_ext.Memory[#])
`PROBE(4, to_answer_count, shell.writer.unanswered_queue.io_count)
`PROBE(3, to_answer_end, shell.writer.unanswered_queue.enq_ptr_value)
`PROBES(8, 4, to_answer_lengths, shell.writer.unanswered_queue.ram_ext.Memory[#])

// The last 8 bursts, newest first, from when their addresses were first offered: the length of each, and the words
// in the newest i. Of those bursts, some still lack data, and some a response.
reg [31:0] lengths;
reg [71:0] sums;
reg [3:0] unsent, unanswered, beat;
reg a_stalled, failed;
// The words that memory has acknowledged before any error.
reg [19:0] confirmed, was_confirmed, was_head;
wire appears = a_valid && !a_stalled;
wire w_taken = m_axi_wvalid && m_axi_wready;
wire [35:0] length_of = {lengths, 4'd0};
wire [3:0] unsent_length = length_of[{unsent, 2'd0}+:4], unanswered_length = length_of[{unanswered, 2'd0}+:4];
integer age;
always @(posedge clock) begin
  a_stalled <= !reset && a_valid && !a_ready;
  if (appears) begin
    lengths <= {lengths[27:0], a_len[3:0]};
    for (age = 1; age <= 8; age = age + 1) sums[8*age+:8] <= sums[8*(age-1)+:8] + a_words;
  end
  sums[7:0] <= 8'd0;
  unsent <= reset ? 4'd0 : unsent + appears - (w_taken && m_axi_wlast);
  unanswered <= reset ? 4'd0 : unanswered + appears - m_axi_bvalid;
  beat <= reset || w_taken && m_axi_wlast ? 4'd0 : beat + w_taken;
  failed <= !restarts && (failed || m_axi_bvalid && m_axi_bresp[1]);
  if (restarts) confirmed <= 20'd0;
  else if (m_axi_bvalid && !m_axi_bresp[1] && !failed) confirmed <= confirmed + unanswered_length + 20'd1;
  was_confirmed <= restarts ? 20'd0 : confirmed;
  was_head <= head;
end

// A response follows both the address and the last beat.
`ASSUME(!m_axi_bvalid || bursts != 0 && unanswered > unsent)
wire [19:0] readable = tail - head, was_readable = tail - was_head;
`ASSUME(!serving || (was_serving ? readable <= was_readable : head == 0))

wire w_held;
offer #(73) w_offer (clock, reset, m_axi_wvalid, m_axi_wready, {m_axi_wlast, m_axi_wstrb, m_axi_wdata}, w_held);
wire [19:0] unread = position - head;

`RULE(data_held_until_taken, w_held)
`RULE(no_data_without_a_burst, !m_axi_wvalid || unsent != 0)
`RULE(WLAST_on_the_last_beat_alone, !m_axi_wvalid || m_axi_wlast == (beat == unsent_length))
`RULE(never_overwrites_unread_words, !a_valid || unread + a_words + 0 <= ring_words)
`RULE(tail_counts_acknowledged_words, tail == was_confirmed)
`RULE(length_queues_never_overflow, !began || to_send_count < 8 && to_answer_count < 8)
`RULE(length_queues_never_underflow, !m_axi_bvalid || to_answer_count != 0)
`RULE(always_ready_for_responses, m_axi_bready)

// Words from the core that are in no burst yet; that are not sent; in bursts without a response; and not passed by the
// tail, in all and of those whose address was taken. Small counters spare the solver differences of 20 bits.
reg [9:0] unplanned, pending, addressed;
reg [7:0] unsent_words, unanswered_words;
reg [19:0] most_unread;
wire [4:0] answered_words = ended ? answered_length + 5'd1 : 5'd0;
wire [4:0] tail_step = bus_error[1] || response[1] ? 5'd0 : answered_words;
wire [4:0] new_words = appears ? a_words : 5'd0, taken_words = a_taken ? a_words : 5'd0;
always @(posedge clock) begin
  unplanned <= restarts ? 10'd0 : unplanned + fifo_enters - new_words;
  pending <= restarts ? 10'd0 : pending + fifo_enters - tail_step;
  addressed <= restarts ? 10'd0 : addressed + taken_words - tail_step;
  unsent_words <= reset ? 8'd0 : unsent_words + new_words - (w_taken && m_axi_wlast ? unsent_length + 5'd1 : 5'd0);
  unanswered_words <= reset ? 8'd0 : unanswered_words + new_words - (m_axi_bvalid ? unanswered_length + 5'd1 : 5'd0);
  most_unread <= unread + taken_words;
end
wire [11:0] under_way = unplanned + unanswered_words + answered_words;
wire [10:0] unaddressed = unplanned + (a_stalled ? a_words : 5'd0);
wire head_moves = serving && was_serving;

`LEMMA(began == appears && (!a_stalled || a_valid && (unanswered == 0 || lengths[3:0] == a_len[3:0])))
`LEMMA(unanswered == bursts + a_stalled + 0 && unsent <= unanswered && sums[7:0] == 0)
`LEMMA(to_answer_count == unanswered && to_send_count + sending + 0 == unsent)
`LEMMA(!sending || sending_length == unsent_length)
`LEMMA(writer_beat == beat && (sending ? beat <= sending_length : beat == 0))
for (genvar i = 0; i < 8; i = i + 1) begin : burst
  wire [2:0] send_place = to_send_end - 3'd1 - i, answer_place = to_answer_end - 3'd1 - i;
  `LEMMA(i >= to_send_count || to_send_lengths[{send_place, 2'd0}+:4] == lengths[4*i+:4])
  `LEMMA(i >= unanswered || to_answer_lengths[{answer_place, 2'd0}+:4] == lengths[4*i+:4])
  `LEMMA(i >= unanswered || sums[8*(i+1)+:8] == sums[8*i+:8] + lengths[4*i+:4] + 1 && sums[8*(i+1)+:8] <= 16 * (i + 1))
  `LEMMA(i >= unanswered || sums[8*i+:8] < unanswered_words)
end
`LEMMA(unsent_words == sums[{unsent, 3'd0}+:8] && unanswered_words == sums[{unanswered, 3'd0}+:8])
`LEMMA(unsent_words <= unanswered_words && (!a_stalled || unanswered_words >= a_words))
`LEMMA(failed == (bus_error[1] || ended && response[1]))
`LEMMA(confirmed == tail + tail_step)
`LEMMA(available == {9'd0, unaddressed})
`LEMMA(pending <= 257 && (pending <= 256 || !takes_words))
`LEMMA(limit - tail == {10'd0, pending})
`LEMMA({2'd0, fifo_level} + beat == unplanned + unsent_words)
`LEMMA(bus_error[1] ? pending >= under_way : pending == under_way)
`LEMMA({2'd0, addressed} + unaddressed == pending && tail_step <= addressed)
`LEMMA(position == tail + addressed)
`LEMMA(unread == readable + addressed)
`LEMMA(!head_moves || most_unread == position - was_head)
`LEMMA(!head_moves || most_unread == was_readable + addressed)
`LEMMA(!head_moves || addressed <= most_unread && most_unread <= ring_words)
`LEMMA(!head_moves || unread <= most_unread)
`LEMMA(!serving || addressed <= unread && unread <= ring_words)
`LEMMA(!half_settled || writer_unread >= unread && writer_unread <= ring_words)
`LEMMA(!(a_valid || settled && has_room) || unread + 21'd16 <= ring_words)
`REACH(data_ends_before_its_address_is_taken, a_stalled && unsent == 0)
`REACH(host_takes_a_result, serving && head != 0)
`REACH(failed_after_a_bus_error, state == FAILED && bus_error[1])
