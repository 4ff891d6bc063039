package dev.ucimux.model;

import java.util.OptionalInt;
import org.immutables.value.Value;

/** ConfiguredGrantConfig. */
@Value.Immutable
public interface ConfiguredGrantConfig extends WithConfiguredGrantConfig {
    /** The semi-static offsets or the first dynamic ones: no other is ever used (TS 38.213 9.3). */
    @Value.Default
    default BetaOffsets betaOffsets() {
        return BetaOffsets.builder().build();
    }

    /** Index into Table 9.3-1. */
    OptionalInt betaOffsetCgUci();

    /** Index into Table 9.3-1. */
    OptionalInt betaOffsetUtoUci();

    @Value.Default
    default boolean cgUciMultiplexing() {
        return false;
    }

    /** Each list holds at most the semi-static offsets or the first dynamic ones. */
    @Value.Default
    default CrossPriorityLists crossPriority() {
        return CrossPriorityLists.builder().build();
    }

    @Value.Check
    default void check() {
        BetaChecks.check(this);
    }

    static Builder builder() {
        return new Builder();
    }

    /** Builds a {@link ConfiguredGrantConfig}. */
    final class Builder extends ImmutableConfiguredGrantConfig.Builder {}
}
