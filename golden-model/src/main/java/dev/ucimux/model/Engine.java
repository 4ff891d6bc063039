package dev.ucimux.model;

import java.util.List;

/** Decides uplink slots. Every implementation gives the same decisions, within its profile's limits. */
public interface Engine extends AutoCloseable {
    /** Sets or replaces the configuration of a UE, named by any number that the caller chooses. */
    void configure(int ue, UeConfig config);

    /**
     * Decides each slot on its own, and returns the decisions in the same order.
     *
     * @throws InvalidInputException if a UE is not configured or a slot does not suit its configuration
     */
    List<Decision> decide(List<UeSlot> batch);

    default Decision decide(int ue, Slot slot) {
        return decide(List.of(new UeSlot(ue, slot))).get(0);
    }

    @Override
    default void close() {}
}
