package dev.ucimux.sim.internal.verilator;

import java.util.random.RandomGenerator;

/** When one end of a stream pauses: spells of full rate, of light and heavy stalling, and stops that fill the block. */
public final class Stalls {
    private static final int[] PERCENT_STALLED = {0, 0, 0, 10, 10, 50, 80, 100};
    private static final int LONGEST_SPELL = 500;

    private final RandomGenerator random;
    private int percent;
    private int cyclesLeft;

    public Stalls(RandomGenerator random) {
        this.random = random;
    }

    public boolean next() {
        if (cyclesLeft-- == 0) {
            percent = PERCENT_STALLED[random.nextInt(PERCENT_STALLED.length)];
            cyclesLeft = random.nextInt(LONGEST_SPELL);
        }
        return random.nextInt(100) < percent;
    }
}
