package dev.ucimux.model;

/** Why a slot has no outcome. */
public enum Reason {
    /** No resource set holds the payload (TS 38.213 9.2.1). */
    NO_RESOURCE_SET("no-resource-set", Status.UNEXPECTED),
    /** The PRI points past the end of the set (9.2.3). */
    NO_RESOURCE_FOR_PRI("no-resource-for-pri", Status.UNEXPECTED),
    /** No SPS resource holds the payload (9.2.1, 9.2.3). */
    NO_SPS_RESOURCE("no-sps-resource", Status.UNEXPECTED),
    /** A PUCCH overlaps two PUSCHs with aperiodic CSI (9). */
    SEVERAL_APERIODIC_CSI("several-aperiodic-csi", Status.UNEXPECTED),
    /** Over 115 bits on format 4 (TS 38.214 5.2.4). */
    FORMAT4_PAYLOAD("format4-payload", Status.UNEXPECTED),
    /** More than two PUCCHs would be sent (TS 38.213 9.2). */
    TOO_MANY_PUCCHS("too-many-pucchs", Status.UNEXPECTED),
    /** Two PUCCHs would be sent, neither of format 0 or 2 (9.2). */
    TWO_LONG_PUCCHS("two-long-pucchs", Status.UNEXPECTED),
    SR_LIMIT("sr-limit", Status.OVER_LIMIT),
    CSI_LIMIT("csi-limit", Status.OVER_LIMIT),
    PUSCH_LIMIT("pusch-limit", Status.OVER_LIMIT),
    RECEPTION_LIMIT("reception-limit", Status.OVER_LIMIT),
    /** A value does not fit its field in the block's request record. */
    RECORD_LIMIT("record-limit", Status.OVER_LIMIT);

    private final String code;
    private final Status status;

    Reason(String code, Status status) {
        this.code = code;
        this.status = status;
    }

    /** The stable name in files. */
    public String code() {
        return code;
    }

    /** The status that goes with this reason. */
    public Status status() {
        return status;
    }
}
