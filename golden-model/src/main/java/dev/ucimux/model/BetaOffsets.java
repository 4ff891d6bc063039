package dev.ucimux.model;

import org.immutables.value.Value;

/** BetaOffsets: indexes into TS 38.213 Tables 9.3-1 and 9.3-2. */
@Value.Immutable
public interface BetaOffsets extends WithBetaOffsets {
    /** Up to 2 bits. */
    @Value.Default
    default int ackIndex1() {
        return 11;
    }

    /** 3 to 11 bits. */
    @Value.Default
    default int ackIndex2() {
        return 11;
    }

    /** Over 11 bits. */
    @Value.Default
    default int ackIndex3() {
        return 11;
    }

    /** Up to 11 bits. */
    @Value.Default
    default int csiPart1Index1() {
        return 13;
    }

    /** Over 11 bits. */
    @Value.Default
    default int csiPart1Index2() {
        return 13;
    }

    /** Up to 11 bits. */
    @Value.Default
    default int csiPart2Index1() {
        return 13;
    }

    /** Over 11 bits. */
    @Value.Default
    default int csiPart2Index2() {
        return 13;
    }

    @Value.Check
    default void check() {
        BetaChecks.check(this);
    }

    static Builder builder() {
        return new Builder();
    }

    /** Builds a {@link BetaOffsets}. */
    final class Builder extends ImmutableBetaOffsets.Builder {}
}
