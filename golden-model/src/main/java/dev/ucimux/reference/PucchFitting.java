package dev.ucimux.reference;

import static dev.ucimux.reference.Arithmetic.withCrc;

import dev.ucimux.internal.coverage.Edge;
import dev.ucimux.internal.coverage.Rule;
import dev.ucimux.model.DropReason;
import java.util.List;
import java.util.stream.IntStream;

/** The PRBs of a PUCCH, and the CSI that it omits (9.2.3, 9.2.5.1 to 9.2.5.3). */
final class PucchFitting {
    private static final String CLAUSE = "TS 38.213 9.2.5.2";

    private final SlotContext context;

    PucchFitting(SlotContext context) {
        this.context = context;
    }

    /** Reading: this happens once, on the final resource, whether or not the UCI then moves to a PUSCH. */
    Pucch fit(Entry entry) {
        Uci uci = entry.uci();
        PucchCapacity capacity = new PucchCapacity(entry.resource());
        int all = capacity.used(capacity.prbs());
        if (!entry.resource().isCoded()) {
            return new Pucch(entry, uci, all);
        }
        int bits = uci.totalWithCrc();
        context.step(
                CLAUSE,
                () -> "resource %s holds %s; the payload is %s + %s CRC bits"
                        .formatted(entry.resource().id(), capacity, uci.oUci(), bits - uci.oUci()));
        PucchProbes.fitting(context.probe(), uci, capacity);
        if (!capacity.holds(uci)) {
            return new Pucch(entry, omit(uci, capacity).asSent(), all);
        }
        boolean onCsiResource = !uci.reports().isEmpty() && !uci.answersDci();
        if (onCsiResource) {
            return new Pucch(entry, uci.asSent(), all);
        }
        int prbs = capacity.used(capacity.fewestPrbs(uci));
        PucchProbes.shrinking(context.probe(), uci, capacity);
        context.step(
                uci.isMixed() ? "TS 38.213 9.2.5.3" : "TS 38.213 9.2.3",
                () -> "M_RB,min = %s of %s PRBs for %s bits".formatted(prbs, all, bits));
        return new Pucch(entry, uci.asSent(), prbs);
    }

    private Uci omit(Uci uci, PucchCapacity capacity) {
        Uci shortened = omitPart2(uci, capacity);
        // Reading: a lone report on its own resource is sent, whatever its code rate.
        boolean lone = uci.reports().size() == 1 && !uci.answersDci();
        context.probe().rule(Rule.LONE_REPORT, lone && !capacity.holds(uci.firstPartWithCrc()));
        return shortened.oCsiPart2() > 0 || lone ? shortened : omitReports(shortened, capacity);
    }

    /** The assumed sizes say how many levels are kept, and the true ones are cut at the same level (9.2.5). */
    private Uci omitPart2(Uci uci, PucchCapacity capacity) {
        int firstPart = uci.firstPartWithCrc();
        Part2Levels offered =
                new Part2Levels(uci.reports().stream().map(Report::assumed).toList());
        int levels = offered.thatFit(
                bits -> fits(capacity.spareBitsForPart2(firstPart, withCrc(bits)), Edge.PUCCH_PART2_CAPACITY));
        Part2Levels assumed = offered.first(levels);
        Part2Levels sent = new Part2Levels(uci.sizes()).first(levels);
        if (offered.bits() > 0) {
            context.probe().rule(Rule.PART2_OMITTED);
            context.probe().rule(Rule.PART2_LEVELS, assumed.bits() > 0);
            context.step(
                    CLAUSE,
                    () -> "beside %s bits of HARQ-ACK, SR, Part 1 and CRC, %s of %s Part 2 bits fit"
                            .formatted(firstPart, assumed.bits(), offered.bits()));
        }
        return uci.withReports(IntStream.range(0, uci.reports().size())
                .mapToObj(n -> uci.reports()
                        .get(n)
                        .withSizes(sent.reports().get(n), assumed.reports().get(n)))
                .toList());
    }

    private Uci omitReports(Uci uci, PucchCapacity capacity) {
        List<Report> reports = uci.reports();
        int reported = reports.size();
        while (reported > 0
                && !fits(
                        capacity.spareBits(
                                uci.withReports(reports.subList(0, reported)).firstPartWithCrc()),
                        Edge.PUCCH_PART1_CAPACITY)) {
            context.probe().rule(Rule.REPORTS_OMITTED);
            reported--;
        }
        context.drop(DropReason.CSI_CODE_RATE, reports.subList(reported, reports.size()));
        return uci.withReports(reports.subList(0, reported));
    }

    private boolean fits(long spareBits, Edge edge) {
        context.probe().edge(edge, spareBits);
        return spareBits >= 0;
    }
}
