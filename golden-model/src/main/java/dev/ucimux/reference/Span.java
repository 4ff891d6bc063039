package dev.ucimux.reference;

import static dev.ucimux.reference.Arithmetic.ceilDiv;

import dev.ucimux.internal.tables.ProcessingTimes;

/** The time that a channel occupies, in Tc from the common origin; {@code end} is the first instant after it. */
record Span(long start, long end) {
    static Span of(int mu, int slot, int firstSymbol, int symbols) {
        long first = 14L * slot + firstSymbol;
        return new Span(symbolStart(mu, first), symbolStart(mu, first + symbols));
    }

    /** TS 38.211 5.3.1: the first symbol of each half millisecond has a longer cyclic prefix. */
    private static long symbolStart(int mu, long symbol) {
        long longPrefixes = ceilDiv(symbol, 7L << mu);
        return symbol * (ProcessingTimes.SYMBOL_TC >> mu) + longPrefixes * ProcessingTimes.LONG_PREFIX_TC;
    }

    boolean overlaps(Span other) {
        return start < other.end && other.start < end;
    }
}
