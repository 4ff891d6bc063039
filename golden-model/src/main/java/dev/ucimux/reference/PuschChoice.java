package dev.ucimux.reference;

import dev.ucimux.model.DropReason;
import dev.ucimux.model.Grant;
import dev.ucimux.model.Reason;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Which PUSCHs are cancelled, and which of the others takes a PUCCH's UCI (clause 9). */
final class PuschChoice {
    private static final String CLAUSE = "TS 38.213 9";

    private static final Comparator<PlacedPusch> BEST_FIRST = Comparator.comparing(
                    (PlacedPusch placed) -> !placed.hasAperiodicCsi())
            .thenComparing(placed -> !placed.scheduledByDci())
            .thenComparingInt(placed -> placed.pusch().cell())
            .thenComparingLong(placed -> placed.span().start())
            .thenComparingInt(PlacedPusch::index);

    private final SlotContext context;
    private final List<PlacedPusch> sent;

    private PuschChoice(SlotContext context, List<PlacedPusch> puschs) {
        this.context = context;
        this.sent = new ArrayList<>(puschs);
    }

    /** Reading: every cancellation is settled before any UCI moves, those by SR first. */
    static PuschChoice afterCancellations(SlotContext context, List<PlacedPusch> puschs, List<Pucch> pucchs) {
        PuschChoice choice = new PuschChoice(context, puschs);
        pucchs.forEach(choice::cancelForPositiveSr);
        pucchs.forEach(choice::cancelForHarqAck);
        return choice;
    }

    boolean isSent(PlacedPusch pusch) {
        return sent.contains(pusch);
    }

    /** Empty if the UCI stays on the PUCCH. */
    Optional<PlacedPusch> carrierOf(Pucch pucch) {
        List<PlacedPusch> candidates = candidates(pucch);
        List<PlacedPusch> aperiodic =
                candidates.stream().filter(PlacedPusch::hasAperiodicCsi).toList();
        if (aperiodic.size() > 1) {
            throw context.refuse(
                    Reason.SEVERAL_APERIODIC_CSI,
                    CLAUSE,
                    () -> "resource %s overlaps %s, each with aperiodic CSI"
                            .formatted(pucch.resource().id(), aperiodic));
        }
        Optional<PlacedPusch> best = candidates.stream().findFirst();
        best.ifPresent(carrier -> context.step(
                CLAUSE, () -> "%s overlaps, best first, %s: %s replaces it".formatted(pucch, candidates, carrier)));
        return best;
    }

    private void cancelForPositiveSr(Pucch pucch) {
        if (pucch.uci().conveyedSr().isPresent()) {
            for (PlacedPusch pusch : candidates(pucch)) {
                if (!pusch.hasUlSch()) {
                    cancel(pusch, DropReason.PUSCH_POSITIVE_SR);
                }
            }
        }
    }

    private void cancelForHarqAck(Pucch pucch) {
        if (pucch.uci().harqAck().isPresent()
                && !context.config().configuredGrant().cgUciMultiplexing()) {
            candidates(pucch).stream()
                    .takeWhile(candidate -> candidate.pusch().cgUciBits() > 0)
                    .forEachOrdered(candidate -> cancel(candidate, DropReason.PUSCH_CG_UCI));
        }
    }

    private void cancel(PlacedPusch pusch, DropReason reason) {
        sent.remove(pusch);
        context.drop(reason, pusch.index());
    }

    private List<PlacedPusch> candidates(Pucch pucch) {
        Span span = context.span(pucch.resource());
        return sent.stream()
                .filter(placed -> placed.span().overlaps(span) && placed.pusch().grant() != Grant.MSG3)
                .sorted(BEST_FIRST)
                .toList();
    }
}
