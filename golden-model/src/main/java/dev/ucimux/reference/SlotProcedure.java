package dev.ucimux.reference;

import dev.ucimux.model.CsiSize;
import dev.ucimux.model.Decision;
import dev.ucimux.model.DropReason;
import dev.ucimux.model.PuschOutcome;
import dev.ucimux.model.Status;
import dev.ucimux.model.TimelineCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The decision of one slot, from the first resource to the timeline. */
final class SlotProcedure {
    private static final String CLAUSE = "TS 38.213 9.2.5";

    private final SlotContext context;
    private final List<PlacedPusch> puschs;
    private final Decision.Builder decision = Decision.builder();

    /** UCI that has left its PUCCH. */
    private record Move(Uci uci, PlacedPusch carrier) {}

    SlotProcedure(SlotContext context) {
        this.context = context;
        this.puschs = PlacedPusch.all(context);
    }

    Decision decide() {
        int slot = context.slot().slot();
        try {
            List<Entry> q = MergeLoop.run(context, SetQ.build(context));
            transmit(settle(q));
            checkTimeline(q);
            return decision.slot(slot).dropped(context.dropped()).build();
        } catch (Refusal refusal) {
            return Decision.refused(slot, refusal.reason());
        }
    }

    /** The PUCCHs that the UE would send if there were no PUSCH. */
    private List<Pucch> settle(List<Entry> q) {
        List<Pucch> pucchs = new ArrayList<>();
        for (Entry entry : q) {
            dropOutrankedSrs(entry.uci());
            Pucch pucch = new PucchFitting(context).fit(entry);
            if (pucch.isIdle()) {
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

    /** The last paragraphs of 9.2.5: each PUCCH is sent, or hands its UCI to a PUSCH that it overlaps. */
    private void transmit(List<Pucch> pucchs) {
        PuschChoice choice = PuschChoice.afterCancellations(context, puschs, pucchs);
        List<Pucch> sent = new ArrayList<>();
        List<Move> moves = new ArrayList<>();
        for (Pucch pucch : pucchs) {
            Optional<PlacedPusch> carrier = choice.carrierOf(pucch);
            if (carrier.isPresent()) {
                moves.add(move(pucch, carrier.get()));
            } else {
                context.drop(DropReason.PART2_CODE_RATE, pucch.shortenedReports());
                sent.add(pucch);
            }
        }
        PucchLimits.check(context, sent);
        for (Pucch pucch : sent) {
            context.step(CLAUSE, () -> "send " + pucch);
            decision.addPucch(pucch.outcome());
        }
        for (PlacedPusch pusch : puschs) {
            decision.addPusch(
                    choice.isSent(pusch)
                            ? send(pusch, moves)
                            : PuschOutcome.builder().sent(false).build());
        }
    }

    private Move move(Pucch pucch, PlacedPusch carrier) {
        pucch.uci().conveyedSr().ifPresent(sr -> context.drop(DropReason.SR_ON_PUSCH, sr.id()));
        Uci uci = pucch.uci().withSrs(List.of());
        if (carrier.hasOwnReports()) {
            context.drop(DropReason.CSI_PUSCH_HAS_REPORTS, uci.reports());
            return new Move(uci.withReports(List.of()), carrier);
        }
        context.drop(DropReason.PART2_CODE_RATE, pucch.shortenedReports());
        return new Move(uci, carrier);
    }

    private PuschOutcome send(PlacedPusch pusch, List<Move> moves) {
        Uci moved = Uci.union(moves.stream()
                .filter(move -> move.carrier().equals(pusch))
                .map(Move::uci)
                .toList());
        List<CsiSize> reports = pusch.hasOwnReports() ? pusch.pusch().csi() : moved.sizes();
        context.step("TS 38.213 9.3", () -> "send %s with %s from PUCCH".formatted(pusch, moved));
        return PuschRateMatching.allocate(context, pusch, moved.oAck(), reports);
    }

    private void checkTimeline(List<Entry> q) {
        boolean met = true;
        for (Entry entry : q) {
            Timeline.Findings findings = Timeline.check(context, entry, puschs);
            decision.addAllTimeline(findings.checks()).addAllUnevaluated(findings.unevaluated());
            met &= findings.checks().stream().allMatch(TimelineCheck::met);
        }
        decision.status(met ? Status.OK : Status.TIMELINE_VIOLATION);
    }
}
