package dev.ucimux.internal.coverage;

import dev.ucimux.model.Reason;
import java.util.Set;

/** The rows of docs/conformance.md, in its order, each with the refusals that it can give. */
public enum Rule {
    // Arithmetic
    CRC_LENGTH,
    SYMBOL_TIMES,
    EXTENDED_PREFIX,

    // Resources before multiplexing
    CONFIG_OF_PRIORITY,
    SUBSLOT_OFFSET,
    RESOURCE_SET(Reason.NO_RESOURCE_SET),
    PRI(Reason.NO_RESOURCE_FOR_PRI),
    PRI_WITH_CCE,
    SPS_LIST(Reason.NO_SPS_RESOURCE),
    N1_PUCCH_AN(Reason.NO_SPS_RESOURCE),
    ASSUMED_SIZE,
    REPORT_RANK,
    CSI_RESOURCES,
    MULTI_CSI,
    REPEATS,

    // The set Q
    SIMULTANEOUS_CSI,
    CSI_EXCLUDED,
    NEGATIVE_SR_EXCLUDED,

    // Rounds
    SIDELINK_ROUND,
    REPETITION_ROUND,
    REPETITIONS_TOGETHER(Reason.REPETITIONS_START_TOGETHER),
    MERGE_LOOP,
    MERGED_ON_REPETITION(Reason.MERGED_OVERLAPS_REPETITION),
    BOUND_FOR_PUSCH,
    PAIR_WITH_REPETITION,
    PAIR_CANNOT_JOIN(Reason.SEVERAL_CODEBOOKS),
    MIXED_ENTRY,
    MIXED_LANDS_CLEAR(Reason.MERGED_OVERLAPS_REPETITION, Reason.MIXED_PRIORITY_OVERLAP),
    SIDELINK_AGAIN,

    // Merging a group
    TWO_CODEBOOKS(Reason.SEVERAL_CODEBOOKS),
    CSI_DROPPED_IN_GROUP,
    ACK_WITH_CSI,
    ONE_REPORT,
    BETTER_REPORT,
    MULTI_CSI_AGAIN,
    ACK_WITH_SR_BITS,
    FORMAT0_ACK_WITH_SR,
    FORMAT1_ACK_WITH_SR,
    SRS_ALONE,
    NEGATIVE_SRS_ALONE,
    LEAVES_SUBSLOT(Reason.LEAVES_SUBSLOT),

    // Payload of a PUCCH
    CAPACITY,
    FEWEST_PRBS,
    INTERLACES,
    MIXED_PRBS,
    PART2_LEVELS,
    PART2_OMITTED,
    REPORTS_OMITTED,
    LONE_REPORT,
    IDLE,
    CYCLIC_SHIFT,

    // Choice of PUSCH
    BESIDE,
    MSG3,
    NO_CANDIDATE,
    POOLS_OVERLAP(Reason.CORESET_POOLS_OVERLAP),
    REPETITION_CANCELS,
    SR_CANCELS,
    CG_UCI_CANCELLED,
    MIXED_ON_PUSCH(Reason.MIXED_PRIORITY_OVERLAP),
    SINGLE_SYMBOLS(Reason.SINGLE_SYMBOL_REPETITIONS),
    TWO_APERIODIC(Reason.SEVERAL_APERIODIC_CSI),
    BEST_CANDIDATE,
    UCI_MOVES,

    // Between priorities
    PUSCH_CANCELS_PUSCH,
    PUCCH_CANCELS_PUSCH,
    CG_UCI_ACROSS,
    ACK_CROSSES,
    PUCCH_CANCELLED,
    SCHEDULED_OVER(Reason.SCHEDULED_OVER_HIGH_PRIORITY),
    TWO_CODEBOOKS_ON_PUSCH(Reason.SEVERAL_CODEBOOKS),
    SIDELINK_ON_PUSCH(Reason.SIDELINK_OVERLAPS_CSI),

    // PUCCHs that are not expected
    FORMAT4_PAYLOAD(Reason.FORMAT4_PAYLOAD),
    TOO_MANY_PUCCHS(Reason.TOO_MANY_PUCCHS),
    TWO_LONG_PUCCHS(Reason.TWO_LONG_PUCCHS),

    // UCI on a PUSCH
    OFFSETS_OF_GRANT,
    OFFSETS_OF_PRIORITY,
    CROSS_PRIORITY_BETA,
    ACK_BETA,
    CSI_BETA,
    CODE_BLOCKS,
    PTRS_AND_CBG,
    TB_OVER_SLOTS,
    REPETITION_TYPE_B,
    LOW_ACK_PLACE,
    HIGH_ACK_PLACE,
    ACK_SYMBOLS,
    RESERVED,
    GRANT_UCI,
    PART1_SYMBOLS,
    PART2_WITH_UL_SCH,
    PART2_WITHOUT_UL_SCH,
    ACK_PADDED,

    // Timeline
    GROUP,
    SURVIVORS_GROUP,
    ON_ITS_OWN,
    SLACK,
    PROC1,
    D11_TYPE_A,
    D11_TYPE_B,
    SPS_TIMELINE,
    SIDELINK_PROC1,
    RELEASE,
    PROC2,
    PROC2_SWITCHING,
    PROC2_WITHOUT_PUSCH,
    CSI_TIME,
    CSI_SWITCHING_AND_Z3,
    CSI_UPDATE,
    NO_TIMES,
    CANCEL_TIME,

    // What is listed as dropped
    SR_LISTED,
    REPORT_LISTED,
    CHANNEL_LISTED,
    PART2_LISTED;

    @SuppressWarnings("ImmutableEnumChecker") // Set.of
    private final Set<Reason> refusals;

    Rule(Reason... refusals) {
        this.refusals = Set.of(refusals);
    }

    public boolean gives(Reason reason) {
        return refusals.contains(reason);
    }
}
