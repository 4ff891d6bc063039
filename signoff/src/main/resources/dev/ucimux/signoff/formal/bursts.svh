// What both rings have in common. The including file names its MOVER, and gives the address channel as a_*, the
// ring's page register as page, and the end of a burst on the bus as burst_ends.
`PROBE(1, run, shell.registers.host_CONTROL)
`PROBE(1, soft_reset, shell.supervisor.holdsReset)
`PROBE(20, ring_mask, shell.supervisor.ringMask)
`PROBE(20, next, `MOVER.planner.next)
`PROBE(20, limit, `MOVER.planner.limit)
`PROBE(20, waiting, `MOVER.planner.waiting)
`PROBE(23, offset, `MOVER.planner.offset)
`PROBE(4, outstanding, `MOVER.planner.outstanding)
`PROBE(3, settling, `MOVER.planner.settling)
`PROBE(1, worthwhile, `MOVER.planner.worthwhile)
`PROBE(1, began, `MOVER.planner.began)
`PROBE(1, ended, `MOVER.planner.ended)
`PROBE(2, bus_error, `MOVER.error)
`PROBE(9, fifo_head, `MOVER.fifo.head)
`PROBE(9, fifo_after_head, `MOVER.fifo.afterHead)
`PROBE(9, fifo_tail, `MOVER.fifo.tail)
`PROBE(1, fifo_stored, `MOVER.fifo.stored)
`PROBE(1, fifo_enters, `MOVER.fifo.in_valid)
`PROBE(1, fifo_valid, `MOVER.fifo.out_valid)
`PROBE(1, fifo_ready, `MOVER.fifo.out_ready)

wire serving = !soft_reset && (state == RUNNING || state == DRAINING);
wire restarts = reset || soft_reset;
wire [19:0] ring_words = 20'd1 << ring_order;
wire [19:0] last_word = ~(~20'd0 << ring_order);
wire a_taken = a_valid && a_ready;
wire [4:0] a_words = a_len[3:0] + 5'd1;

// The words, and the unfinished bursts, whose addresses were taken. The bus knows nothing of a soft reset.
reg [19:0] position;
reg [3:0] bursts;
reg [9:0] fifo_level;
reg [4:0] was_order;
reg was_run, was_serving;
always @(posedge clock) begin
  position <= restarts ? 20'd0 : a_taken ? position + a_words : position;
  bursts <= reset ? 4'd0 : bursts + a_taken - burst_ends;
  fifo_level <= restarts ? 10'd0 : fifo_level + fifo_enters - (fifo_valid && fifo_ready);
  was_order <= ring_order;
  was_run <= run && !reset;
  was_serving <= serving;
end

`ASSUME(!was_run || ring_order == was_order)

wire a_held;
offer #(48) a_offer (clock, reset, a_valid, a_ready, {a_address, a_len}, a_held);
wire [19:0] ring_word = position & last_word;

`RULE(address_held_until_taken, a_held)
`RULE(at_most_16_aligned_beats, !a_valid || a_len < 16 && a_address[2:0] == 0 && a_size == 3 && a_burst == 1)
`RULE(no_burst_crosses_4_KB, !a_valid || a_address[11:3] + a_len < 512)
`RULE(bursts_follow_the_ring, !a_valid || a_address == {page, 12'd0} + {ring_word, 3'd0})
`RULE(bursts_end_inside_the_ring, !a_valid || ring_word + a_len <= last_word)
`RULE(at_most_8_bursts_open, bursts + a_valid <= 8)
`RULE(bus_quiet_when_stopped_or_failed, serving || !a_valid && bursts == 0)
`RULE(FIFO_never_overflows, fifo_level < 511)

// A burst's effects take two cycles to pass through the planner's registers.
wire half_settled = serving && (a_valid || !settling[2]);
wire settled = serving && (a_valid || !settling[1]);
wire [19:0] available = limit - next;
`LEMMA(state != RUNNING && state != DRAINING || ring_order >= 9 && ring_order <= 19)
`LEMMA(!(soft_reset && state == DRAINING))
`LEMMA(!serving || ring_mask == last_word)
`LEMMA(position == next)
`LEMMA(outstanding + began == bursts + a_valid + ended + 0 && outstanding + began <= 8 && (!began || a_valid))
`LEMMA(serving || outstanding == 0)
`LEMMA(settling == 0 || settling == 1 || settling == 3 || settling == 7)
`LEMMA(!half_settled || offset == {ring_word, 3'd0})
`LEMMA(!half_settled || waiting <= available)
`LEMMA(!settled || a_address[39:12] == page + offset[22:12])
`LEMMA(!(a_valid || settled && worthwhile) || a_len[3:0] <= ~next[3:0])
`LEMMA(!(a_valid || settled && worthwhile) || a_len < available)
`LEMMA(fifo_level == {1'b0, fifo_tail - fifo_head} + fifo_valid)
`LEMMA(fifo_after_head == fifo_head + 9'd1 && (!fifo_stored || fifo_head != fifo_tail))
