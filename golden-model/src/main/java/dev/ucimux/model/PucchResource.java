package dev.ucimux.model;

import org.immutables.value.Value;

/** PUCCH-Resource, without its place in frequency, which never affects multiplexing. */
@Value.Immutable
public interface PucchResource extends WithPucchResource {
    int id();

    int format();

    /** {@code startingSymbolIndex}. */
    int start();

    /** {@code nrofSymbols}. */
    int length();

    /** {@code nrofPRBs} of formats 2 and 3. */
    @Value.Default
    default int prbs() {
        return 1;
    }

    /** {@code intraSlotFrequencyHopping}. */
    @Value.Default
    default boolean frequencyHopping() {
        return false;
    }

    /** {@code occ-Length} of formats 2 to 4; 1 without one. */
    @Value.Default
    default int occLength() {
        return 1;
    }

    @Value.Check
    default void check() {
        ConfigChecks.check(this);
    }

    static Builder builder() {
        return new Builder();
    }

    /** Builds a {@link PucchResource}. */
    final class Builder extends ImmutablePucchResource.Builder {}
}
