package dev.ucimux.model;

import org.immutables.value.Value;

/** BetaOffsetsCrossPri: indexes into TS 38.213 Table 9.3-1 for HARQ-ACK on a PUSCH of the other priority. */
@Value.Immutable
public interface CrossPriorityOffsets extends WithCrossPriorityOffsets {
    /** Up to 2 bits. */
    @Value.Default
    default int index1() {
        return 11;
    }

    /** 3 to 11 bits. */
    @Value.Default
    default int index2() {
        return 11;
    }

    /** Over 11 bits. */
    @Value.Default
    default int index3() {
        return 11;
    }

    @Value.Check
    default void check() {
        BetaChecks.check(this);
    }

    static Builder builder() {
        return new Builder();
    }

    /** Builds a {@link CrossPriorityOffsets}. */
    final class Builder extends ImmutableCrossPriorityOffsets.Builder {}
}
