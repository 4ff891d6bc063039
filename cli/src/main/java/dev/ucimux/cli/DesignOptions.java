package dev.ucimux.cli;

import dev.ucimux.hwgen.internal.tools.Cache;
import dev.ucimux.hwgen.internal.tools.ToolFailedException;
import dev.ucimux.kernel.Profile;
import dev.ucimux.scenario.InputException;
import dev.ucimux.sim.internal.cosim.Rig;
import dev.ucimux.sim.internal.verilator.Design;
import dev.ucimux.sim.internal.verilator.Verilator;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which RTL {@code cosim} simulates, and through which ports. */
final class DesignOptions {
    @Option(
            names = "--rtl",
            paramLabel = "DIR",
            description = "Test what ucimux generate wrote there, with your changes.")
    private Optional<Path> directory = Optional.empty();

    @Option(
            names = "--dma",
            arity = "0..1",
            fallbackValue = "40",
            paramLabel = "CYCLES",
            description = "Go through the top level's rings, in a memory of this latency (default ${FALLBACK-VALUE}).")
    private Optional<Integer> memoryLatency = Optional.empty();

    @Mixin
    private ProfileOptions profiles = new ProfileOptions();

    OptionalInt memoryLatency() {
        return memoryLatency.map(OptionalInt::of).orElse(OptionalInt.empty());
    }

    /** Reports bad input at once, and leaves what is slow to the supplier. */
    Supplier<Design> design(Progress progress) {
        if (memoryLatency.filter(cycles -> cycles < 1 || cycles > 1000).isPresent()) {
            throw new InputException("--dma takes 1 to 1000 cycles");
        }
        Profile profile = profiles.profile();
        if (directory.isEmpty()) {
            return () -> Design.generated(profile, memoryLatency.isPresent(), Cache.ofUser(), progress);
        }
        Design design = Design.read(directory.get(), memoryLatency.isPresent());
        if (profiles.isGiven() && !profile.equals(design.profile())) {
            throw new InputException(directory.get() + ": was generated for another profile than --profile gives");
        }
        return () -> design;
    }

    Rig rig(Verilator verilator, Design design, boolean recording) {
        try {
            return new Rig(design.profile(), verilator.library(design, recording), memoryLatency());
        } catch (ToolFailedException e) {
            throw directory.isPresent() ? new InputException(directory.get() + ": " + e.getMessage()) : e;
        }
    }
}
