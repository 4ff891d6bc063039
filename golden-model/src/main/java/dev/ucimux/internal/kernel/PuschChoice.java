package dev.ucimux.internal.kernel;

/** Which PUSCHs are cancelled, and which takes a PUCCH's UCI (TS 38.213 9). */
final class PuschChoice {
    int cancelledBySr;
    int cancelledForCgUci;
    private final SlotState slot;
    private final Srs srs;
    private final Puschs puschs;
    private final SetQ q;
    /** For each PUSCH, those that are chosen before it. */
    private final int[] better;

    PuschChoice(SlotState slot, Srs srs, Puschs puschs, SetQ q) {
        this.slot = slot;
        this.srs = srs;
        this.puschs = puschs;
        this.q = q;
        better = new int[puschs.rows.length];
    }

    /** For the final Q. */
    void prepare() {
        rank();
        cancelledBySr = 0;
        cancelledForCgUci = 0;
        if (puschs.count > 0) {
            cancelledBySr = puschs.withoutUlSch & puschs.overlapping(q.symbolsOf(placesWithPositiveSr()));
            if (!slot.ue.cgUciMultiplexing) {
                cancelForCgUci();
            }
        }
    }

    int candidates(int symbols) {
        return puschs.overlapping(symbols) & ~(puschs.msg3 | cancelledBySr | cancelledForCgUci);
    }

    /** The set of the best one, or the empty one. */
    int best(int candidates) {
        return candidates & unbeatenBy(candidates);
    }

    private int unbeatenBy(int rivals) {
        int set = 0;
        for (int row = 0; row < puschs.count; row++) {
            set |= Bits.onlyIf(!Bits.meet(better[row], rivals), row);
        }
        return set;
    }

    private void cancelForCgUci() {
        int candidates = candidates(q.symbols(SetQ.HARQ_ACK));
        cancelledForCgUci = candidates & puschs.withCgUci & unbeatenBy(candidates & ~puschs.withCgUci);
    }

    private int placesWithPositiveSr() {
        int places = srs.positive << SetQ.FIRST_SR;
        for (int place = 0; place < SetQ.FIRST_SR; place++) {
            places |= Bits.onlyIf(Bits.meet(q.entries[place].srs, srs.positive), place);
        }
        return places;
    }

    private void rank() {
        for (int row = 0; row < better.length; row++) {
            better[row] = 0;
        }
        for (int row = 1; row < puschs.count; row++) {
            for (int earlier = 0; earlier < row; earlier++) {
                boolean wins = order(row) < order(earlier);
                better[earlier] |= Bits.onlyIf(wins, row);
                better[row] |= Bits.onlyIf(!wins, earlier);
            }
        }
    }

    /** Aperiodic CSI first, then scheduled before configured, the lowest cell, the earliest. */
    private int order(int row) {
        int kind = (Bits.has(puschs.withAperiodicCsi, row) ? 0 : 2) | (Bits.has(puschs.scheduled, row) ? 0 : 1);
        return (kind << 5 | puschs.rows[row].cell) << 10 | puschs.rows[row].startTick;
    }
}
