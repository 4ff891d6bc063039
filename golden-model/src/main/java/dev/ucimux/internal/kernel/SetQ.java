package dev.ucimux.internal.kernel;

import dev.ucimux.internal.records.Filled;
import dev.ucimux.internal.records.Resource;

/**
 * The set Q of TS 38.213 9.2.5, with a fixed place for each resource: HARQ-ACK, two for CSI, then one for each SR. A
 * merged resource takes the first place of its group; one of SRs alone, that of the SR whose resource it is.
 */
final class SetQ {
    static final int HARQ_ACK = 0;
    static final int FIRST_CSI = 1;
    static final int SECOND_CSI = 2;
    static final int FIRST_SR = 3;

    /** The places before {@link #FIRST_SR}. */
    final Entry[] entries = Filled.with(new Entry[FIRST_SR], Entry::new);
    /** For each SR's place, the SRs that are on its resource. */
    final int[] srsWith;

    int occupied;
    int merged;
    /** The symbols that several resources have. */
    int contested;

    private final Srs srs;

    SetQ(Srs srs) {
        this.srs = srs;
        srsWith = new int[srs.places.length];
    }

    int mostPlaces() {
        return FIRST_SR + srsWith.length;
    }

    int places() {
        return FIRST_SR + srs.count;
    }

    /** 0 for an empty place. */
    int symbols(int place) {
        int symbols = place < FIRST_SR ? entries[place].resource.symbols : srs.places[place - FIRST_SR].symbols;
        return Bits.has(occupied, place) ? symbols : 0;
    }

    int overlapping(int symbols) {
        int set = 0;
        for (int place = 0; place < places(); place++) {
            set |= Bits.onlyIf(Bits.meet(symbols(place), symbols), place);
        }
        return set;
    }

    int symbolsOf(int set) {
        int symbols = 0;
        for (int place = 0; place < places(); place++) {
            symbols |= Bits.has(set, place) ? symbols(place) : 0;
        }
        return symbols;
    }

    void findContested() {
        int taken = 0;
        contested = 0;
        for (int place = 0; place < places(); place++) {
            contested |= taken & symbols(place);
            taken |= symbols(place);
        }
    }

    /** Gives the UCI and the span of all of these places together. */
    void pool(int set, Entry pooled) {
        int loneSrs = 0;
        for (int sr = 0; sr < srs.count; sr++) {
            loneSrs |= Bits.has(set, FIRST_SR + sr) ? srsWith[sr] : 0;
        }
        pooled.srs = loneSrs;
        pooled.reports = 0;
        pooled.span = srs.symbolsOf(loneSrs);
        for (int place = 0; place < FIRST_SR; place++) {
            if (Bits.has(set, place)) {
                pooled.srs |= entries[place].srs;
                pooled.reports |= entries[place].reports;
                pooled.span |= entries[place].span;
            }
        }
    }

    /** Gives the resource of the only member. */
    void resourceOf(int single, Resource resource) {
        srs.resourceOf(single >> FIRST_SR, resource);
        for (int place = 0; place < FIRST_SR; place++) {
            if (Bits.has(single, place)) {
                resource.copyFrom(entries[place].resource);
            }
        }
    }
}
