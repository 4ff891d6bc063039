package dev.ucimux.sim.internal.board;

/** What can be made to go wrong on a simulated board. */
public enum Fault {
    /** The fabric and its interconnect are reset at once. */
    RESET,
    /** Memory stops answering for a time. */
    STALL,
    /** One beat of the next read burst gets SLVERR, and noise for data. */
    READ_ERROR,
    /** The next write burst gets SLVERR, and leaves noise in memory. */
    WRITE_ERROR,
    /** The first word of the next write burst is stored with a wrong tag, and no error. */
    CORRUPTION
}
