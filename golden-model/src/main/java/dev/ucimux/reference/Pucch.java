package dev.ucimux.reference;

import dev.ucimux.model.PucchOutcome;
import dev.ucimux.model.PucchResource;
import java.util.List;

/**
 * An entry of the final Q with its payload settled.
 *
 * @param uci what omission has left of the entry's
 */
record Pucch(Entry entry, Uci uci, int prbs) {
    PucchResource resource() {
        return entry.resource();
    }

    /** Negative SRs alone are not sent (9.2.4). Reading: nor is a PUCCH that omission has emptied. */
    boolean isIdle() {
        return uci.harqAck().isEmpty()
                && uci.reports().isEmpty()
                && uci.conveyedSr().isEmpty();
    }

    /** The reports that kept their Part 1, but not all of their Part 2. */
    List<Report> shortenedReports() {
        return uci.reports().stream()
                .filter(report -> !entry.uci().reports().contains(report))
                .toList();
    }

    PucchOutcome outcome() {
        PucchOutcome.Builder outcome = PucchOutcome.builder()
                .resourceId(resource().id())
                .format(resource().format())
                .start(resource().start())
                .length(resource().length())
                .prbs(prbs)
                .harqAckBits(uci.oAck())
                .srBits(Resources.isCoded(resource()) ? uci.oSr() : 0)
                .csiPart1Bits(uci.oCsiPart1())
                .csiPart2Bits(uci.oCsiPart2())
                .csiReports(uci.reports().stream().map(Report::id).toList());
        uci.conveyedSr().ifPresent(sr -> outcome.positiveSr(sr.id()));
        return outcome.build();
    }

    @Override
    public String toString() {
        return Resources.describe(resource()) + " with " + uci;
    }
}
