package dev.ucimux.internal.kernel;

import dev.ucimux.model.Reason;

/** Who stays where overlapping entries are not simply merged: sidelink, repetitions and the two priorities. */
final class Precedence {
    private final Uplink uplink;
    private final SetQ q;

    Precedence(Uplink uplink) {
        this.uplink = uplink;
        q = uplink.q;
    }

    /** TS 38.213 9.2.5.0. */
    boolean sidelinkBeatsAll(int group) {
        return (uplink.codebooks.sidelinkBeatsHigh || !Bits.meet(group, q.high))
                && (uplink.codebooks.sidelinkBeatsLow || !Bits.meet(group, ~q.high));
    }

    /** TS 38.213 9.2.6: HARQ-ACK, then SR, and of each the oldest. Such a group always has one of the two. */
    int bestAmongRepetitions(int group) {
        int codebooks = group & q.codebookPlaces;
        int best = codebooks != 0 ? codebooks : group & ~Bits.below(q.firstSr);
        for (int place = 0; place < q.entries.length; place++) {
            for (int other = 0; other < place; other++) {
                if (sameKind(place, other)) {
                    boolean older = age(place) > age(other);
                    best &= ~Bits.onlyIf(older && Bits.has(group, place), other)
                            & ~Bits.onlyIf(!older && Bits.has(group, other), place);
                }
            }
        }
        return best;
    }

    boolean startTogether(int group) {
        boolean together = false;
        for (int place = 0; place < q.entries.length; place++) {
            for (int other = 0; other < place; other++) {
                together |= sameKind(place, other)
                        && age(place) == age(other)
                        && Bits.has(group, place)
                        && Bits.has(group, other);
            }
        }
        return together;
    }

    /** TS 38.213 9: the entries of its priority that would move to the only PUSCH of a set if they overlapped it. */
    int bindable(int single) {
        Puschs puschs = uplink.puschs;
        boolean high = Bits.meet(single, puschs.high);
        boolean ignores = Bits.meet(single, puschs.msg3)
                || (Bits.meet(single, puschs.elsewhere) && uplink.slot.ue.besideSamePriority);
        int cancelling = (Bits.meet(single, puschs.withoutUlSch) ? q.holding(uplink.srs.positive) : 0)
                | (Bits.meet(single, puschs.refusingHarqAck) ? q.codebookPlaces : 0);
        return ignores ? 0 : q.ofPriority(high) & ~cancelling & ~q.repeating;
    }

    /** TS 38.213 9: whether an entry of priority 1 takes the HARQ-ACK of the first of the entries that it overlaps. */
    boolean mixes(int high, int low, int allLow) {
        boolean several = Bits.meet(high, q.codebookPlaces) && Bits.several(allLow & q.codebookPlaces);
        uplink.slot.refuseIf(several, Reason.SEVERAL_CODEBOOKS);
        boolean hasRoom = false;
        for (int place = 0; place < q.firstCsi; place++) {
            Entry entry = q.entries[place];
            boolean conveysShortSr = entry.on.format < 2 && Bits.meet(entry.srs, uplink.srs.positive);
            boolean onN1PucchAn = Bits.has(uplink.codebooks.sps, place) && !uplink.slot.ue.high.hasSpsList;
            hasRoom |= Bits.has(high, place) && !conveysShortSr && !onN1PucchAn;
        }
        return hasRoom && !several && Bits.meet(low, q.codebookPlaces);
    }

    private boolean sameKind(int place, int earlier) {
        return place < q.firstCsi || earlier >= q.firstSr;
    }

    private int age(int place) {
        return place < q.firstCsi ? uplink.codebooks.rows[place].age : uplink.srs.ages[place - q.firstSr];
    }
}
