package dev.ucimux.fpga.internal.abi;

/** The format of the two rings in memory. Both hold little-endian 64-bit words. */
public final class Rings {
    public static final int ADDRESS_BITS = 40;
    public static final int PAGE_BITS = 12;
    public static final int PAGE_NUMBER_BITS = ADDRESS_BITS - PAGE_BITS;

    /** Positions count words and wrap at this width, which is more than a ring needs, so full differs from empty. */
    public static final int POSITION_BITS = 20;

    public static final int POSITION_MASK = (1 << POSITION_BITS) - 1;
    public static final int SMALLEST_ORDER = 9;
    public static final int LARGEST_ORDER = POSITION_BITS - 1;

    /** AXI3's longest burst. None crosses a multiple of it, so none crosses 4 KB or the end of a ring. */
    public static final int BURST_WORDS = 16;

    /** A frame word precedes each request record: this mark in its upper half, and the record's length. */
    public static final int FRAME_MARK = 0x55434946;

    public static final int FRAME_LENGTH_OFFSET = 16;
    public static final int FRAME_LENGTH_BITS = 16;

    private Rings() {}

    public static long frame(int words) {
        return (long) FRAME_MARK << Integer.SIZE | (long) words << FRAME_LENGTH_OFFSET;
    }
}
