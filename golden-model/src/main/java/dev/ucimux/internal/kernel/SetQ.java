package dev.ucimux.internal.kernel;

import dev.ucimux.internal.records.Filled;
import dev.ucimux.internal.records.SlotResult;
import dev.ucimux.kernel.Profile;

/**
 * The set Q of TS 38.213 9.2.5, with a fixed place for each resource: the codebooks, two for CSI, then the SRs by id. A
 * merged resource takes the first place of its group; one of SRs alone, that of the SR whose resource it is. So a set
 * of codebooks is also the set of their places.
 */
final class SetQ {
    final Entry[] entries;
    final int firstCsi;
    final int firstSr;
    final int codebookPlaces;

    int occupied;
    int high;
    int sidelink;
    int repeating;
    /** Those that have taken in another. */
    int merged;

    SetQ(Profile profile) {
        firstCsi = profile.harqAcks();
        firstSr = firstCsi + SlotResult.CSI_PLACES;
        codebookPlaces = Bits.below(firstCsi);
        entries = Filled.with(new Entry[firstSr + profile.srs()], Entry::new);
    }

    void begin() {
        occupied = 0;
        high = 0;
        sidelink = 0;
        repeating = 0;
        merged = 0;
        for (Entry entry : entries) {
            entry.clear();
        }
    }

    /** The places of priority 0 or 1, in neither of which sidelink is. */
    int ofPriority(boolean isHigh) {
        return occupied & (isHigh ? high : ~(high | sidelink));
    }

    /** Includes empty places: combine it with a set of occupied ones. */
    int overlapping(int symbols) {
        int set = 0;
        for (int place = 0; place < entries.length; place++) {
            set |= Bits.onlyIf(Bits.meet(entries[place].on.symbols, symbols), place);
        }
        return set;
    }

    int symbolsOf(int set) {
        int symbols = 0;
        for (int place = 0; place < entries.length; place++) {
            symbols |= Bits.has(set, place) ? entries[place].on.symbols : 0;
        }
        return symbols;
    }

    /** The symbols that several of these places have. */
    int contested(int set) {
        int taken = 0;
        int contested = 0;
        for (int place = 0; place < entries.length; place++) {
            int symbols = Bits.has(set, place) ? entries[place].on.symbols : 0;
            contested |= taken & symbols;
            taken |= symbols;
        }
        return contested;
    }

    /** Those of a set that start first. */
    int earliest(int set) {
        return set & overlapping(Integer.lowestOneBit(symbolsOf(set)));
    }

    /** Gives the UCI and the span of all of these places together. */
    void pool(int set, Entry pooled) {
        pooled.codebooks = codebooksOf(set);
        pooled.reports = reportsOf(set);
        pooled.srs = 0;
        pooled.span = 0;
        for (int place = 0; place < entries.length; place++) {
            pooled.srs |= Bits.has(set, place) ? entries[place].srs : 0;
            pooled.span |= Bits.has(set, place) ? entries[place].span : 0;
        }
    }

    int codebooksOf(int set) {
        int codebooks = 0;
        for (int place = 0; place < firstCsi; place++) {
            codebooks |= Bits.has(set, place) ? entries[place].codebooks : 0;
        }
        return codebooks;
    }

    int reportsOf(int set) {
        int reports = 0;
        for (int place = 0; place < firstSr; place++) {
            reports |= Bits.has(set, place) ? entries[place].reports : 0;
        }
        return reports;
    }

    /** Has at least the SR that each place conveys, since an SR's place is kept by no other. */
    int conveyableSrsOf(int set) {
        int srs = set >> firstSr;
        for (int place = 0; place < firstSr; place++) {
            srs |= Bits.has(set, place) ? entries[place].srs : 0;
        }
        return srs;
    }

    /** The places that hold one of these SRs, if each is the best of its entry. */
    int holding(int srs) {
        int set = srs << firstSr;
        for (int place = 0; place < firstSr; place++) {
            set |= Bits.onlyIf(Bits.meet(entries[place].srs, srs), place);
        }
        return set & occupied;
    }

    /** The places with a codebook of each priority. */
    int mixed() {
        int set = 0;
        for (int place = 0; place < firstCsi; place++) {
            set |= Bits.onlyIf(Bits.several(entries[place].codebooks), place);
        }
        return set & high & occupied;
    }

    /** Gives the resource of the only member. */
    void placementOf(int single, Placement placement) {
        placement.clear();
        for (int place = 0; place < entries.length; place++) {
            if (Bits.has(single, place)) {
                placement.name |= entries[place].on.name;
                placement.format |= entries[place].on.format;
                placement.symbols |= entries[place].on.symbols;
            }
        }
    }
}
