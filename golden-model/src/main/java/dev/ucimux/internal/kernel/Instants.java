package dev.ucimux.internal.kernel;

import dev.ucimux.internal.records.Occasion;
import dev.ucimux.internal.tables.ProcessingTimes;

/**
 * Symbol boundaries of any numerology on one scale. A tick is a symbol at mu 6, whose boundaries include those of every
 * other mu (TS 38.211 5.3.1). An instant is a subframe above the ticks within it; later is larger, and 0 is no end.
 */
final class Instants {
    static final int FINEST_MU = 6;
    static final int TICKS_PER_SUBFRAME = 14 << FINEST_MU;

    private static final int TICK_BITS = 10;
    private static final int TICK_TC = ProcessingTimes.SYMBOL_TC >> FINEST_MU;
    private static final int SUBFRAME_TC = TICKS_PER_SUBFRAME * TICK_TC + 2 * ProcessingTimes.LONG_PREFIX_TC;

    private Instants() {}

    /** Where a symbol starts in its subframe. */
    static int tick(int slot, int symbol, int mu) {
        return (slot * 14 + symbol) << (FINEST_MU - mu) & Bits.below(TICK_BITS);
    }

    static int startTick(Occasion occasion) {
        return tick(occasion.slot, occasion.start, occasion.mu);
    }

    static int endTick(Occasion occasion) {
        return tick(occasion.slot, occasion.start + occasion.length, occasion.mu);
    }

    static int end(Occasion occasion) {
        return (occasion.subframe - Occasion.EARLIEST_SUBFRAME) << TICK_BITS | endTick(occasion);
    }

    /** A processing time of TS 38.213 9.2.5, from half symbols at some mu to half ticks. */
    static int duration(int halfSymbols, int mu) {
        return halfSymbols << (FINEST_MU - mu);
    }

    /** The Tc that remain between a duration after an instant, and a tick of the PUCCH's subframe. */
    static int slackTc(int startTick, int end, int duration) {
        int endTick = end & Bits.below(TICK_BITS);
        int subframesBack = Math.max(-Occasion.EARLIEST_SUBFRAME - (end >> TICK_BITS), -Occasion.LATEST_SUBFRAME);
        int halfTicks = 2 * (startTick - endTick) - duration;
        int longPrefixes = longPrefixesBefore(startTick) - longPrefixesBefore(endTick);
        return subframesBack * SUBFRAME_TC + halfTicks * (TICK_TC / 2) + longPrefixes * ProcessingTimes.LONG_PREFIX_TC;
    }

    private static int longPrefixesBefore(int tick) {
        return tick > TICKS_PER_SUBFRAME / 2 ? 2 : tick > 0 ? 1 : 0;
    }
}
