package dev.ucimux.sim.stimulus;

/** What random stimulus aims at. */
public enum Mix {
    /** Edges, limits, long merge chains and all that a UE does not expect. */
    CORNERS,
    /**
     * Everyday traffic, for benchmarks: HARQ-ACK for 1 to 4 PDSCHs, an SR occasion in half of the slots, one CSI report
     * in a third, one PUSCH in a third, and all times given.
     */
    TYPICAL
}
