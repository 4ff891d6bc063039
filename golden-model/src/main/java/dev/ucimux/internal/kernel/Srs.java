package dev.ucimux.internal.kernel;

import dev.ucimux.internal.records.Filled;
import dev.ucimux.internal.records.Resource;
import dev.ucimux.kernel.Profile;

/** The slot's SR occasions, in places by ascending id. Its sets are sets of places. */
final class Srs {
    /** One occasion. */
    static final class Sr {
        int id;
        int resourceId;
        int symbols;
    }

    final Sr[] places;
    int count;
    int positive;
    int onFormat1;
    private final SlotState slot;
    private int idsLeft;

    Srs(Profile profile, SlotState slot) {
        this.slot = slot;
        places = Filled.with(new Sr[profile.srs()], Sr::new);
    }

    void begin() {
        idsLeft = slot.request.srOccasions;
        count = Math.min(Integer.bitCount(idsLeft), places.length);
        positive = 0;
        onFormat1 = 0;
        for (Sr sr : places) {
            sr.id = 0;
            sr.resourceId = 0;
            sr.symbols = 0;
        }
    }

    void gather(int place) {
        int row = Math.min(Integer.numberOfTrailingZeros(idsLeft), slot.ue.srs.length - 1);
        idsLeft &= idsLeft - 1;
        if (place < count) {
            Resource resource = slot.ue.srs[row];
            places[place].id = row + 1;
            places[place].resourceId = resource.id;
            places[place].symbols = resource.symbols;
            positive |= Bits.onlyIf(Bits.has(slot.request.srPositive, row), place);
            onFormat1 |= Bits.onlyIf(resource.format == 1, place);
            slot.danglingId |= resource.symbols == 0;
        }
    }

    /** The one of a set that a PUCCH conveys, if any: the positive one with the lowest id (TS 38.213 9.2.5.1). */
    int conveyed(int set) {
        return Integer.lowestOneBit(set & positive);
    }

    int symbolsOf(int set) {
        int symbols = 0;
        for (int place = 0; place < count; place++) {
            symbols |= Bits.has(set, place) ? places[place].symbols : 0;
        }
        return symbols;
    }

    /** The id of the only member, or 0. */
    int idOf(int single) {
        int id = 0;
        for (int place = 0; place < count; place++) {
            id |= Bits.has(single, place) ? places[place].id : 0;
        }
        return Math.min(id, slot.ue.srs.length);
    }

    /** The set with bit n for id n + 1. */
    int byId(int set) {
        int ids = 0;
        for (int place = 0; place < count; place++) {
            ids |= Bits.onlyIf(Bits.has(set, place), places[place].id) >> 1;
        }
        return ids;
    }

    /** Gives the resource of the only member. */
    void resourceOf(int single, Resource resource) {
        resource.clear();
        for (int place = 0; place < count; place++) {
            resource.id |= Bits.has(single, place) ? places[place].resourceId : 0;
        }
        resource.symbols = symbolsOf(single);
        resource.format = Bits.meet(single, onFormat1) ? 1 : 0;
    }
}
