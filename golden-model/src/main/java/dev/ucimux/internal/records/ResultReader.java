package dev.ucimux.internal.records;

import dev.ucimux.model.Condition;
import dev.ucimux.model.Decision;
import dev.ucimux.model.DropReason;
import dev.ucimux.model.Dropped;
import dev.ucimux.model.PucchOutcome;
import dev.ucimux.model.PuschOutcome;
import dev.ucimux.model.Status;
import dev.ucimux.model.TimelineCheck;
import dev.ucimux.model.UciAllocation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;

/** Turns a result into a decision. */
public final class ResultReader {
    private static final List<Condition> CONDITIONS = List.of(Condition.values());

    private final SlotResult result;
    private final Decision.Builder decision = Decision.builder();
    private final List<Dropped> dropped = new ArrayList<>();

    private ResultReader(SlotResult result) {
        this.result = result;
    }

    public static Decision read(int slot, SlotResult result) {
        return result.refused ? Decision.refused(slot, result.reason) : new ResultReader(result).outcome(slot);
    }

    private Decision outcome(int slot) {
        eachBit(result.pucchRows, row -> decision.addPucch(pucch(result.pucchs[row])));
        eachBit(result.puschRows, row -> decision.addPusch(pusch(row)));
        eachBit(result.groupRows, row -> group(result.groups[row]));
        eachBit(result.unevaluated, condition -> decision.addUnevaluated(CONDITIONS.get(condition)));
        eachBit(
                result.reportRows,
                row -> drop(result.reports[row].dropped, result.reports[row].reason, result.reports[row].id));
        eachBit(result.srsOnFormat0, bit -> drop(true, DropReason.SR_ON_FORMAT0, bit + 1));
        eachBit(result.srsOutranked, bit -> drop(true, DropReason.SR_OUTRANKED, bit + 1));
        eachBit(result.srsOnPusch, bit -> drop(true, DropReason.SR_ON_PUSCH, bit + 1));
        Collections.sort(dropped);
        return decision.slot(slot)
                .status(result.late ? Status.TIMELINE_VIOLATION : Status.OK)
                .dropped(dropped)
                .build();
    }

    private PucchOutcome pucch(SlotResult.Pucch row) {
        PucchOutcome.Builder pucch = PucchOutcome.builder()
                .resourceId(row.resourceId)
                .format(row.format)
                .start(row.start)
                .length(row.length)
                .prbs(row.prbs)
                .harqAckBits(row.harqAckBits)
                .srBits(row.srBits)
                .csiPart1Bits(row.part1Bits)
                .csiPart2Bits(row.part2Bits);
        if (row.positiveSr != 0) {
            pucch.positiveSr(row.positiveSr);
        }
        eachBit(row.reports, rank -> pucch.addCsiReports(result.reports[rank].id));
        return pucch.build();
    }

    private PuschOutcome pusch(int index) {
        SlotResult.Pusch row = result.puschs[index];
        drop(row.cancelledBySr, DropReason.PUSCH_POSITIVE_SR, index);
        drop(row.cancelledForCgUci, DropReason.PUSCH_CG_UCI, index);
        drop(row.part2Omitted, DropReason.PART2_PUSCH_CAPACITY, index);
        PuschOutcome.Builder pusch = PuschOutcome.builder()
                .sent(!row.cancelledBySr && !row.cancelledForCgUci)
                .harqAckBits(row.harqAckBits)
                .csiPart1Bits(row.part1Bits)
                .csiPart2Bits(row.part2Bits)
                .harqAckReserved(row.reserved)
                .csiPart1(share(row.part1))
                .csiPart2(share(row.part2));
        return (switch (row.leadingType) {
                    case HARQ_ACK -> pusch.harqAck(share(row.leading));
                    case CG_UCI -> pusch.cgUci(share(row.leading));
                    case UTO_UCI -> pusch.utoUci(share(row.leading));
                })
                .build();
    }

    private static Optional<UciAllocation> share(SlotResult.Share share) {
        return share.betaX40 == 0 ? Optional.empty() : Optional.of(new UciAllocation(share.betaX40, share.qPrime));
    }

    private void group(SlotResult.Group row) {
        eachBit(row.conditions, number -> {
            Condition condition = CONDITIONS.get(number);
            int slack = switch (condition) {
                case PROC1 -> row.proc1SlackTc;
                case RELEASE -> row.releaseSlackTc;
                case PROC2, CSI, CSI_UPDATE, CANCEL -> row.grantSlackTc;
            };
            decision.addTimeline(new TimelineCheck(condition, slack));
        });
    }

    private void drop(boolean applies, DropReason reason, int id) {
        if (applies) {
            dropped.add(new Dropped(reason, id));
        }
    }

    private static void eachBit(int mask, IntConsumer action) {
        for (int left = mask; left != 0; left &= left - 1) {
            action.accept(Integer.numberOfTrailingZeros(left));
        }
    }
}
