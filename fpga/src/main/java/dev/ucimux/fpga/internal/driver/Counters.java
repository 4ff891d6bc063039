package dev.ucimux.fpga.internal.driver;

import dev.ucimux.fpga.FpgaCounter;
import java.util.concurrent.atomic.AtomicLongArray;

/** One engine's counts. */
@SuppressWarnings("EnumOrdinal")
public final class Counters {
    private final AtomicLongArray values = new AtomicLongArray(FpgaCounter.values().length);

    /** Returns the new count. */
    long add(FpgaCounter counter, long amount) {
        return values.addAndGet(counter.ordinal(), amount);
    }

    public long get(FpgaCounter counter) {
        return values.get(counter.ordinal());
    }
}
