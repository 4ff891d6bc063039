package dev.ucimux.internal.tables;

/** TS 38.213 Tables 9.3-1 and 9.3-2, times 40, which makes every entry whole. Later indexes are reserved. */
public final class BetaTables {
    public static final int SCALE = 40;
    public static final int LAST_HARQ_ACK_INDEX = 20;
    public static final int LAST_CSI_INDEX = 18;

    private static final int[] HARQ_ACK = {
        40, 80, 100, 125, 160, 200, 250, 320, 400, 505, 635, 800, 1240, 2000, 3200, 5040, 24, 16, 8, 4, 2
    };
    private static final int[] CSI = {
        45, 50, 55, 65, 70, 80, 90, 100, 115, 125, 140, 160, 200, 250, 320, 400, 505, 635, 800
    };

    private BetaTables() {}

    /** Table 9.3-1, which also serves CG-UCI and UTO-UCI. */
    public static int harqAckX40(int index) {
        return HARQ_ACK[index];
    }

    /** Table 9.3-2. */
    public static int csiX40(int index) {
        return CSI[index];
    }
}
