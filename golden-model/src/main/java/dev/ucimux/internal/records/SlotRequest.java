package dev.ucimux.internal.records;

import dev.ucimux.internal.hw.Rows;
import dev.ucimux.internal.hw.Wire;
import dev.ucimux.internal.tables.UciSizes;
import dev.ucimux.kernel.Profile;
import dev.ucimux.model.CsiDelay;
import dev.ucimux.model.Grant;

/** The request record: one slot. The layout is the same for every profile; a block drops the rows it cannot hold. */
public final class SlotRequest {
    public static final int MOST_REPORTS = 15;
    public static final int MOST_PUSCHS = 15;
    public static final int MOST_RECEPTIONS = 127;
    public static final int MOST_LEVELS = 511;
    public static final int MOST_TIMING_ADVANCE_TC = (1 << 30) - 1;

    /** A trigger state has up to 16 reports (TS 38.331). */
    public static final int MOST_PUSCH_CSI_BITS = 16 * UciSizes.MAX_BITS;

    public static final int LEVELS_PER_PUSCH = 32;

    @Wire(max = 1, doc = "rows of harqAcks")
    public int harqAckCount;

    @Wire(max = MOST_RECEPTIONS, doc = "rows of receptions")
    public int receptionCount;

    @Wire(max = MOST_REPORTS, doc = "rows of reports")
    public int reportCount;

    @Wire(max = MOST_PUSCHS, doc = "rows of puschs")
    public int puschCount;

    @Wire(max = MOST_LEVELS, doc = "rows of levels")
    public int levelCount;

    @Wire(max = 63, doc = "the PUCCH slot within its subframe")
    public int slot;

    @Wire(doc = "some value did not fit its field")
    public boolean truncated;

    @Wire(max = 255, doc = "bit n: SR resource n + 1 has an occasion")
    public int srOccasions;

    @Wire(max = 255, doc = "bit n: that SR is positive")
    public int srPositive;

    @Wire(max = MOST_TIMING_ADVANCE_TC, doc = "timing advance in Tc")
    public int timingAdvanceTc;

    @Rows("harqAckCount")
    public final HarqAck[] harqAcks = {new HarqAck()};

    @Rows("receptionCount")
    public final Reception[] receptions;

    @Rows("reportCount")
    public final Report[] reports;

    @Rows("puschCount")
    public final Pusch[] puschs;

    @Rows("levelCount")
    public final Level[] levels;

    public SlotRequest(Profile profile) {
        receptions = Filled.with(new Reception[profile.receptions()], Reception::new);
        reports = Filled.with(new Report[profile.csiReports()], Report::new);
        puschs = Filled.with(new Pusch[profile.puschs()], Pusch::new);
        levels = Filled.with(new Level[profile.puschs() * LEVELS_PER_PUSCH], Level::new);
    }

    /** A HARQ-ACK codebook. */
    public static final class HarqAck {
        @Wire(min = 1, max = UciSizes.MAX_BITS, doc = "codebook size")
        public int bits = 1;

        @Wire(doc = "acknowledges only SPS receptions")
        public boolean sps;

        @Wire(max = 7, doc = "PUCCH resource indicator")
        public int pri;

        @Wire(max = 134, doc = "first CCE of the last DCI")
        public int firstCce;

        @Wire(min = 1, max = 135, doc = "CCEs in its CORESET")
        public int coresetCces = 1;
    }

    /** A PDSCH, its PDCCH, or both. A PDCCH alone is a release. */
    public static final class Reception {
        @Wire(doc = "pdsch is given")
        public boolean hasPdsch;

        @Wire(doc = "pdcch is given")
        public boolean hasPdcch;

        @Wire(doc = "PDSCH mapping type B")
        public boolean mappingTypeB;

        @Wire(doc = "PDSCH processing capability 2")
        public boolean capability2;

        @Wire(doc = "additional DM-RS")
        public boolean additionalDmrs;

        @Wire(doc = "additional DM-RS on symbol 12")
        public boolean dmrsOnSymbol12;

        @Wire
        public final Occasion pdsch = new Occasion();

        @Wire
        public final Occasion pdcch = new Occasion();
    }

    /** A CSI report due on PUCCH. */
    public static final class Report {
        @Wire(max = 47, doc = "reportConfigId")
        public int id;

        @Wire(min = 1, max = UciSizes.MAX_BITS, doc = "Part 1")
        public int part1Bits = 1;

        @Wire(max = UciSizes.MAX_BITS, doc = "Part 2, wideband or group 0")
        public int sharedBits;

        @Wire(max = UciSizes.MAX_BITS, doc = "Part 2, even subbands or group 1, or all of it")
        public int firstBits;

        @Wire(max = UciSizes.MAX_BITS, doc = "Part 2, odd subbands or group 2")
        public int secondBits;
    }

    /** A PUSCH. */
    public static final class Pusch {
        @Wire
        public final Occasion symbols = new Occasion();

        @Wire(max = 31, doc = "serving cell")
        public int cell;

        @Wire(min = 1, max = 275, doc = "PRBs")
        public int prbs = 1;

        @Wire(max = Resource.ALL_SYMBOLS, doc = "bit n: symbol n has DM-RS")
        public int dmrsSymbols;

        @Wire(min = 1, max = 8, doc = "modulation order")
        public int qm = 1;

        @Wire(min = 1, max = 4, doc = "layers")
        public int layers = 1;

        @Wire(min = 1, max = 2047, doc = "code rate times 2048")
        public int codeRateX2048 = 1;

        @Wire(max = (1 << 21) - 1, doc = "sum of K_r; 0 without UL-SCH")
        public int codeBlockBits;

        @Wire(doc = "how it was granted")
        public Grant grant = Grant.DCI_0_0;

        @Wire(max = 3, doc = "beta_offset indicator")
        public int betaIndicator;

        @Wire(doc = "PUSCH processing capability 2")
        public boolean capability2;

        @Wire(doc = "its first symbol has only DM-RS")
        public boolean dmrsOnlyFirstSymbol;

        @Wire(max = 63, doc = "CG-UCI bits")
        public int cgUciBits;

        @Wire(max = 8, doc = "UTO-UCI bits")
        public int utoUciBits;

        @Wire(doc = "delay class of its aperiodic CSI")
        public CsiDelay csiDelay = CsiDelay.Z1;

        @Wire(doc = "pdcch is given")
        public boolean hasPdcch;

        @Wire
        public final Occasion pdcch = new Occasion();

        @Wire(max = MOST_PUSCH_CSI_BITS, doc = "Part 1 of all of its own reports")
        public int part1Bits;

        @Wire(max = MOST_LEVELS, doc = "the row of levels where their Part 2 starts")
        public int firstLevel;

        @Wire(max = 33, doc = "rows of levels that it has, best first")
        public int levelCount;
    }

    /** An omission level of the Part 2 of a PUSCH's own reports (TS 38.214 Table 5.2.3-1). */
    public static final class Level {
        @Wire(max = MOST_PUSCH_CSI_BITS, doc = "bits at this level")
        public int bits;
    }
}
