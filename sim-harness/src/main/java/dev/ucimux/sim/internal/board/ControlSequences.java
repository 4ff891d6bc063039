package dev.ucimux.sim.internal.board;

import static dev.ucimux.sim.internal.board.Bench.require;

import dev.ucimux.fpga.internal.abi.Code;
import dev.ucimux.fpga.internal.abi.Identity;
import dev.ucimux.fpga.internal.abi.Register;
import dev.ucimux.fpga.internal.abi.Rings;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The sequences for registers, interrupt and resets. */
final class ControlSequences {
    private static final int RANDOM_WRITES = 150;
    private static final int RESETS = 6;
    private static final int LONGEST_RUN_BEFORE_RESET = 1200;
    private static final int INTERRUPT_DELAY_CYCLES = 3;

    private ControlSequences() {}

    /** Reset clears all, every address answers, and a write changes only its own bytes of its own register. */
    static void registers(Bench bench, Traffic traffic) {
        Fabric fabric = bench.fabric;
        SplittableRandom random = bench.memory.random;
        bench.exchange(traffic.first(2));
        fabric.reset();
        Map<Integer, Integer> expected = new HashMap<>(Identity.constants(bench.profile));
        Runnable readNamed = () -> Arrays.stream(Register.values())
                .forEach(register -> bench.expect(register, expected.getOrDefault(register.offset(), 0)));
        readNamed.run();
        List<Register> writable = Arrays.stream(Register.values())
                .filter(register -> register.isWritable() && register != Register.CONTROL)
                .toList();
        for (int i = 0; i < RANDOM_WRITES; i++) {
            Register register = writable.get(random.nextInt(writable.size()));
            int value = random.nextInt();
            int strobes = random.nextInt(16);
            int bytes = IntStream.range(0, Integer.BYTES)
                    .map(n -> ((strobes >> n & 1) * 0xff) << (Byte.SIZE * n))
                    .sum();
            int kept = (expected.getOrDefault(register.offset(), 0) & ~bytes) | (value & bytes);
            fabric.write(register.offset(), value, strobes);
            expected.put(register.offset(), kept & bitsOf(register));
            bench.expect(register, kept & bitsOf(register));
        }
        fabric.write(Register.CONTROL.offset(), -1, 0b1110);
        readNamed.run();
        for (int offset = 0; offset < Register.WINDOW_BYTES; offset += Integer.BYTES) {
            fabric.write(offset, offset == Register.CONTROL.offset() ? ~Code.RUN.value() : -1, 0xf);
        }
        writable.forEach(register -> expected.put(register.offset(), bitsOf(register)));
        for (int offset = 0; offset < Register.WINDOW_BYTES; offset += Integer.BYTES) {
            require(fabric.read(offset) == expected.getOrDefault(offset, 0), "gave a wrong value at offset " + offset);
        }
        fabric.reset();
        writable.forEach(register -> bench.expect(register, 0));
    }

    /** It is high while enabled results wait. */
    static void interrupt(Bench bench, Traffic traffic) {
        bench.link.send(traffic.first(1).records(), 0);
        bench.await(Register.RESULT_TAIL, 1);
        expectInterrupt(bench, false);
        bench.fabric.write(Register.IRQ_ENABLE, Code.ON_FAILURE.value());
        expectInterrupt(bench, false);
        bench.fabric.write(Register.IRQ_ENABLE, Code.ON_RESULTS.value());
        expectInterrupt(bench, true);
        bench.fabric.write(Register.RESULT_HEAD, 1);
        expectInterrupt(bench, false);
        bench.fabric.write(Register.CONTROL, 0);
        bench.await(Register.STATE, Code.STOPPED.value());
        expectInterrupt(bench, false);
    }

    /** A hard or soft reset at any moment leaves no request and no context behind. */
    static void resets(Bench bench, Traffic traffic) {
        Traffic toEveryContext = Traffic.of(bench.profile, Traffic.probes(bench.profile.contexts()));
        for (int round = 0; round < RESETS; round++) {
            bench.exchange(traffic.first(
                    1 + bench.memory.random.nextInt(traffic.records().size())));
            bench.fabric.write(Register.IRQ_ENABLE, Code.ON_RESULTS.value());
            bench.link.send(traffic.records(), 1);
            bench.idle(bench.memory.random.nextInt(LONGEST_RUN_BEFORE_RESET));
            if (round % 2 == 0) {
                bench.fabric.reset();
            }
            bench.link.restart();
            bench.exchangeOneByOne(toEveryContext);
        }
    }

    /** It starts on every size in range and on no other, and its rings cannot be moved while it runs. */
    static void ringSizes(Bench bench, Traffic traffic) {
        Fabric fabric = bench.fabric;
        Arrays.stream(Register.values())
                .filter(register -> register.access() == Register.Access.SETUP)
                .forEach(register -> {
                    int value = fabric.read(register);
                    fabric.write(register, ~value);
                    bench.expect(register, value);
                });
        bench.exchange(traffic);
        fabric.reset();
        for (int order = 0; order <= bitsOf(Register.RING_ORDER); order++) {
            boolean valid = order >= Rings.SMALLEST_ORDER && order <= Rings.LARGEST_ORDER;
            fabric.write(Register.RING_ORDER, order);
            fabric.write(Register.REQUEST_TAIL, valid ? 0 : Rings.BURST_WORDS);
            fabric.write(Register.IRQ_ENABLE, order % 2 == 0 ? Code.ON_FAILURE.value() : Code.ON_RESULTS.value());
            bench.expect(Register.ERRORS, 0);
            fabric.write(Register.CONTROL, Code.RUN.value());
            expectInterrupt(bench, !valid && order % 2 == 0);
            bench.expect(Register.STATE, (valid ? Code.RUNNING : Code.FAILED).value());
            bench.expect(Register.ERRORS, valid ? 0 : Code.SETUP_ERROR.value());
            require(fabric.isBusIdle(), "used the bus with nothing to do");
            fabric.write(Register.CONTROL, 0);
            bench.await(Register.STATE, Code.STOPPED.value());
        }
    }

    static void expectInterrupt(Bench bench, boolean high) {
        bench.idle(INTERRUPT_DELAY_CYCLES);
        require(bench.fabric.interrupts() == high, "held its interrupt " + (high ? "low" : "high"));
    }

    private static int bitsOf(Register register) {
        return -1 >>> (Integer.SIZE - register.bits());
    }
}
