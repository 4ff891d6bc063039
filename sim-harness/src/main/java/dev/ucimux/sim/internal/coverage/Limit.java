package dev.ucimux.sim.internal.coverage;

import dev.ucimux.model.Reason;

/** A limit of the profile or of the records, in the order in which a slot is held to them. */
public enum Limit {
    HARQ_ACKS(Reason.HARQ_ACK_LIMIT),
    SRS(Reason.SR_LIMIT),
    CSI_REPORTS(Reason.CSI_LIMIT),
    PUSCHS(Reason.PUSCH_LIMIT),
    RECEPTIONS(Reason.RECEPTION_LIMIT),
    TIMING_ADVANCE(Reason.RECORD_LIMIT),
    PART2_LEVELS(Reason.RECORD_LIMIT),
    EARLIEST_RECEPTION(Reason.RECORD_LIMIT),
    LATEST_RECEPTION(Reason.RECORD_LIMIT);

    private final Reason refusal;

    Limit(Reason refusal) {
        this.refusal = refusal;
    }

    public Reason refusal() {
        return refusal;
    }
}
