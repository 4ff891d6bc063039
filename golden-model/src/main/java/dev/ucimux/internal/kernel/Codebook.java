package dev.ucimux.internal.kernel;

import dev.ucimux.internal.records.Resource;
import dev.ucimux.internal.records.SlotRequest;
import dev.ucimux.internal.records.UeContext;
import dev.ucimux.model.Reason;

/** The slot's HARQ-ACK, and the resource for a payload that includes it (TS 38.213 9.2.1 and 9.2.3). */
final class Codebook {
    /** 0 if the slot has none. */
    int bits;

    boolean sps;
    private final SlotState slot;
    private int pri;

    Codebook(SlotState slot) {
        this.slot = slot;
    }

    void begin() {
        SlotRequest.HarqAck harqAck = slot.request.harqAcks[0];
        boolean present = slot.request.harqAckCount > 0;
        bits = present ? harqAck.bits : 0;
        sps = present && harqAck.sps;
        pri = present ? harqAck.pri : 0;
    }

    void ownResource(Resource resource) {
        int firstRow = sps ? UeContext.SPS_ROW : rowInSet0();
        boolean setExists = bits <= 2 ? sps || slot.ue.set0Size > 0 : hasSetFor(bits);
        take(bits <= 2 ? firstRow : rowAfterSet0(bits), setExists, resource);
    }

    /** For a payload that set 0 cannot carry. */
    void resourceFor(int payload, Resource resource) {
        take(rowAfterSet0(payload), hasSetFor(payload), resource);
    }

    private void take(int row, boolean setExists, Resource resource) {
        resource.copyFrom(slot.ue.harqAck[row]);
        Reason reason = sps ? Reason.NO_SPS_RESOURCE : setExists ? Reason.NO_RESOURCE_FOR_PRI : Reason.NO_RESOURCE_SET;
        slot.refuseIf(!setExists || resource.symbols == 0, reason);
    }

    private int rowInSet0() {
        int size = slot.ue.set0Size;
        if (size <= 8) {
            return pri;
        }
        SlotRequest.HarqAck harqAck = slot.request.harqAcks[0];
        int longRuns = size % 8;
        int run = size / 8 + (pri < longRuns ? 1 : 0);
        int withinRun = Math.min(harqAck.firstCce * run / harqAck.coresetCces, 3);
        return Math.min(withinRun + pri * run + (pri < longRuns ? 0 : longRuns), UeContext.SET1_ROW - 1);
    }

    private int rowAfterSet0(int payload) {
        UeContext.PayloadLimits limits = limits();
        int later = payload <= limits.second ? 0 : payload <= limits.third ? 1 : 2;
        return sps ? UeContext.SPS_ROW + 1 + later : UeContext.SET1_ROW + (8 * later | pri);
    }

    private boolean hasSetFor(int payload) {
        UeContext.PayloadLimits limits = limits();
        return payload <= limits.second || payload <= limits.third || payload <= limits.fourth;
    }

    private UeContext.PayloadLimits limits() {
        return sps ? slot.ue.spsList : slot.ue.sets;
    }
}
