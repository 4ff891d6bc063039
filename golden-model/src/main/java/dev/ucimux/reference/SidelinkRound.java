package dev.ucimux.reference;

import dev.ucimux.internal.coverage.Edge;
import dev.ucimux.internal.coverage.Rule;
import dev.ucimux.model.DropReason;
import dev.ucimux.model.Reason;
import dev.ucimux.model.SidelinkConfig;
import java.util.List;
import java.util.Optional;

/** Sidelink HARQ-ACK against other PUCCHs (9.2.5.0) and against PUSCHs (9). It never shares a channel with other UCI. */
final class SidelinkRound {
    private static final String CLAUSE = "TS 38.213 9.2.5.0";
    private static final String ON_PUSCH = "TS 38.213 9";

    private SidelinkRound() {}

    /** Reading: it is sent only if it beats every PUCCH that it overlaps, and displaces none otherwise. */
    static void run(SlotContext context, Entries entries, Rule rule) {
        for (Entry sidelink : entries.where(Entry::isSidelink)) {
            List<Entry> rivals = entries.activeAround(sidelink);
            context.probe().rule(rule, !rivals.isEmpty());
            boolean wins = rivals.stream().allMatch(rival -> beats(context, sidelink, rival));
            List<Entry> losers = wins ? rivals : List.of(sidelink);
            losers.forEach(loser -> Loss.SIDELINK.drop(context, loser.uci()));
            context.trace().round("TS 38.213 9.2.5.0", losers, List.of());
            entries.replace(losers, List.of());
        }
    }

    private static boolean beats(SlotContext context, Entry sidelink, Entry rival) {
        SidelinkConfig config = context.config().sidelink().orElseThrow();
        int threshold = rival.priority() == 1 ? config.priorityThresholdUrllc() : config.priorityThreshold();
        int value = sidelink.uci().harqAck().sidelinkPriority().orElseThrow();
        context.step(
                CLAUSE,
                () -> "sidelink priority value %s against threshold %s, for %s".formatted(value, threshold, rival));
        context.probe()
                .edge(
                        rival.priority() == 1 ? Edge.SIDELINK_URLLC_THRESHOLD : Edge.SIDELINK_THRESHOLD,
                        threshold - 1 - value);
        return value < threshold;
    }

    /** After all other UCI has found its channel. */
    static void againstPuschs(SlotContext context, Transmissions transmissions) {
        for (Pucch sidelink : transmissions.left(Entry::isSidelink)) {
            List<PlacedPusch> met = transmissions.metBy(sidelink.entry());
            context.probe().rule(Rule.SIDELINK_ON_PUSCH, !met.isEmpty());
            if (met.stream().anyMatch(PlacedPusch::hasOwnReports)) {
                context.note(
                        Reason.SIDELINK_OVERLAPS_CSI, ON_PUSCH, () -> sidelink + " overlaps a PUSCH with CSI reports");
            }
            Optional<PlacedPusch> carrier = met.stream()
                    .filter(pusch -> pusch.priority() == 0 && !pusch.isRepetitionOfOneSymbol())
                    .filter(pusch -> pusch.grantUciBits() == 0
                            && !transmissions.movedTo(pusch).isActive())
                    .min(PuschChoice.BEST_FIRST);
            if (carrier.isPresent()) {
                transmissions.move(sidelink, carrier.get());
            } else if (!met.isEmpty()) {
                transmissions.withdraw(sidelink);
                context.drop(
                        DropReason.HARQ_ACK_SIDELINK_ON_PUSCH,
                        sidelink.uci().codebooks().get(0).index());
            }
        }
    }
}
