// Follows the usual shim. It tells corruptible.sv which LUT is corrupted in this thread's simulations; 0 is none.
static thread_local int corrupted = 0;

extern "C" int ucimux_corrupted() { return corrupted; }

EXPORTED void ucimux_corrupt(Simulation *, int lut) { corrupted = lut; }
