package dev.ucimux.reference;

import static dev.ucimux.reference.Arithmetic.withCrc;

import dev.ucimux.model.CsiSize;
import dev.ucimux.model.DropReason;
import dev.ucimux.model.PucchResource;
import java.util.List;
import java.util.stream.IntStream;

/** The PRBs of a PUCCH, and the CSI that it omits (9.2.3, 9.2.5.1, 9.2.5.2). */
final class PucchFitting {
    private static final String CLAUSE = "TS 38.213 9.2.5.2";

    private final SlotContext context;

    PucchFitting(SlotContext context) {
        this.context = context;
    }

    /** Reading: this happens once, on the final resource, whether or not the UCI then moves to a PUSCH. */
    Pucch fit(Entry entry) {
        PucchResource resource = entry.resource();
        Uci uci = entry.uci();
        if (!Resources.isCoded(resource)) {
            return new Pucch(entry, uci, resource.prbs());
        }
        PucchCapacity capacity = context.capacity(resource);
        int bits = uci.totalWithCrc();
        context.step(
                CLAUSE,
                () -> "resource %s holds %s; the payload is %s + %s CRC bits"
                        .formatted(resource.id(), capacity, uci.oUci(), bits - uci.oUci()));
        if (!capacity.holds(bits)) {
            return new Pucch(entry, omit(uci, capacity), resource.prbs());
        }
        boolean onCsiResource = !uci.reports().isEmpty() && !uci.answersDci();
        if (onCsiResource) {
            return new Pucch(entry, uci, resource.prbs());
        }
        int prbs = capacity.fewestPrbs(bits);
        context.step(
                "TS 38.213 9.2.3", () -> "M_RB,min = %s of %s PRBs for %s bits".formatted(prbs, resource.prbs(), bits));
        return new Pucch(entry, uci, prbs);
    }

    private Uci omit(Uci uci, PucchCapacity capacity) {
        Uci shortened = omitPart2(uci, capacity);
        // Reading: a lone report on its own resource is sent, whatever its code rate.
        boolean lone = uci.reports().size() == 1 && !uci.answersDci();
        return shortened.oCsiPart2() > 0 || lone ? shortened : omitReports(shortened, capacity);
    }

    private Uci omitPart2(Uci uci, PucchCapacity capacity) {
        if (uci.oCsiPart2() == 0) {
            return uci;
        }
        int firstPart = uci.firstPartWithCrc();
        List<CsiSize> sizes =
                new Part2Levels(uci.sizes()).omitUntil(bits -> capacity.holdsPart2(firstPart, withCrc(bits)));
        context.step(
                CLAUSE,
                () -> "beside %s bits of HARQ-ACK, SR, Part 1 and CRC, %s of %s Part 2 bits fit"
                        .formatted(firstPart, Part2Levels.bits(sizes), uci.oCsiPart2()));
        return uci.withReports(IntStream.range(0, sizes.size())
                .mapToObj(n -> uci.reports().get(n).withSize(sizes.get(n)))
                .toList());
    }

    private Uci omitReports(Uci uci, PucchCapacity capacity) {
        List<Report> reports = uci.reports();
        int reported = reports.size();
        while (reported > 0
                && !capacity.holds(uci.withReports(reports.subList(0, reported)).firstPartWithCrc())) {
            reported--;
        }
        context.drop(DropReason.CSI_CODE_RATE, reports.subList(reported, reports.size()));
        return uci.withReports(reports.subList(0, reported));
    }
}
