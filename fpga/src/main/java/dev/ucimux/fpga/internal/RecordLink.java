package dev.ucimux.fpga.internal;

import java.util.List;

/** A way to a block's streams. A record is its 64-bit words. */
public interface RecordLink extends AutoCloseable {
    /** Sends the records in order, and returns the answer to each. */
    List<long[]> exchange(List<long[]> records);

    @Override
    void close();
}
