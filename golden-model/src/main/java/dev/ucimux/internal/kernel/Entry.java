package dev.ucimux.internal.kernel;

/** A resource of Q, and the UCI on it. */
final class Entry {
    final Placement on = new Placement();
    int codebooks;
    int srs;
    int reports;
    /** The symbols of every resource that went into it, for the timeline. */
    int span;

    void clear() {
        on.clear();
        codebooks = 0;
        srs = 0;
        reports = 0;
        span = 0;
    }

    void start(int ownCodebook, int ownSr) {
        codebooks = ownCodebook;
        srs = ownSr;
        span = on.symbols;
    }
}
