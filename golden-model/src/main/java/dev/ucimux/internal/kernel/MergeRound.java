package dev.ucimux.internal.kernel;

import dev.ucimux.internal.hw.Loops;
import dev.ucimux.kernel.Profile;
import dev.ucimux.model.Reason;

/**
 * One round on Q (TS 38.213 9, 9.2.5, 9.2.5.0 and 9.2.6). Each step looks for the earliest entry of one set that overlaps
 * an entry of another, and resolves that group; a round that finds none moves on to the next step.
 */
final class MergeRound implements Loops.Round {
    private static final int FIRST_SIDELINK = 1;
    private static final int LOW_REPETITIONS = 1 << 1;
    private static final int HIGH_REPETITIONS = 1 << 2;
    private static final int LOW_MERGES = 1 << 3;
    private static final int HIGH_MERGES = 1 << 4;
    private static final int LOW_RECHECK = 1 << 5;
    private static final int HIGH_RECHECK = 1 << 6;
    /** One step for each PUSCH. */
    private static final int FIRST_BINDING_BIT = 7;

    private static final int BINDING_STEPS = ((1 << Profile.MOST_OF_A_KIND) - 1) << FIRST_BINDING_BIT;
    private static final int PAIRS_WITH_REPEATING_LOW = 1 << (FIRST_BINDING_BIT + Profile.MOST_OF_A_KIND);
    private static final int PAIRS_WITH_REPEATING_HIGH = PAIRS_WITH_REPEATING_LOW << 1;
    private static final int PAIRS = PAIRS_WITH_REPEATING_LOW << 2;
    private static final int LAST_SIDELINK = PAIRS_WITH_REPEATING_LOW << 3;
    private static final int OTHER_STEPS = Integer.bitCount((2 * LAST_SIDELINK - 1) & ~BINDING_STEPS);

    private static final int SIDELINK_STEPS = FIRST_SIDELINK | LAST_SIDELINK;
    private static final int REPETITION_STEPS = LOW_REPETITIONS | HIGH_REPETITIONS;
    private static final int RECHECK_STEPS = LOW_RECHECK | HIGH_RECHECK;
    private static final int HIGH_STEPS = HIGH_REPETITIONS | HIGH_MERGES | HIGH_RECHECK;
    private static final int PAIR_STEPS = PAIRS_WITH_REPEATING_LOW | PAIRS_WITH_REPEATING_HIGH | PAIRS;

    private final Uplink uplink;
    private final SlotState slot;
    private final Features features;
    private final SetQ q;
    private final GroupMerge merge;
    private final Precedence precedence;
    private final Entry taken = new Entry();
    private int steps;
    /** The entries that will move to a PUSCH of their own priority, and so are not paired. */
    private int bound;

    MergeRound(Uplink uplink) {
        this.uplink = uplink;
        slot = uplink.slot;
        features = slot.features;
        q = uplink.q;
        merge = new GroupMerge(uplink);
        precedence = new Precedence(uplink);
    }

    /** Each round removes an entry or ends a step. */
    int mostRounds() {
        return q.entries.length - 1 + OTHER_STEPS + uplink.puschs.rows.length;
    }

    void begin() {
        int low = q.ofPriority(false);
        int high = q.ofPriority(true);
        bound = 0;
        steps = LOW_MERGES | (high != 0 ? HIGH_MERGES : 0) | (q.sidelink != 0 ? SIDELINK_STEPS : 0);
        steps |= Bits.meet(low, q.repeating) ? LOW_REPETITIONS | LOW_RECHECK : 0;
        steps |= Bits.meet(high, q.repeating) ? HIGH_REPETITIONS | HIGH_RECHECK : 0;
        if (slot.muxesPriorities() && low != 0 && high != 0) {
            steps |= Bits.below(uplink.puschs.count) << FIRST_BINDING_BIT | PAIRS | (q.repeating != 0 ? PAIR_STEPS : 0);
        }
    }

