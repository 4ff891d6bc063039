package dev.ucimux.scenario;

import dev.ucimux.model.Slot;
import dev.ucimux.model.UeConfig;
import java.util.List;
import java.util.Optional;

/** One configuration and the slots to decide under it, each already checked against it. */
public final class Scenario {
    private final Optional<String> name;
    private final UeConfig config;
    private final List<Slot> slots;

    Scenario(Optional<String> name, UeConfig config, List<Slot> slots) {
        this.name = name;
        this.config = config;
        this.slots = List.copyOf(slots);
    }

    public Optional<String> name() {
        return name;
    }

    public UeConfig config() {
        return config;
    }

    public List<Slot> slots() {
        return slots;
    }
}
