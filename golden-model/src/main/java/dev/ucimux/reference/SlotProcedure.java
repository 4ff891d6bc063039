package dev.ucimux.reference;

import dev.ucimux.internal.coverage.Rule;
import dev.ucimux.model.Condition;
import dev.ucimux.model.Decision;
import dev.ucimux.model.DropReason;
import dev.ucimux.model.PucchOutcome;
import dev.ucimux.model.PuschOutcome;
import dev.ucimux.model.Status;
import dev.ucimux.model.TimelineCheck;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The decision of one slot, from the first resource to the timeline. */
final class SlotProcedure {
    private static final String CLAUSE = "TS 38.213 9.2.5";

    private final SlotContext context;
    private final List<PlacedPusch> puschs;
    private final CancellationTime cancellationTime;
    private final Decision.Builder decision = Decision.builder();

    private record GroupCheck(int firstSymbol, TimelineCheck check) {
        static final Comparator<GroupCheck> ORDER = Comparator.comparingInt(GroupCheck::firstSymbol)
                .thenComparing(placed -> placed.check.condition())
                .thenComparingLong(placed -> placed.check.slackTc());
    }

    SlotProcedure(SlotContext context) {
        this.context = context;
        this.puschs = PlacedPusch.all(context);
        this.cancellationTime = new CancellationTime(context);
    }

    Decision decide() {
        int slot = context.slot().slot();
        try {
            List<Entry> finalEntries = reduce(SetQ.build(context));
            send(resolve(finalEntries));
            checkTimeline(finalEntries);
            return decision.slot(slot).dropped(context.dropped()).build();
        } catch (Refusal refusal) {
            refusal.explain(context);
            return Decision.refused(slot, refusal.reason());
        }
    }

    /** PUCCHs against PUCCHs, in the order of clause 9. */
    private List<Entry> reduce(Entries entries) {
        SidelinkRound.run(context, entries, Rule.SIDELINK_ROUND);
        RepetitionRounds.run(context, entries);
        for (int priority : List.of(0, 1)) {
            List<Entry> q = entries.where(entry -> entry.hasPriority(priority) && !entry.repeats());
            entries.replace(q, MergeLoop.run(context, q));
        }
        RepetitionRounds.refuseOverlaps(context, entries);
        if (context.config().uciMuxWithDiffPrio()) {
            new CrossPriorityRounds(context, entries, puschs).run();
        }
        SidelinkRound.run(context, entries, Rule.SIDELINK_AGAIN);
        return entries.all();
    }

    /** PUCCHs against PUSCHs, and what is left of one priority against the other. */
    private Transmissions resolve(List<Entry> finalEntries) {
        Transmissions transmissions = new Transmissions(context, settle(finalEntries), puschs);
        PuschProbes.around(context, transmissions.left(), puschs);
        CoresetPools.check(context, transmissions, puschs);
        new PuschChoice(context, transmissions).withinEachPriority();
        new PriorityResolution(context, transmissions, finalEntries, cancellationTime).run();
        SidelinkRound.againstPuschs(context, transmissions);
        PucchLimits.check(context, transmissions.left());
        context.refuseIfNoted();
        return transmissions;
    }

    /** The PUCCHs that the UE would send if there were no PUSCH and no other priority. */
    private List<Pucch> settle(List<Entry> finalEntries) {
        List<Pucch> pucchs = new ArrayList<>();
        for (Entry entry : finalEntries) {
            dropOutrankedSrs(entry.uci());
            Pucch pucch = new PucchFitting(context).fit(entry);
            if (pucch.isIdle()) {
                context.probe().rule(Rule.IDLE);
                context.step("TS 38.213 9.2.4", () -> pucch + " has nothing to send");
            } else {
                pucchs.add(pucch);
            }
        }
        return pucchs;
    }

    private void dropOutrankedSrs(Uci uci) {
        uci.conveyedSr()
                .ifPresent(conveyed -> uci.srs().stream()
                        .filter(sr -> sr.positive() && sr.id() != conveyed.id())
                        .forEach(sr -> context.drop(DropReason.SR_OUTRANKED, sr.id())));
    }

    private void send(Transmissions transmissions) {
        transmissions.dropShortenedPart2();
        for (Pucch pucch : transmissions.left()) {
            context.step(CLAUSE, () -> "send " + pucch);
            context.trace().sent(pucch);
            PucchOutcome outcome = pucch.outcome();
            PucchProbes.sent(context.probe(), pucch, outcome);
            decision.addPucch(outcome);
        }
        for (PlacedPusch pusch : puschs) {
            if (transmissions.isSent(pusch)) {
                Uci moved = transmissions.movedTo(pusch);
                context.step("TS 38.213 9.3", () -> "send %s with %s from PUCCH".formatted(pusch, moved));
                decision.addPusch(PuschRateMatching.allocate(context, pusch, moved));
            } else {
                decision.addPusch(PuschOutcome.builder().sent(false).build());
            }
        }
    }

    private void checkTimeline(List<Entry> finalEntries) {
        List<GroupCheck> ofGroups = new ArrayList<>();
        for (Entry entry : finalEntries) {
            Timeline.Findings findings = Timeline.check(context, entry, puschs);
            findings.checks()
                    .forEach(check ->
                            ofGroups.add(new GroupCheck(entry.resource().start(), check)));
            decision.addAllUnevaluated(findings.unevaluated());
        }
        Timeline.Findings cancel = cancellationTime.check();
        List<TimelineCheck> checks = Stream.concat(
                        ofGroups.stream().sorted(GroupCheck.ORDER).map(GroupCheck::check), cancel.checks().stream())
                .toList();
        // A late CSI-RS only frees the UE from updating the report.
        boolean met = checks.stream().allMatch(check -> check.met() || check.condition() == Condition.CSI_UPDATE);
        decision.timeline(checks)
                .addAllUnevaluated(cancel.unevaluated())
                .status(met ? Status.OK : Status.TIMELINE_VIOLATION);
    }
}
