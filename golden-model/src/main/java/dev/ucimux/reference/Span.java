package dev.ucimux.reference;

/** The time that a channel occupies, in Tc from the common origin; {@code end} is the first instant after it. */
record Span(long start, long end) {
    boolean overlaps(Span other) {
        return start < other.end && other.start < end;
    }
}
