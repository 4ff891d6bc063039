package dev.ucimux.internal.records;

import dev.ucimux.internal.hw.Rows;
import dev.ucimux.internal.hw.Wire;
import dev.ucimux.internal.tables.BetaTables;
import dev.ucimux.internal.tables.UciSizes;

/** The configure record: one UE's configuration. */
public final class UeContext {
    /** Where the rows of {@link #harqAck} start: 32 for set 0, 8 for each later set, then one for each SPS entry. */
    public static final int SET1_ROW = 32;

    public static final int SPS_ROW = SET1_ROW + 3 * 8;

    /** Where the rows of {@link #betas} start: one for each indicator value, again for DCI 0_2, then one. */
    public static final int DCI_0_2_ROW = 4;

    public static final int CONFIGURED_GRANT_ROW = 8;

    @Wire(max = 6, doc = "numerology of the PUCCH cell")
    public int mu;

    @Wire(doc = "simultaneousHARQ-ACK-CSI, on any format")
    public boolean simultaneous;

    @Wire(doc = "processingType2Enabled for PDSCH")
    public boolean pdschCapability2;

    @Wire(doc = "processingType2Enabled for PUSCH")
    public boolean puschCapability2;

    @Wire(max = 32, doc = "resources in set 0")
    public int set0Size;

    @Wire(min = 50, max = 100, doc = "scaling times 100")
    public int alphaX100 = 100;

    @Wire(min = 50, max = 100, doc = "scalingDCI-0-2 times 100")
    public int alphaDci02X100 = 100;

    @Wire(doc = "cg-UCI-Multiplexing")
    public boolean cgUciMultiplexing;

    @Wire(max = BetaTables.LAST_HARQ_ACK_INDEX, doc = "betaOffsetCG-UCI")
    public int cgUciIndex;

    @Wire(max = BetaTables.LAST_HARQ_ACK_INDEX, doc = "betaOffsetUTO-UCI")
    public int utoUciIndex;

    @Wire
    public final PayloadLimits sets = new PayloadLimits();

    @Wire
    public final PayloadLimits spsList = new PayloadLimits();

    /** The multi-CSI list by capacity; a list of one has it twice. */
    @Wire
    public final Resource multiCsiSmall = new Resource();

    @Wire
    public final Resource multiCsiLarge = new Resource();

    @Rows
    public final Resource[] harqAck = Filled.with(new Resource[SPS_ROW + 4], Resource::new);

    /** By schedulingRequestResourceId less 1. */
    @Rows
    public final Resource[] srs = Filled.with(new Resource[8], Resource::new);

    /** By reportConfigId. */
    @Rows
    public final Report[] reports = Filled.with(new Report[48], Report::new);

    @Rows
    public final Betas[] betas = Filled.with(new Betas[CONFIGURED_GRANT_ROW + 1], Betas::new);

    /** The largest payloads of the resource sets, or the SPS entries, after the first. */
    public static final class PayloadLimits {
        private static final String DOC = "largest payload; 0 if not configured";

        @Wire(max = UciSizes.MAX_BITS, doc = DOC)
        public int second;

        @Wire(max = UciSizes.MAX_BITS, doc = DOC)
        public int third;

        @Wire(max = UciSizes.MAX_BITS, doc = DOC)
        public int fourth;
    }

    /** A CSI report on PUCCH. */
    public static final class Report {
        @Wire
        public final Resource resource = new Resource();

        @Wire(doc = "semi-persistent, not periodic")
        public boolean semiPersistent;

        @Wire(doc = "carries L1-RSRP or L1-SINR")
        public boolean beamReport;

        @Wire(max = 31, doc = "serving cell reported on")
        public int cell;
    }

    /** One BetaOffsets. */
    public static final class Betas {
        @Wire(max = BetaTables.LAST_HARQ_ACK_INDEX, doc = "betaOffsetACK-Index1")
        public int ackIndex1;

        @Wire(max = BetaTables.LAST_HARQ_ACK_INDEX, doc = "betaOffsetACK-Index2")
        public int ackIndex2;

        @Wire(max = BetaTables.LAST_HARQ_ACK_INDEX, doc = "betaOffsetACK-Index3")
        public int ackIndex3;

        @Wire(max = BetaTables.LAST_CSI_INDEX, doc = "betaOffsetCSI-Part1-Index1")
        public int part1Index1;

        @Wire(max = BetaTables.LAST_CSI_INDEX, doc = "betaOffsetCSI-Part1-Index2")
        public int part1Index2;

        @Wire(max = BetaTables.LAST_CSI_INDEX, doc = "betaOffsetCSI-Part2-Index1")
        public int part2Index1;

        @Wire(max = BetaTables.LAST_CSI_INDEX, doc = "betaOffsetCSI-Part2-Index2")
        public int part2Index2;
    }
}
