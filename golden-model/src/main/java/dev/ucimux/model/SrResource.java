package dev.ucimux.model;

import org.immutables.value.Value;

/** SchedulingRequestResourceConfig. */
@Value.Immutable
public interface SrResource extends WithSrResource {
    /** {@code schedulingRequestResourceId}. */
    int id();

    int resource();

    @Value.Check
    default void check() {
        ConfigChecks.check(this);
    }

    static Builder builder() {
        return new Builder();
    }

    /** Builds a {@link SrResource}. */
    final class Builder extends ImmutableSrResource.Builder {}
}
