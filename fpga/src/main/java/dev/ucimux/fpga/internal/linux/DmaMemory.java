package dev.ucimux.fpga.internal.linux;

import java.nio.LongBuffer;

/** Memory that the block reaches past the processor's caches. Places and counts are in words. */
public interface DmaMemory {
    LongBuffer words();

    /** Makes what the processor wrote visible to the block, ahead of any later register write. */
    void flush(int from, int count);

    /** Makes what the block wrote visible to the processor. */
    void invalidate(int from, int count);
}
