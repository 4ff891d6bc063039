package dev.ucimux.internal.tables;

/**
 * UE processing times by numerology, in half symbols so that capability 2 stays whole. No data channel has mu 4, whose
 * places hold 0. Where a table ends before the numerology asked for, the next slower one answers.
 */
public final class ProcessingTimes {
    /** (2048 + 144) kappa: a symbol at mu 0, in Tc. */
    public static final int SYMBOL_TC = 140_288;

    /** 16 kappa: what the first symbol of each half millisecond lasts longer (TS 38.211 5.3.1). */
    public static final int LONG_PREFIX_TC = 1024;

    /** (2048 + 512) kappa / 4: a symbol with the extended cyclic prefix, which exists only at mu 2. */
    public static final int EXTENDED_SYMBOL_TC = 40_960;

    /** A millisecond: a slot at mu 0. */
    public static final int SUBFRAME_TC = 1_966_080;

    public static final int LAST_SIDELINK_MU = 3;
    public static final int LAST_CAPABILITY2_MU = 2;
    public static final int LAST_LOW_LATENCY_MU = 3;

    private static final int[] N1 = {16, 20, 34, 40, 0, 160, 320};
    private static final int[] N1_ADDITIONAL_DMRS = {26, 26, 40, 48, 0, 192, 384};
    private static final int N1_DMRS_ON_SYMBOL_12 = 28;
    private static final int[] N1_CAPABILITY2 = {6, 9, 18};
    private static final int[] N2 = {20, 24, 46, 72, 0, 288, 576};
    private static final int[] N_RELEASE = {20, 24, 44, 50, 0, 200, 400};
    private static final int[] N2_AND_N_CAPABILITY2 = {10, 11, 22};
    private static final int[] Z_LOW_LATENCY = {20, 26, 50, 86};
    private static final int[] Z1 = {44, 66, 88, 194, 0, 776, 1552};
    private static final int[] Z2 = {80, 144, 282, 304, 0, 1216, 2432};

    private static final int[] Z_PRIME_LOW_LATENCY = {16, 22, 42, 72};
    private static final int[] Z1_PRIME = {32, 60, 84, 170, 0, 680, 1360};
    private static final int[] Z2_PRIME = {74, 138, 280, 280, 0, 1120, 2240};
    private static final int[] N_SIDELINK = {28, 36, 56, 64};
    private static final int[] SLOWEST_BEAM_REPORT_SYMBOLS = {8, 28, 28, 56, 0, 224, 448};
    private static final int[] SLOWEST_BEAM_SWITCH_SYMBOLS = {0, 0, 336, 336, 0, 1344, 2688};
    private static final int[] BWP_SWITCH_TYPE1_SLOTS = {1, 2, 3, 6, 0, 20, 39};
    private static final int[] BWP_SWITCH_TYPE2_SLOTS = {3, 5, 9, 18, 0, 65, 129};

    private ProcessingTimes() {}

    /** TS 38.214 Tables 5.3-1 and 5.3-2. */
    public static int n1(int mu, boolean capability2, boolean additionalDmrs, boolean dmrsOnSymbol12) {
        if (capability2 && mu <= LAST_CAPABILITY2_MU) {
            return N1_CAPABILITY2[mu];
        }
        if (!additionalDmrs) {
            return N1[mu];
        }
        return mu == 0 && dmrsOnSymbol12 ? N1_DMRS_ON_SYMBOL_12 : N1_ADDITIONAL_DMRS[mu];
    }

    /** TS 38.214 Tables 6.4-1 and 6.4-2. */
    public static int n2(int mu, boolean capability2) {
        return capability2 && mu <= LAST_CAPABILITY2_MU ? N2_AND_N_CAPABILITY2[mu] : N2[mu];
    }

    /** N of TS 38.213 10.2. */
    public static int release(int mu, boolean capability2) {
        return capability2 && mu <= LAST_CAPABILITY2_MU ? N2_AND_N_CAPABILITY2[mu] : N_RELEASE[mu];
    }

    /** Z1 of TS 38.214 Table 5.4-1. */
    public static int zLowLatency(int mu) {
        return mu <= LAST_LOW_LATENCY_MU ? Z_LOW_LATENCY[mu] : Z1[mu];
    }

    /** Z1 of TS 38.214 Table 5.4-2. */
    public static int z1(int mu) {
        return Z1[mu];
    }

    /** Z2 of TS 38.214 Table 5.4-2. */
    public static int z2(int mu) {
        return Z2[mu];
    }

    /** Z3 of TS 38.214 Table 5.4-2, from X and KB in whole symbols. Z'3 is X. */
    public static int z3(int mu, int beamReportSymbols, int beamSwitchSymbols) {
        return mu < 2 ? Z1[mu] : Math.min(Z1[mu], 2 * (beamReportSymbols + beamSwitchSymbols));
    }

    /** Z'1 of TS 38.214 Table 5.4-1. */
    public static int zPrimeLowLatency(int mu) {
        return mu <= LAST_LOW_LATENCY_MU ? Z_PRIME_LOW_LATENCY[mu] : Z1_PRIME[mu];
    }

    /** Z'1 of TS 38.214 Table 5.4-2. */
    public static int z1Prime(int mu) {
        return Z1_PRIME[mu];
    }

    /** Z'2 of TS 38.214 Table 5.4-2. */
    public static int z2Prime(int mu) {
        return Z2_PRIME[mu];
    }

    /** N of TS 38.213 Table 16.5-1. */
    public static int sidelink(int mu) {
        return N_SIDELINK[mu];
    }

    /** The largest {@code beamReportTiming} that a UE can report, in whole symbols. */
    public static int slowestBeamReport(int mu) {
        return SLOWEST_BEAM_REPORT_SYMBOLS[mu];
    }

    /** The largest {@code beamSwitchTiming} that a UE can report, in whole symbols. */
    public static int slowestBeamSwitch(int mu) {
        return SLOWEST_BEAM_SWITCH_SYMBOLS[mu];
    }

    /** d2,2 in Tc (TS 38.133 8.6.2). */
    public static int bwpSwitchTc(int mu, int type) {
        return (type == 1 ? BWP_SWITCH_TYPE1_SLOTS[mu] : BWP_SWITCH_TYPE2_SLOTS[mu]) * (SUBFRAME_TC >> mu);
    }

    /** T_switch in Tc, rounded up. */
    public static int switchingGapTc(int microseconds) {
        return (microseconds * SUBFRAME_TC + 999) / 1000;
    }
}
