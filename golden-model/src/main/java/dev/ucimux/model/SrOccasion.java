package dev.ucimux.model;

import org.immutables.value.Value;

/** An SR transmission occasion. */
@Value.Immutable
public interface SrOccasion extends WithSrOccasion {
    /** {@code schedulingRequestResourceId}. */
    int id();

    boolean positive();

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