    @Override
    public boolean run() {
        if (!Bits.several(q.occupied)) {
            return false;
        }
        int step = Integer.lowestOneBit(steps);
        boolean sidelinkStep = features.sidelink && Bits.meet(step, SIDELINK_STEPS);
        boolean pairStep = features.twoPriorities && Bits.meet(step, PAIR_STEPS);
        int binding = features.twoPriorities ? (step & BINDING_STEPS) >> FIRST_BINDING_BIT : 0;
        int from;
        int partners;
        if (sidelinkStep) {
            from = q.occupied & q.sidelink;
            partners = uplink.active() & ~q.sidelink;
        } else if (pairStep) {
            int free = uplink.active() & ~bound & ~q.sidelink;
            from = free & q.high & (step == PAIRS_WITH_REPEATING_HIGH ? q.repeating : free);
            partners = free & ~q.high & (step == PAIRS_WITH_REPEATING_LOW ? q.repeating : free);
        } else {
            int peers = q.ofPriority(Bits.meet(step, HIGH_STEPS));
            boolean aboutRepetitions = features.repetition && Bits.meet(step, REPETITION_STEPS | RECHECK_STEPS);
            partners = peers & (aboutRepetitions ? uplink.active() : ~q.repeating);
            from = aboutRepetitions ? partners & q.repeating : partners;
        }

        int targets = binding != 0
                ? uplink.puschs.symbolsOf(binding)
                : sidelinkStep || pairStep ? q.symbolsOf(partners) : q.contested(partners);
        int overlapping = q.overlapping(targets);
        bound |= binding != 0 ? overlapping & precedence.bindable(binding) : 0;
        if (binding == 0 && Bits.meet(from, overlapping)) {
            resolve(step, from & overlapping, partners);
        } else {
            steps &= steps - 1;
        }
        slot.endStep();
        return steps != 0 && !slot.refused && Bits.several(q.occupied);
    }

    /** Q(j - o) of the standard is the longest of the anchors that start first. */
    private void resolve(int step, int anchors, int partners) {
        int anchor = q.earliest(anchors);
        int group = partners & q.overlapping(q.symbolsOf(anchor));
        boolean merges = false;
        boolean mixes = false;
        int keeper = anchor;
        int leaving = group;
        Drops.Losses losses = uplink.drops.toHighPriority;
        if (features.sidelink && Bits.meet(step, SIDELINK_STEPS)) {
            keeper = 0;
            leaving = precedence.sidelinkBeatsAll(group) ? group : anchor;
            losses = uplink.drops.toSidelink;
        } else if (features.repetition && Bits.meet(step, REPETITION_STEPS | RECHECK_STEPS)) {
            slot.refuseIf(Bits.meet(step, RECHECK_STEPS), Reason.MERGED_OVERLAPS_REPETITION);
            slot.refuseIf(
                    Bits.meet(step, REPETITION_STEPS) && precedence.startTogether(group),
                    Reason.REPETITIONS_START_TOGETHER);
            keeper = precedence.bestAmongRepetitions(group);
            leaving = group & ~keeper;
            losses = uplink.drops.toRepetition;
        } else if (features.twoPriorities && step == PAIRS) {
            leaving = q.earliest(group);
            mixes = precedence.mixes(anchor, leaving, group);
        } else {
            merges = !features.twoPriorities || !Bits.meet(step, PAIR_STEPS);
        }

        q.pool(leaving, taken);
        if (merges) {
            keeper = merge.placeFor(group, taken);
        } else {
            losses.add(mixes ? 0 : taken.codebooks, taken.srs & uplink.srs.positive, taken.reports);
        }
        q.occupied = (q.occupied & ~leaving) | keeper;
        q.merged |= keeper;
        if (mixes || (merges && Bits.meet(keeper, Bits.below(q.firstSr)))) {
            merge.onto(keeper & Bits.below(q.firstSr), group, taken, mixes);
        }
        for (int place = 0; place < q.entries.length; place++) {
            q.entries[place].span |= Bits.has(keeper, place) ? taken.span : 0;
        }
    }
}
