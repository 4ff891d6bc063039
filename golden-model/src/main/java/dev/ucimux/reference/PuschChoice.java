package dev.ucimux.reference;

import dev.ucimux.internal.coverage.Rule;
import dev.ucimux.model.DropReason;
import dev.ucimux.model.Reason;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Which PUSCHs a PUCCH cancels, and which of the others takes its UCI (clause 9). */
final class PuschChoice {
    static final Comparator<PlacedPusch> BEST_FIRST = Comparator.comparing(
                    (PlacedPusch placed) -> !placed.hasAperiodicCsi())
            .thenComparing(placed -> !placed.scheduledByDci())
            .thenComparingInt(placed -> placed.pusch().cell())
            .thenComparingLong(placed -> placed.span().start())
            .thenComparingInt(placed -> placed.pusch().coresetPoolIndex())
            .thenComparingInt(PlacedPusch::index);

    private static final String CLAUSE = "TS 38.213 9";

    private final SlotContext context;
    private final Transmissions transmissions;

    PuschChoice(SlotContext context, Transmissions transmissions) {
        this.context = context;
        this.transmissions = transmissions;
    }

    /** Reading: every cancellation is settled before any UCI moves: those by repetitions, by SR, then by HARQ-ACK. */
    void withinEachPriority() {
        for (Pucch pucch : transmissions.left(Entry::repeats)) {
            met(pucch, pucch.priority())
                    .forEach(pusch -> cancel(pusch, Rule.REPETITION_CANCELS, DropReason.PUSCH_REPETITION));
        }
        List<Pucch> single = transmissions.left(entry -> !entry.repeats() && !entry.isSidelink());
        for (Pucch pucch : single) {
            met(pucch, pucch.priority()).stream()
                    .filter(pusch -> pusch.yieldsToSr(pucch.uci()))
                    .forEach(pusch -> cancel(pusch, Rule.SR_CANCELS, DropReason.PUSCH_POSITIVE_SR));
        }
        single.forEach(pucch -> cancelCgUci(pucch, pucch.priority()));
        for (Pucch pucch : single) {
            best(pucch, pucch.priority()).ifPresent(carrier -> {
                if (pucch.uci().isMixed()) {
                    context.probe().rule(Rule.MIXED_ON_PUSCH);
                    context.note(
                            Reason.MIXED_PRIORITY_OVERLAP,
                            CLAUSE,
                            () -> pucch + " overlaps " + carrier + " of priority 1");
                }
                transmissions.move(pucch, carrier);
            });
        }
    }

    /** Reading: only PUSCHs that would have been chosen give way; worse candidates are left alone. */
    void cancelCgUci(Pucch pucch, int priority) {
        Rule rule = priority == pucch.priority() ? Rule.CG_UCI_CANCELLED : Rule.CG_UCI_ACROSS;
        candidates(pucch, priority).stream()
                .takeWhile(candidate -> candidate.yieldsToHarqAck(context, pucch.uci()))
                .forEachOrdered(candidate -> cancel(candidate, rule, DropReason.PUSCH_CG_UCI));
    }

    /** The PUSCH of this priority that would take the UCI. */
    Optional<PlacedPusch> best(Pucch pucch, int priority) {
        List<PlacedPusch> candidates = candidates(pucch, priority);
        List<PlacedPusch> aperiodic =
                candidates.stream().filter(PlacedPusch::hasAperiodicCsi).toList();
        if (aperiodic.size() > 1) {
            context.probe().rule(Rule.TWO_APERIODIC);
            context.note(
                    Reason.SEVERAL_APERIODIC_CSI,
                    CLAUSE,
                    () -> "resource %s overlaps %s, each with aperiodic CSI"
                            .formatted(pucch.resource().id(), aperiodic));
        }
        context.probe()
                .rule(
                        Rule.NO_CANDIDATE,
                        candidates.size() < met(pucch, priority).size());
        context.probe().rule(Rule.BEST_CANDIDATE, candidates.size() > 1);
        if (!candidates.isEmpty()) {
            context.step(CLAUSE, () -> "%s overlaps, best first, %s".formatted(pucch, candidates));
        } else if (pucch.uci().withSrs(List.of()).isActive()
                && met(pucch, priority).stream().anyMatch(PlacedPusch::isRepetitionOfOneSymbol)) {
            context.probe().rule(Rule.SINGLE_SYMBOLS);
            context.note(
                    Reason.SINGLE_SYMBOL_REPETITIONS, CLAUSE, () -> pucch + " overlaps only repetitions of one symbol");
        }
        return candidates.stream().findFirst();
    }

    private void cancel(PlacedPusch pusch, Rule rule, DropReason reason) {
        context.probe().rule(rule);
        transmissions.cancel(pusch, reason);
    }

    private List<PlacedPusch> candidates(Pucch pucch, int priority) {
        return met(pucch, priority).stream()
                .filter(pusch -> !pusch.isRepetitionOfOneSymbol() && CoresetPools.allow(context, pucch.uci(), pusch))
                .sorted(BEST_FIRST)
                .toList();
    }

    private List<PlacedPusch> met(Pucch pucch, int priority) {
        return transmissions.metBy(pucch.entry()).stream()
                .filter(pusch -> pusch.priority() == priority)
                .toList();
    }
}
