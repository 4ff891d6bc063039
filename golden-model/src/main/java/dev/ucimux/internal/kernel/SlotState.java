package dev.ucimux.internal.kernel;

import dev.ucimux.internal.records.SlotRequest;
import dev.ucimux.internal.records.SlotResult;
import dev.ucimux.internal.records.UeContext;
import dev.ucimux.kernel.Profile;
import dev.ucimux.model.Reason;

/** The records of the slot being decided, and the first reason, if any, why it has no outcome. */
final class SlotState {
    UeContext ue = new UeContext();
    SlotRequest request;
    SlotResult result;
    boolean refused;
    Reason reason = Reason.NO_RESOURCE_SET;
    boolean danglingId;

    SlotState(Profile profile) {
        request = new SlotRequest(profile);
        result = new SlotResult(profile);
    }

    void begin(UeContext context, SlotRequest slotRequest, SlotResult slotResult) {
        ue = context;
        request = slotRequest;
        result = slotResult;
        refused = false;
        reason = Reason.NO_RESOURCE_SET;
        danglingId = false;
    }

    /** The rest of the procedure still runs, as hardware does, but its outcome is not reported. */
    void refuseIf(boolean condition, Reason why) {
        if (condition && !refused) {
            refused = true;
            reason = why;
        }
    }
}
