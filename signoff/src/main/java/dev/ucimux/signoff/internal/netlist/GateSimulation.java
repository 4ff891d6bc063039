package dev.ucimux.signoff.internal.netlist;

import dev.ucimux.sim.internal.verilator.VerilatedCore;
import dev.ucimux.sim.internal.verilator.Verilator;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A netlist that Verilator has built, behind the same shim as its RTL. */
record GateSimulation(Path library) {
    /** More than either shim has. */
    private static final int PINS = 128;

    private static final List<String> FLAGS =
            List.of("-Wno-lint", "-Wno-style", "-Wno-fatal", "--no-timing", "-MAKEFLAGS", "OPT_FAST=-O0");

    static GateSimulation build(Gates gates, Subject subject, Verilator verilator) {
        String shim = subject.shim() + Gates.resource("corruption.cpp");
        return new GateSimulation(verilator.library(gates.verilog(), subject.top(), shim, FLAGS));
    }

    /** The pins before the first edge of the clock. */
    List<Long> powerUp(int seed) {
        try (VerilatedCore core = new VerilatedCore(library, seed, PINS)) {
            core.cycle();
            return IntStream.range(0, PINS).mapToObj(core::get).toList();
        }
    }

    /** The suspect is corrupted in all simulations that the work runs on this thread. */
    <T> T withCorrupted(int suspect, Supplier<T> work) {
        try (VerilatedCore handle = new VerilatedCore(library, 0, PINS)) {
            handle.call("ucimux_corrupt", suspect);
            try {
                return work.get();
            } finally {
                handle.call("ucimux_corrupt", 0);
            }
        }
    }
}
