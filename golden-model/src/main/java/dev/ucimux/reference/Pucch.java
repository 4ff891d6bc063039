package dev.ucimux.reference;

import dev.ucimux.model.PucchOutcome;
import java.util.OptionalInt;

/**
 * A final entry with its payload settled.
 *
 * @param uci what omission has left of the entry's, at its true sizes
 */
record Pucch(Entry entry, Uci uci, int prbs) {
    Resource resource() {
        return entry.resource();
    }

    int priority() {
        return entry.priority();
    }

    /** Negative SRs alone are not sent (9.2.4). Reading: nor is a PUCCH that omission has emptied. */
    boolean isIdle() {
        return !uci.isActive();
    }

    /** Its UCI without the SRs that it does not convey. */
    Uci conveyed() {
        return uci.withSrs(uci.conveyedSr().stream().toList());
    }

    PucchOutcome outcome() {
        PucchOutcome.Builder outcome = PucchOutcome.builder()
                .resourceId(resource().id())
                .format(resource().format())
                .start(resource().start())
                .length(resource().length())
                .prbs(prbs)
                .priority(priority())
                .sidelink(entry.isSidelink())
                .repetitions(entry.repetitions())
                .harqAckBits(uci.oAck())
                .otherPriorityHarqAckBits(uci.oAck0())
                .srBits(resource().isCoded() ? uci.oSr() : 0)
                .csiPart1Bits(uci.oCsiPart1())
                .csiPart2Bits(uci.oCsiPart2())
                .csiReports(uci.reports().stream().map(Report::id).toList())
                .sequenceCyclicShift(resource().format() == 0 ? CyclicShifts.of(uci) : OptionalInt.empty());
        uci.conveyedSr().ifPresent(sr -> outcome.positiveSr(sr.id()));
        return outcome.build();
    }

    @Override
    public String toString() {
        return resource() + " with " + uci;
    }
}
