package dev.ucimux.sim.stimulus;

import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;

/** A generator that answers {@code nextInt(bound)} and nothing else. */
record ScriptedChoices(IntUnaryOperator choice) implements RandomGenerator {
    @Override
    public int nextInt(int bound) {
        return choice.applyAsInt(bound);
    }

    @Override
    public long nextLong() {
        throw new AssertionError("a choice was not made through nextInt(bound)");
    }
}
