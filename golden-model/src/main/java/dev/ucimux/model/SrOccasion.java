package dev.ucimux.model;

import org.immutables.value.Value;

/** An SR transmission occasion. */
@Value.Immutable
public interface SrOccasion extends WithSrOccasion {
    /** {@code schedulingRequestResourceId}. */
    int id();

    boolean positive();

    /** How many slots, or sub-slots, ago its first repetition was due. Counts only if its PUCCH repeats (TS 38.213 9.2.6). */
    @Value.Default
    default int startedSlotsAgo() {
        return 0;
    }

    @Value.Check
    default void check() {
        SlotChecks.check(this);
    }

    static Builder builder() {
        return new Builder();
    }

    /** Builds a {@link SrOccasion}. */
    final class Builder extends ImmutableSrOccasion.Builder {}
}
