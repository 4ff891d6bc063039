package dev.ucimux.internal.records;

import dev.ucimux.internal.hw.Rows;
import dev.ucimux.internal.hw.Wire;
import dev.ucimux.internal.tables.UciSizes;
import dev.ucimux.kernel.Profile;
import dev.ucimux.model.DropReason;
import dev.ucimux.model.Reason;

/** The result record. Rows of pucchs and groups belong to the entries of the final Q, in order of time. */
public final class SlotResult {
    /** HARQ-ACK, two CSI resources and every SR. */
    public static final int MOST_ENTRIES = 3 + Profile.MOST_OF_A_KIND;

    public static final int MOST_CSI_BITS = (1 << 16) - 1;
    public static final int MOST_Q_PRIME = (1 << 16) - 1;
    private static final int ENTRY_MASK = (1 << MOST_ENTRIES) - 1;

    @Wire(doc = "there is no outcome, and every later field is 0")
    public boolean refused;

    @Wire(doc = "why, if refused")
    public Reason reason = Reason.NO_RESOURCE_SET;

    @Wire(doc = "the request names an SR or a report that its context lacks; it is refused as record-limit")
    public boolean danglingId;

    @Wire(doc = "a timeline condition is not met")
    public boolean late;

    @Wire(max = 255, doc = "bit n: the condition numbered n lacks times in some group")
    public int unevaluated;

    @Wire(max = 255, doc = "rows of reports that follow")
    public int reportRows;

    @Wire(max = 255, doc = "rows of puschs that follow")
    public int puschRows;

    @Wire(max = ENTRY_MASK, doc = "rows of pucchs that follow")
    public int pucchRows;

    @Wire(max = ENTRY_MASK, doc = "rows of groups that follow")
    public int groupRows;

    @Wire(max = 255, doc = "bit n: positive SR n + 1 met HARQ-ACK on format 1")
    public int srsOnFormat0;

    @Wire(max = 255, doc = "bit n: it gave way to another SR")
    public int srsOutranked;

    @Wire(max = 255, doc = "bit n: it overlapped a PUSCH")
    public int srsOnPusch;

    @Rows("pucchRows")
    public final Pucch[] pucchs;

    @Rows("groupRows")
    public final Group[] groups;

    @Rows("puschRows")
    public final Pusch[] puschs;

    /** Best first. */
    @Rows("reportRows")
    public final Report[] reports;

    public SlotResult(Profile profile) {
        int entries = 3 + profile.srs();
        pucchs = Filled.with(new Pucch[entries], Pucch::new);
        groups = Filled.with(new Group[entries], Group::new);
        puschs = Filled.with(new Pusch[profile.puschs()], Pusch::new);
        reports = Filled.with(new Report[profile.csiReports()], Report::new);
    }

    /** A PUCCH that is sent. */
    public static final class Pucch {
        @Wire(max = 127, doc = "pucch-ResourceId")
        public int resourceId;

        @Wire(max = 4, doc = "PUCCH format")
        public int format;

        @Wire(max = 13, doc = "first symbol")
        public int start;

        @Wire(max = 14, doc = "symbols")
        public int length;

        @Wire(max = 16, doc = "PRBs used")
        public int prbs;

        @Wire(max = UciSizes.MAX_BITS, doc = "HARQ-ACK bits")
        public int harqAckBits;

        @Wire(max = 4, doc = "SR bits in the payload")
        public int srBits;

        @Wire(max = 8, doc = "id of the positive SR conveyed, or 0")
        public int positiveSr;

        @Wire(max = 255, doc = "bit n: carries row n of reports")
        public int reports;

        @Wire(max = MOST_CSI_BITS, doc = "CSI Part 1 bits")
        public int part1Bits;

        @Wire(max = MOST_CSI_BITS, doc = "CSI Part 2 bits")
        public int part2Bits;
    }

    /** The timeline conditions of an overlapping group. */
    public static final class Group {
        private static final String SLACK = "slack in Tc; 0 if not evaluated";

        @Wire(min = Integer.MIN_VALUE, max = Integer.MAX_VALUE, doc = SLACK)
        public int proc1SlackTc;

        @Wire(min = Integer.MIN_VALUE, max = Integer.MAX_VALUE, doc = SLACK)
        public int releaseSlackTc;

        @Wire(min = Integer.MIN_VALUE, max = Integer.MAX_VALUE, doc = SLACK + "; for proc2 or csi")
        public int grantSlackTc;

        @Wire(max = 255, doc = "bit n: the condition numbered n is evaluated")
        public int conditions;
    }

    /** What is coded with the formula of HARQ-ACK. */
    public enum Leading {
        HARQ_ACK,
        CG_UCI,
        UTO_UCI
    }

    /** What becomes of a PUSCH. */
    public static final class Pusch {
        @Wire(doc = "it is cancelled by a positive SR")
        public boolean cancelledBySr;

        @Wire(doc = "it is cancelled for its CG-UCI")
        public boolean cancelledForCgUci;

        @Wire(doc = "a level of Part 2 does not fit")
        public boolean part2Omitted;

        @Wire(max = UciSizes.MAX_BITS, doc = "HARQ-ACK bits")
        public int harqAckBits;

        @Wire(max = MOST_CSI_BITS, doc = "CSI Part 1 bits")
        public int part1Bits;

        @Wire(max = MOST_CSI_BITS, doc = "CSI Part 2 bits")
        public int part2Bits;

        @Wire(max = MOST_Q_PRIME, doc = "symbols reserved for HARQ-ACK")
        public int reserved;

        @Wire(doc = "what leading describes")
        public Leading leadingType = Leading.HARQ_ACK;

        @Wire
        public final Share leading = new Share();

        @Wire
        public final Share part1 = new Share();

        @Wire
        public final Share part2 = new Share();
    }

    /** One UCI type's share of a PUSCH. */
    public static final class Share {
        @Wire(max = 8191, doc = "beta offset times 40; 0 if the type is absent")
        public int betaX40;

        @Wire(max = MOST_Q_PRIME, doc = "modulation symbols per layer")
        public int qPrime;

        public void set(int beta, int symbols) {
            betaX40 = beta;
            qPrime = symbols;
        }
    }

    /** What becomes of a report that was due on PUCCH. */
    public static final class Report {
        @Wire(max = 63, doc = "reportConfigId")
        public int id;

        @Wire(doc = "all of it, or some of its Part 2, is not sent")
        public boolean dropped;

        @Wire(doc = "why, if dropped")
        public DropReason reason = DropReason.CSI_OUTRANKED;
    }
}
