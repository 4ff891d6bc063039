package dev.ucimux.internal.kernel;

import dev.ucimux.internal.hw.Loops;

/** One pass of the loop in TS 38.213 9.2.5: finds the first overlapping group and gives it a single resource. */
final class MergeRound implements Loops.Round {
    private final SlotState slot;
    private final Codebook codebook;
    private final Srs srs;
    private final Reports reports;
    private final SetQ q;
    private final Drops drops;
    private final Entry single = new Entry();

    MergeRound(SlotState slot, Codebook codebook, Srs srs, Reports reports, SetQ q, Drops drops) {
        this.slot = slot;
        this.codebook = codebook;
        this.srs = srs;
        this.reports = reports;
        this.q = q;
        this.drops = drops;
    }

    @Override
    public boolean run() {
        if (q.contested == 0) {
            return false;
        }
        int group = firstGroup();
        q.pool(group, single);
        int home = group & Bits.below(SetQ.FIRST_SR);
        if (home == 0) {
            home = mergeSrs(group);
        } else {
            home = Integer.lowestOneBit(home);
            mergeOnto(home, group);
        }
        q.occupied = (q.occupied & ~group) | home;
        q.merged |= home;
        q.findContested();
        return q.contested != 0 && !slot.refused;
    }

    /**
     * In the order of the standard, Q(j - o) is the first resource that overlaps any other. It has the first contested
     * symbol, and is the one of those that starts before that symbol, or else the longest.
     */
    private int firstGroup() {
        int symbol = Integer.lowestOneBit(q.contested);
        int rivals = q.overlapping(symbol);
        int earlier = rivals & q.overlapping(symbol >> 1);
        return q.overlapping(q.symbolsOf(earlier != 0 ? earlier : rivals));
    }

    /** Returns the place of the SR conveyed, or else of the one that ends last and, of those, starts first. */
    private int mergeSrs(int group) {
        int symbols = q.symbolsOf(group);
        int endingLast = group & q.overlapping(symbols & ~(symbols >> 1));
        int longest = endingLast & q.overlapping(Integer.lowestOneBit(q.symbolsOf(endingLast)));
        int conveyed = srs.conveyed(single.srs);
        int keeper = conveyed != 0 ? conveyed : Integer.lowestOneBit(longest >> SetQ.FIRST_SR);
        for (int sr = 0; sr < srs.count; sr++) {
            if (Bits.has(keeper, sr)) {
                q.srsWith[sr] = single.srs;
            }
        }
        return keeper << SetQ.FIRST_SR;
    }

    private void mergeOnto(int home, int group) {
        boolean hasHarqAck = Bits.has(group, SetQ.HARQ_ACK);
        if (hasHarqAck && !slot.ue.simultaneous) {
            drops.reportsNotSimultaneous |= single.reports;
            single.reports = 0;
        }
        int leadingBits =
                (hasHarqAck ? codebook.bits : 0) + Payloads.srBits(single.srs) + reports.part1Bits(single.reports);
        int part2Bits = reports.part2Bits(single.reports);
        boolean hasCsi = single.reports != 0;
        if (hasHarqAck && (hasCsi ? !codebook.sps : codebook.bits > 2)) {
            codebook.resourceFor(leadingBits + part2Bits, single.resource);
        } else if (!hasCsi) {
            mergeSrsWithShortHarqAck();
        } else if (Bits.several(single.reports) && MultiCsi.isConfigured(slot.ue)) {
            single.resource.copyFrom(MultiCsi.choose(slot.ue, leadingBits, part2Bits));
        } else {
            keepBestReport(group);
        }
        single.span |= single.resource.symbols;
        for (int place = 0; place < SetQ.FIRST_SR; place++) {
            if (Bits.has(home, place)) {
                q.entries[place].copyFrom(single);
            }
        }
    }

    /** TS 38.213 9.2.5.1, for 1 or 2 bits. */
    private void mergeSrsWithShortHarqAck() {
        single.resource.copyFrom(q.entries[SetQ.HARQ_ACK].resource);
        if (single.resource.format == 1) {
            drops.srsOnFormat0 |= single.srs & srs.positive & ~srs.onFormat1;
            single.srs &= srs.onFormat1;
            int conveyed = srs.conveyed(single.srs);
            if (conveyed != 0) {
                srs.resourceOf(conveyed, single.resource);
            }
        }
    }

    private void keepBestReport(int group) {
        int best = Integer.lowestOneBit(single.reports);
        drops.reportsOutranked |= single.reports & ~best;
        single.reports = best;
        single.resource.copyFrom(q.entries[SetQ.HARQ_ACK].resource);
        for (int place = SetQ.FIRST_CSI; place <= SetQ.SECOND_CSI; place++) {
            if (Bits.has(group, place) && Bits.meet(q.entries[place].reports, best)) {
                single.resource.copyFrom(q.entries[place].resource);
            }
        }
    }
}
