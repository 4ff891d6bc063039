package dev.ucimux.sim;

import dev.ucimux.fpga.internal.BlockEngine;
import dev.ucimux.hwgen.internal.tools.Cache;
import dev.ucimux.kernel.Profile;
import dev.ucimux.model.Engine;
import dev.ucimux.sim.internal.verilator.SimulatedLink;
import dev.ucimux.sim.internal.verilator.Verilator;
import java.util.function.Consumer;

/** The generated RTL as an engine, simulated by Verilator in this process. */
public final class RtlEngine {
    private RtlEngine() {}

    /**
     * Generates and builds the block unless it is cached. Use the engine from one thread at a time, and close it.
     *
     * @param progress hears of each slow step
     */
    public static Engine open(Profile profile, Consumer<String> progress) {
        return new BlockEngine(new SimulatedLink(new Verilator(Cache.ofUser(), progress).library(profile), 1), profile);
    }
}
