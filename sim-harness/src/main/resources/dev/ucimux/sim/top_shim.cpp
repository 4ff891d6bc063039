// Lets Java clock the Verilated top level. The pins are a block of memory that both sides see.
#include "Vucimux_top.h"
#include "watch.h"

// In the order of the enum Pin.
// clang-format off
#define INPUTS(PIN)                                                                                                \
  PIN(aresetn)                                                                                                     \
  PIN(s_axi_awaddr) PIN(s_axi_awvalid) PIN(s_axi_wdata) PIN(s_axi_wstrb) PIN(s_axi_wvalid) PIN(s_axi_bready)       \
  PIN(s_axi_araddr) PIN(s_axi_arvalid) PIN(s_axi_rready) PIN(m_axi_awready) PIN(m_axi_wready) PIN(m_axi_bresp) \
  PIN(m_axi_bvalid) PIN(m_axi_arready) PIN(m_axi_rdata) PIN(m_axi_rresp) PIN(m_axi_rlast) PIN(m_axi_rvalid)
#define OUTPUTS(PIN)                                                                                               \
  PIN(s_axi_awready)                                                                                               \
  PIN(s_axi_wready) PIN(s_axi_bresp) PIN(s_axi_bvalid) PIN(s_axi_arready) PIN(s_axi_rdata) PIN(s_axi_rresp)        \
  PIN(s_axi_rvalid) PIN(m_axi_awaddr) PIN(m_axi_awlen) PIN(m_axi_awsize) PIN(m_axi_awburst) PIN(m_axi_awvalid) \
  PIN(m_axi_wdata) PIN(m_axi_wstrb) PIN(m_axi_wlast) PIN(m_axi_wvalid) PIN(m_axi_bready) PIN(m_axi_araddr) \
  PIN(m_axi_arlen) PIN(m_axi_arsize) PIN(m_axi_arburst) PIN(m_axi_arvalid) PIN(m_axi_rready) \
  PIN(m_axi_awcache) PIN(m_axi_arcache) PIN(irq)
// clang-format on
#define DRIVE(name) top.name = *pin++;
#define SAMPLE(name) *pin++ = top.name;
#define EXPORTED extern "C" __attribute__((visibility("default")))

namespace {

struct Simulation {
  VerilatedContext context;
  Watch watch;
  Vucimux_top *top;
  uint64_t *pins;
};

}  // namespace

// Registers and RAM start random, so that a missing reset shows.
EXPORTED Simulation *ucimux_create(uint64_t *pins, int seed) {
  auto *simulation = new Simulation;
  simulation->context.randReset(2);
  simulation->context.randSeed(seed);
  simulation->top = new Vucimux_top(&simulation->context);
  simulation->pins = pins;
  return simulation;
}

// One cycle. The outputs are those that the rising edge sees.
EXPORTED void ucimux_cycle(Simulation *simulation) {
  Vucimux_top &top = *simulation->top;
  uint64_t *pin = simulation->pins;
  INPUTS(DRIVE)
  top.aclk = 0;
  simulation->watch.eval(top);
  OUTPUTS(SAMPLE)
  top.aclk = 1;
  simulation->watch.eval(top);
}

EXPORTED void ucimux_cause(Simulation *simulation, char *text) { simulation->watch.tellCause(text); }

EXPORTED void ucimux_record(Simulation *simulation, const char *path) {
  simulation->watch.record(*simulation->top, path);
}

EXPORTED void ucimux_destroy(Simulation *simulation) {
  // Verilator unregisters a model from the context of the calling thread.
  Verilated::threadContextp(&simulation->context);
  ucimux_record(simulation, "");
  delete simulation->top;
  delete simulation;
}
