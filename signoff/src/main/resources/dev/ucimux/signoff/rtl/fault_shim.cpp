// Follows top_shim.cpp in a build with planted faults.
#include <cstring>

// A bit for each fault. The top level samples them before its first cycle.
EXPORTED void ucimux_select_faults(Simulation *simulation, const uint32_t *bits) {
  std::memcpy(&simulation->top->fault_select, bits, sizeof simulation->top->fault_select);
}
