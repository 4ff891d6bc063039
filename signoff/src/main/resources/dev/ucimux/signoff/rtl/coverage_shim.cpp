// Follows top_shim.cpp in a build with --coverage-line.
#include "verilated_cov.h"

EXPORTED void ucimux_write_coverage(Simulation *simulation, const char *file) {
  simulation->context.coveragep()->write(file);
}
