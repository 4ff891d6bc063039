package dev.ucimux.sim.internal.board;

import dev.ucimux.fpga.internal.BlockException;
import dev.ucimux.fpga.internal.abi.Layouts;
import dev.ucimux.fpga.internal.abi.Register;
import dev.ucimux.kernel.Profile;
import dev.ucimux.sim.internal.verilator.VerilatedCore;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.BooleanSupplier;

/** A started top level, and the checks that a {@link Sequence} makes of it. Each throws a {@link BlockException}. */
public final class Bench {
    /** Shorter than a co-simulation's, since a block with a planted fault often hangs. */
    private static final int PATIENCE_CYCLES = 15_000;

    final Profile profile;
    final Memory memory;
    final DmaLink link;
    final Fabric fabric;

    /** The model is from {@link Fabric#powerUp}, and stays the caller's to close. */
    public Bench(VerilatedCore model, Profile profile, Layouts layouts, Memory memory) {
        this.profile = profile;
        this.memory = memory;
        link = new DmaLink(model, layouts, memory, PATIENCE_CYCLES);
        fabric = link.fabric();
    }

    public long cycles() {
        return fabric.cycles();
    }

    int ringWords() {
        return memory.words.capacity() / 2;
    }

    /** Stops at the first wrong answer. */
    void exchange(Traffic traffic) {
        Iterator<long[]> expected = traffic.answers().iterator();
        link.exchange(traffic.records(), answer -> expectAnswer(answer, expected.next()));
    }

    /** Each record finds the block empty, so nothing hides an answer that comes too soon. */
    void exchangeOneByOne(Traffic traffic) {
        for (int i = 0; i < traffic.records().size(); i++) {
            exchange(new Traffic(
                    traffic.records().subList(i, i + 1), traffic.answers().subList(i, i + 1)));
        }
    }

    static void expectAnswers(List<long[]> answers, List<long[]> expected) {
        for (int i = 0; i < answers.size(); i++) {
            expectAnswer(answers.get(i), expected.get(i));
        }
    }

    void expect(Register register, long value) {
        int read = fabric.read(register);
        require(read == (int) value, "gave 0x%x for %s, not 0x%x".formatted(read, register, (int) value));
    }

    void await(Register register, int value) {
        await(() -> fabric.read(register) == value, register + " did not become " + value);
    }

    /** The condition must take cycles. */
    void await(BooleanSupplier condition, String otherwise) {
        for (long start = fabric.cycles(); !condition.getAsBoolean(); ) {
            require(fabric.cycles() - start < PATIENCE_CYCLES, "hung: " + otherwise);
        }
    }

    void idle(int cycles) {
        for (int i = 0; i < cycles; i++) {
            fabric.tick();
        }
    }

    static void require(boolean rule, String otherwise) {
        if (!rule) {
            throw new BlockException("the simulated block " + otherwise);
        }
    }

    private static void expectAnswer(long[] answer, long[] expected) {
        require(Arrays.equals(answer, expected), "gave an answer that differs from the kernel's");
    }
}
