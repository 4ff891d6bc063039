package dev.ucimux.cli;

import dev.ucimux.model.Engine;
import dev.ucimux.reference.ReferenceEngine;
import picocli.CommandLine.Option;

/** The choice of engine. */
final class EngineOptions {
    enum Name {
        REFERENCE
    }

    @Option(names = "--engine", paramLabel = "NAME", description = "reference (default).")
    private Name name = Name.REFERENCE;

    Engine open() {
        return switch (name) {
            case REFERENCE -> new ReferenceEngine();
        };
    }
}
