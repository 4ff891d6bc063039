package dev.ucimux.model;

import org.immutables.value.Value;

/** The sizes of one CSI report. Part 2 has the three omission levels of TS 38.214 Table 5.2.3-1; a Part 2 that is omitted whole is given as {@link #part2FirstBits} alone. */
@Value.Immutable
public interface CsiSize extends WithCsiSize {
    int part1Bits();

    /** Wideband CSI or group 0: those of all reports form one level, which is omitted last. */
    @Value.Default
    default int part2SharedBits() {
        return 0;
    }

    /** Even subbands or group 1. */
    @Value.Default
    default int part2FirstBits() {
        return 0;
    }

    /** Odd subbands or group 2. */
    @Value.Default
    default int part2SecondBits() {
        return 0;
    }

    default int part2Bits() {
        return part2SharedBits() + part2FirstBits() + part2SecondBits();
    }

    @Value.Check
    default void check() {
        SlotChecks.check(this);
    }

    static Builder builder() {
        return new Builder();
    }

    /** Builds a {@link CsiSize}. */
    final class Builder extends ImmutableCsiSize.Builder {}
}
