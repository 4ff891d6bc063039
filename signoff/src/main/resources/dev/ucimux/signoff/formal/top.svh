wire clock = aclk;
wire reset = !aresetn;
`include "prelude.svh"

localparam [1:0] STOPPED = 0, RUNNING = 1, DRAINING = 2, FAILED = 3;
`PROBE(2, state, shell.supervisor.state)
`PROBE(5, ring_order, shell.registers.host_RING_ORDER)
