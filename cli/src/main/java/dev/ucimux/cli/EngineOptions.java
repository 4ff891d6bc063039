package dev.ucimux.cli;

import dev.ucimux.kernel.KernelEngine;
import dev.ucimux.kernel.Profile;
import dev.ucimux.model.Engine;
import dev.ucimux.reference.ReferenceEngine;
import dev.ucimux.sim.RtlEngine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The choice of engine. */
final class EngineOptions {
    enum Name {
        REFERENCE,
        KERNEL,
        RTL
    }

    @Option(
            names = "--engine",
            paramLabel = "NAME",
            description = "kernel (default), reference, or rtl under Verilator.")
    private Name name = Name.KERNEL;

    @Mixin
    private ProfileOptions profiles = new ProfileOptions();

    Engine open(Progress progress) {
        Profile profile = profiles.profile();
        return switch (name) {
            case REFERENCE -> new ReferenceEngine();
            case KERNEL -> new KernelEngine(profile);
            case RTL -> RtlEngine.open(profile, progress);
        };
    }
}
