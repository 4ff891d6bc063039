package dev.ucimux.internal.kernel;

import dev.ucimux.internal.records.SlotRequest;
import dev.ucimux.internal.records.UeContext;
import dev.ucimux.internal.tables.BetaTables;

/** The beta offsets of TS 38.213 9.3, times 40. */
final class BetaChoice {
    private BetaChoice() {}

    static UeContext.Betas offsets(UeContext ue, SlotRequest.Pusch pusch) {
        int row = switch (pusch.grant) {
            case DCI_0_0, MSG3 -> 0;
            case DCI_0_1, DCI_0_3, SP_CSI -> pusch.betaIndicator;
            case DCI_0_2 -> UeContext.DCI_0_2_ROW | pusch.betaIndicator;
            case CONFIGURED_TYPE_1, CONFIGURED_TYPE_2 -> UeContext.CONFIGURED_GRANT_ROW;
        };
        return ue.betas[row];
    }

    /** For HARQ-ACK, CG-UCI or UTO-UCI, or HARQ-ACK coded jointly with one of them. */
    static int leading(UeContext ue, UeContext.Betas offsets, SlotRequest.Pusch pusch, int harqAckBits) {
        int grantBits = pusch.cgUciBits + pusch.utoUciBits;
        int index;
        if (harqAckBits == 0 && grantBits > 0) {
            index = pusch.cgUciBits > 0 ? ue.cgUciIndex : ue.utoUciIndex;
        } else if (harqAckBits <= 2 && grantBits == 0) {
            index = offsets.ackIndex1;
        } else {
            index = harqAckBits + grantBits <= 11 ? offsets.ackIndex2 : offsets.ackIndex3;
        }
        return BetaTables.harqAckX40(index);
    }

    static int part1(UeContext.Betas offsets, int bits) {
        return BetaTables.csiX40(bits <= 11 ? offsets.part1Index1 : offsets.part1Index2);
    }

    static int part2(UeContext.Betas offsets, int bits) {
        return BetaTables.csiX40(bits <= 11 ? offsets.part2Index1 : offsets.part2Index2);
    }
}
