package dev.ucimux.sim;

import dev.ucimux.hwgen.internal.tools.Cache;
import dev.ucimux.kernel.Profile;
import dev.ucimux.sim.internal.verilator.Verilator;
import java.nio.file.Path;

/** The simulations that tests share. */
public final class Simulations {
    public static final Verilator VERILATOR = new Verilator(Cache.ofUser(), step -> {});

    private Simulations() {}

    public static Path of(Profile profile) {
        return VERILATOR.library(profile);
    }
}
