// Lets Java clock the Verilated core. The pins are a block of memory that both sides see.
#include "Vucimux_core.h"
#include "watch.h"

namespace {

// In the order of VerilatedCore.Pin.
struct Pins {
  uint64_t aresetn, inValid, inData, inLast, outReady;
  uint64_t inReady, outValid, outData, outLast;
};

struct Simulation {
  VerilatedContext context;
  Watch watch;
  Vucimux_core *core;
  Pins *pins;
};

}  // namespace

#define EXPORTED extern "C" __attribute__((visibility("default")))

// Registers and RAM start random, so that a missing reset shows.
EXPORTED Simulation *ucimux_create(Pins *pins, int seed) {
  auto *simulation = new Simulation;
  simulation->context.randReset(2);
  simulation->context.randSeed(seed);
  simulation->core = new Vucimux_core(&simulation->context);
  simulation->pins = pins;
  return simulation;
}

// One cycle. The outputs are those that the rising edge sees.
EXPORTED void ucimux_cycle(Simulation *simulation) {
  Vucimux_core &core = *simulation->core;
  Pins &pins = *simulation->pins;
  core.aresetn = pins.aresetn;
  core.s_axis_tvalid = pins.inValid;
  core.s_axis_tdata = pins.inData;
  core.s_axis_tlast = pins.inLast;
  core.m_axis_tready = pins.outReady;
  core.aclk = 0;
  simulation->watch.eval(core);
  pins.inReady = core.s_axis_tready;
  pins.outValid = core.m_axis_tvalid;
  pins.outData = core.m_axis_tdata;
  pins.outLast = core.m_axis_tlast;
  core.aclk = 1;
  simulation->watch.eval(core);
}

EXPORTED void ucimux_cause(Simulation *simulation, char *text) { simulation->watch.tellCause(text); }

EXPORTED void ucimux_record(Simulation *simulation, const char *path) {
  simulation->watch.record(*simulation->core, path);
}

EXPORTED void ucimux_destroy(Simulation *simulation) {
  // Verilator unregisters a model from the context of the calling thread.
  Verilated::threadContextp(&simulation->context);
  ucimux_record(simulation, "");
  delete simulation->core;
  delete simulation;
}
