package dev.ucimux.model;

import static dev.ucimux.model.Checks.oneOf;
import static dev.ucimux.model.Checks.range;
import static dev.ucimux.model.Checks.require;
import static dev.ucimux.model.Checks.size;

import dev.ucimux.internal.tables.BetaTables;
import java.util.List;

/** The ranges of the settings for UCI on PUSCH, named as in TS 38.331. */
final class BetaChecks {
    private static final int LAST_BETA_INDEX = 31;

    private BetaChecks() {}

    static void check(BetaOffsets offsets) {
        harqAckBeta("betaOffsetACK-Index1", offsets.ackIndex1());
        harqAckBeta("betaOffsetACK-Index2", offsets.ackIndex2());
        harqAckBeta("betaOffsetACK-Index3", offsets.ackIndex3());
        csiBeta("betaOffsetCSI-Part1-Index1", offsets.csiPart1Index1());
        csiBeta("betaOffsetCSI-Part1-Index2", offsets.csiPart1Index2());
        csiBeta("betaOffsetCSI-Part2-Index1", offsets.csiPart2Index1());
        csiBeta("betaOffsetCSI-Part2-Index2", offsets.csiPart2Index2());
    }

    static void check(UciOnPusch uci) {
        choices("betaOffsets", uci.betaOffsets());
        oneOf("scaling", uci.scalingX100(), 50, 65, 80, 100);
    }

    static void check(ConfiguredGrantConfig grant) {
        grant.betaOffsetCgUci().ifPresent(index -> harqAckBeta("betaOffsetCG-UCI", index));
        grant.betaOffsetUtoUci().ifPresent(index -> harqAckBeta("betaOffsetUTO-UCI", index));
        size("cg-betaOffsetsCrossPri0", grant.crossPriority().priority0(), 0, 1);
        size("cg-betaOffsetsCrossPri1", grant.crossPriority().priority1(), 0, 1);
    }

    static void check(CrossPriorityOffsets offsets) {
        harqAckBeta("[0]", offsets.index1());
        harqAckBeta("[1]", offsets.index2());
        harqAckBeta("[2]", offsets.index3());
    }

    static void check(CrossPriorityLists lists) {
        choices("betaOffsetsCrossPri0", lists.priority0());
        choices("betaOffsetsCrossPri1", lists.priority1());
    }

    private static void choices(String field, List<?> offsets) {
        int count = offsets.size();
        require(count != 3 && count <= 4, field, "has " + count + " entries, not 1, 2 or 4");
    }

    private static void harqAckBeta(String field, int index) {
        range(field, index, 0, LAST_BETA_INDEX);
        require(index <= BetaTables.LAST_HARQ_ACK_INDEX, field, index + " is reserved in TS 38.213 Table 9.3-1");
    }

    private static void csiBeta(String field, int index) {
        range(field, index, 0, LAST_BETA_INDEX);
        require(index <= BetaTables.LAST_CSI_INDEX, field, index + " is reserved in TS 38.213 Table 9.3-2");
    }
}
