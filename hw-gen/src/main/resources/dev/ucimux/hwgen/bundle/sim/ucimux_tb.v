// Plays the host and the memory of ucimux_top, and compares each word of its answers with the Java kernel's.
// Run it from the bundle's folder. It prints PASS, or prints FAIL and ends with $fatal.
module ucimux_tb;
%CONSTANTS%
  localparam RING = 1 << ORDER;
  localparam FIRST_PAGE = 'h10000;
  localparam PATIENCE = 20000;  // cycles without an answer

  reg [63:0] requests [0:REQUEST_WORDS-1];
  reg [63:0] answers [0:ANSWER_WORDS-1];
  reg [63:0] memory [0:2*RING-1];

  reg aclk = 0, aresetn = 0;
  always #5 aclk = !aclk;

  reg  [11:0] address = 0;
  reg  [31:0] data = 0;
  reg         offer_address = 0, offer_data = 0, offer_read = 0;
  wire        address_taken, data_taken, read_taken, write_done, read_done, irq;
  wire [31:0] read_data;

  wire [39:0] awaddr, araddr;
  wire [7:0]  arlen;
  wire [63:0] wdata;
  wire        awvalid, wvalid, wlast, bready, arvalid, rready;
  reg         writing = 0, bvalid = 0;
  integer     read_at = 0, read_left = 0, write_at = 0;
  reg  [7:0]  noise = 1;  // makes the memory pause
  wire        arready = read_left == 0 && noise[0];
  wire        awready = !writing && !bvalid && noise[2];
  wire        wready = writing && (noise[4] || noise[6]);

  ucimux_top block (
    .aclk(aclk), .aresetn(aresetn), .irq(irq),
    .s_axi_awaddr(address), .s_axi_awvalid(offer_address), .s_axi_awready(address_taken),
    .s_axi_wdata(data), .s_axi_wstrb(4'hf), .s_axi_wvalid(offer_data), .s_axi_wready(data_taken),
    .s_axi_bresp(), .s_axi_bvalid(write_done), .s_axi_bready(1'b1),
    .s_axi_araddr(address), .s_axi_arvalid(offer_read), .s_axi_arready(read_taken),
    .s_axi_rdata(read_data), .s_axi_rresp(), .s_axi_rvalid(read_done), .s_axi_rready(1'b1),
    .m_axi_awaddr(awaddr), .m_axi_awlen(), .m_axi_awsize(), .m_axi_awburst(), .m_axi_awcache(), .m_axi_awprot(),
    .m_axi_awvalid(awvalid), .m_axi_awready(awready),
    .m_axi_wdata(wdata), .m_axi_wstrb(), .m_axi_wlast(wlast), .m_axi_wvalid(wvalid), .m_axi_wready(wready),
    .m_axi_bresp(2'b00), .m_axi_bvalid(bvalid), .m_axi_bready(bready),
    .m_axi_araddr(araddr), .m_axi_arlen(arlen), .m_axi_arsize(), .m_axi_arburst(), .m_axi_arcache(), .m_axi_arprot(),
    .m_axi_arvalid(arvalid), .m_axi_arready(arready),
    .m_axi_rdata(memory[read_at]), .m_axi_rresp(2'b00), .m_axi_rlast(read_left == 1),
    .m_axi_rvalid(read_left != 0), .m_axi_rready(rready)
  );

  always @(posedge aclk) if (aresetn) begin
    noise <= {noise[6:0], noise[7] ^ noise[5] ^ noise[4] ^ noise[3]};
    if (arvalid && arready) begin
      read_at <= (araddr - FIRST_PAGE * 4096) / 8;
      read_left <= arlen + 1;
    end
    if (read_left != 0 && rready) begin
      read_at <= read_at + 1;
      read_left <= read_left - 1;
    end
    if (awvalid && awready) begin
      write_at <= (awaddr - FIRST_PAGE * 4096) / 8;
      writing <= 1;
    end
    if (bvalid && bready) bvalid <= 0;
    if (wvalid && wready) begin
      memory[write_at] <= wdata;
      write_at <= write_at + 1;
      writing <= !wlast;
      bvalid <= wlast;
    end
  end

  // The host acts on falling edges, where it sees what the next rising edge will.
  task write(input [11:0] offset, input [31:0] value);
    reg address_goes, data_goes;
    begin
      {address, data, offer_address, offer_data} = {offset, value, 2'b11};
      while (write_done !== 1) begin
        {address_goes, data_goes} = {address_taken, data_taken};
        @(negedge aclk);
        if (address_goes) offer_address = 0;
        if (data_goes) offer_data = 0;
      end
      @(negedge aclk);
    end
  endtask

  task read(input [11:0] offset, output [31:0] value);
    reg goes;
    begin
      {address, offer_read} = {offset, 1'b1};
      while (read_done !== 1) begin
        goes = read_taken;
        @(negedge aclk);
        if (goes) offer_read = 0;
      end
      value = read_data;
      @(negedge aclk);
    end
  endtask

  task compare(input [8*16-1:0] what, input [63:0] got, input [63:0] wanted);
    if (got !== wanted || ^wanted === 1'bx) begin
      $display("FAIL: %0s is %h, not %h, after %0d words of answers", what, got, wanted, checked);
      $fatal(1);
    end
  endtask

  integer sent = 0, checked = 0, waited = 0;
  reg [31:0] low, high, head, tail;

  always @(posedge aclk) begin
    waited = waited + 1;
    if (waited > PATIENCE) begin
      $display("FAIL: the block hung after %0d words of answers", checked);
      $fatal(1);
    end
  end

  initial begin
    $readmemh("sim/requests.hex", requests);
    $readmemh("sim/answers.hex", answers);
    repeat (16) @(negedge aclk);
    aresetn = 1;
    @(negedge aclk);
    read(HASH_LOW, low);
    read(HASH_HIGH, high);
    compare("the hash", {high, low}, HASH);
    write(RING_ORDER, ORDER);
    write(REQUEST_PAGE, FIRST_PAGE);
    write(RESULT_PAGE, FIRST_PAGE + RING * 8 / 4096);
    write(IRQ_ENABLE, ON_RESULTS | ON_FAILURE);
    write(CONTROL, RUN);
    while (checked < ANSWER_WORDS) begin
      read(REQUEST_HEAD, head);
      while (sent < REQUEST_WORDS && sent - head < RING) begin
        memory[sent % RING] = requests[sent];
        sent = sent + 1;
      end
      write(REQUEST_TAIL, sent);
      if (irq) begin
        read(RESULT_TAIL, tail);
        while (checked < tail) begin
          compare("the next word", memory[RING + checked % RING], answers[checked]);
          checked = checked + 1;
          waited = 0;
        end
        write(RESULT_HEAD, checked);
      end
    end
    repeat (100) @(negedge aclk);
    compare("the interrupt", irq, 0);
    read(STATE, low);
    compare("the state", low, RUNNING);
    $display("PASS: %0d words of answers", checked);
    $finish;
  end
endmodule
