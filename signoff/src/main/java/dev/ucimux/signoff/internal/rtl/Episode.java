package dev.ucimux.signoff.internal.rtl;

import dev.ucimux.fpga.internal.BlockException;
import dev.ucimux.fpga.internal.abi.Layouts;
import dev.ucimux.kernel.Profile;
import dev.ucimux.sim.internal.board.Bench;
import dev.ucimux.sim.internal.board.Fabric;
import dev.ucimux.sim.internal.board.Memory;
import dev.ucimux.sim.internal.board.Sequence;
import dev.ucimux.sim.internal.board.Traffic;
import dev.ucimux.sim.internal.verilator.VerilatedCore;
import java.nio.LongBuffer;
import java.nio.file.Path;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/** A short run of the top level from power-up. It is the same each time that it is played. */
public record Episode(
        Profile profile, Layouts layouts, Stimulus stimulus, int round, int ringOrder, Traffic traffic, long seed) {
    private static final int LONGEST_LATENCY = 40;

    /** What a checker found, if anything. The cycles are counted only without a complaint. */
    public record Outcome(long cycles, Optional<String> complaint) {}

    public Outcome play(Path library, Consumer<VerilatedCore> before, Consumer<VerilatedCore> after) {
        SplittableRandom random = new SplittableRandom(seed);
        // Stalls are for the shell, and only cost time in the data path.
        boolean erratic =
                stimulus.sequence != Sequence.EXCHANGE || (stimulus != Stimulus.RING_WRAP && random.nextInt(3) == 0);
        Memory memory = new Memory(
                LongBuffer.allocate(2 << ringOrder), 1 + random.nextInt(LONGEST_LATENCY), erratic, random.nextLong());
        try (VerilatedCore model = Fabric.powerUp(library, memory)) {
            before.accept(model);
            Bench bench = new Bench(model, profile, layouts, memory);
            stimulus.sequence.run(bench, traffic);
            after.accept(model);
            return new Outcome(bench.cycles(), Optional.empty());
        } catch (BlockException e) {
            return new Outcome(0, Optional.of(String.valueOf(e.getMessage())));
        }
    }

    public String name() {
        return stimulus.label() + ", round " + round;
    }
}
