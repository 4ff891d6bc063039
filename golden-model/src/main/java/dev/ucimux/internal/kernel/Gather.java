package dev.ucimux.internal.kernel;

import dev.ucimux.internal.hw.Loops;

/** Looks up one SR, one report and one PUSCH in each turn. */
final class Gather implements Loops.Body {
    private final Srs srs;
    private final Reports reports;
    private final Puschs puschs;

    Gather(Srs srs, Reports reports, Puschs puschs) {
        this.srs = srs;
        this.reports = reports;
        this.puschs = puschs;
    }

    /** Returns the number of turns: never 0, which would cost a mux on all that they gather. */
    int begin() {
        srs.begin();
        reports.begin();
        puschs.begin();
        return Math.max(Math.max(srs.count, reports.count), Math.max(puschs.count, 1));
    }

    @Override
    public void run(int index) {
        srs.gather(index);
        reports.gather(index);
        puschs.gather(index);
    }
}
