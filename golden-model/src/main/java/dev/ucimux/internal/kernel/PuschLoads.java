package dev.ucimux.internal.kernel;

/** The UCI that has moved from PUCCHs to PUSCHs. */
final class PuschLoads {
    /** The set of the PUSCH that has the HARQ-ACK. */
    int withHarqAck;
    /** For each PUSCH, the reports on it. */
    final int[] reports;
    /** The reports that still have each level of their Part 2. */
    int keptShared;

    int keptFirst;
    int keptSecond;
    boolean anyPart2;

    PuschLoads(int puschs) {
        reports = new int[puschs];
    }

    void begin() {
        withHarqAck = 0;
        keptShared = 0;
        keptFirst = 0;
        keptSecond = 0;
        anyPart2 = false;
        for (int row = 0; row < reports.length; row++) {
            reports[row] = 0;
        }
    }

    void addReports(int pusch, PucchPayload payload) {
        for (int row = 0; row < reports.length; row++) {
            reports[row] |= Bits.has(pusch, row) ? payload.keptReports : 0;
        }
        keptShared |= payload.keptShared;
        keptFirst |= payload.keptFirst;
        keptSecond |= payload.keptSecond;
        anyPart2 |= payload.part2Bits > 0;
    }
}
