package dev.ucimux.sim.internal.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ucimux.fpga.internal.RecordCodec;
import dev.ucimux.fpga.internal.abi.Code;
import dev.ucimux.fpga.internal.abi.Identity;
import dev.ucimux.fpga.internal.abi.Layouts;
import dev.ucimux.fpga.internal.abi.Register;
import dev.ucimux.fpga.internal.abi.Rings;
import dev.ucimux.internal.hw.Envelope;
import dev.ucimux.internal.hw.RecordMachine;
import dev.ucimux.internal.kernel.UciKernel;
import dev.ucimux.kernel.Profile;
import dev.ucimux.sim.Simulations;
import dev.ucimux.sim.internal.cosim.CosimReport;
import dev.ucimux.sim.internal.cosim.Cosimulation;
import dev.ucimux.sim.internal.cosim.Rig;
import dev.ucimux.sim.stimulus.Mix;
import dev.ucimux.sim.stimulus.Workload;
import java.nio.LongBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The top level at its pins, with small rings in an erratic memory behind a cache that is not coherent. */
class TopLevelTest {
    private static final Profile PROFILE = Profile.compact();
    private static final Path LIBRARY = Simulations.VERILATOR.topLibrary(PROFILE);
    private static final int RING_WORDS = 1 << Layouts.of(PROFILE).smallestRingOrder();
    private static final int SETTLING_CYCLES = 5000;

    private final SplittableRandom random = new SplittableRandom(1);
    private final Memory memory = new Memory(LongBuffer.allocate(2 * RING_WORDS), 20, true, 1);
    private final DmaLink link = new DmaLink(LIBRARY, PROFILE, memory);
    private final Fabric fabric = link.fabric();

    @AfterEach
    void close() {
        link.close();
    }

    @Test
    void everyAddressAnswersAndKeepsOnlyItsOwnBits() {
        fabric.reset();
        Map<Integer, Integer> expected = new HashMap<>(Identity.constants(PROFILE));
        for (int offset = 0; offset < Register.WINDOW_BYTES; offset += Integer.BYTES) {
            fabric.write(offset, offset == Register.CONTROL.offset() ? ~Code.RUN.value() : -1, 0xf);
        }
        Arrays.stream(Register.values())
                .filter(register -> register.isWritable() && register != Register.CONTROL)
                .forEach(register -> expected.put(register.offset(), -1 >>> (Integer.SIZE - register.bits())));
        for (int offset = 0; offset < Register.WINDOW_BYTES; offset += Integer.BYTES) {
            assertThat(fabric.read(offset)).as("0x%x", offset).isEqualTo(expected.getOrDefault(offset, 0));
        }
        fabric.write(Register.SCRATCH.offset(), 0x12345678, 0b0101);
        assertThat(fabric.read(Register.SCRATCH)).isEqualTo(0xff34ff78);
    }

    @Test
    void theRingsCannotBeMovedWhileItRuns() {
        fabric.write(Register.RESULT_PAGE, 0);
        List<long[]> records = records(5);
        assertThat(link.exchange(records)).containsExactlyElementsOf(answers(records));
    }

    @Test
    void malformedRecordsAreRejectedAndCountedWhileTheRingsWrap() {
        List<long[]> records = records(1500);
        for (int i = 1; i < records.size(); i += 1 + random.nextInt(8)) {
            long[] damaged = Arrays.copyOf(records.get(i), 1 + random.nextInt(records.get(i).length + 2));
            damaged[random.nextInt(damaged.length)] ^= 1L << random.nextInt(Long.SIZE);
            // Keeps it from undoing the context.
            damaged[0] &= ~Envelope.CONFIGURE;
            records.set(i, damaged);
        }
        List<long[]> expected = answers(records);
        assertThat(link.exchange(records)).containsExactlyElementsOf(expected);
        assertThat(fabric.read(Register.REQUEST_HEAD)).isGreaterThan(3 * RING_WORDS);
        assertThat(fabric.read(Register.RECORDS)).isEqualTo(records.size());
        assertThat(fabric.read(Register.ANSWERS)).isEqualTo(records.size());
        assertThat((long) fabric.read(Register.REJECTED))
                .isPositive()
                .isEqualTo(expected.stream()
                        .filter(answer -> Envelope.argument(answer[0]) != 0)
                        .count());
    }

    @Test
    void wordsWithoutAFrameAreRejectedOneByOne() {
        long[] configure = records(0).get(0);
        memory.words.put(
                new long[] {Envelope.of(Envelope.REQUEST, 0, 5), Rings.frame(0), Rings.frame(configure.length)});
        memory.words.put(configure);
        fabric.write(Register.REQUEST_TAIL, memory.words.position());
        settle();
        assertThat(fabric.read(Register.RESULT_TAIL)).isEqualTo(3);
        assertThat(memory.words.get(RING_WORDS))
                .isEqualTo(answers(List.of(new long[] {Envelope.of(0, 0, 5)})).get(0)[0]);
        assertThat(memory.words.get(RING_WORDS + 2))
                .isEqualTo(answers(List.of(configure)).get(0)[0]);
    }

    @Test
    void aHostThatTakesNoResultsLosesNone() {
        // Each word of zeros is stray, and gets an answer of one word.
        for (int tail = RING_WORDS; tail <= 2 * RING_WORDS; tail += RING_WORDS) {
            fabric.write(Register.REQUEST_TAIL, tail);
            for (int i = 0; i < RING_WORDS / 256; i++) {
                settle();
            }
            assertThat(fabric.read(Register.RESULT_TAIL)).isBetween(RING_WORDS - Rings.BURST_WORDS + 1, RING_WORDS);
        }
        for (int i = 0; i < 10 + RING_WORDS / 256; i++) {
            fabric.write(Register.RESULT_HEAD, fabric.read(Register.RESULT_TAIL));
            settle();
        }
        assertThat(fabric.read(Register.RESULT_TAIL)).isEqualTo(2 * RING_WORDS);
    }

    @ParameterizedTest
    @CsvSource({"READ_ERROR, READ_ERROR", "WRITE_ERROR, WRITE_ERROR"})
    void aBusErrorStopsCleanlyAfterGoodAnswersOnly(Fault fault, Code reported) {
        for (int round = 1; round <= 10; round++) {
            List<long[]> records = records(60);
            List<long[]> answers = new ArrayList<>(link.exchange(records.subList(0, 1)));
            int sent = link.send(records, 1);
            for (int cycles = random.nextInt(15); cycles > 0; cycles--) {
                fabric.tick();
            }
            memory.arm(fault);
            fabric.write(Register.IRQ_ENABLE, Code.ON_FAILURE.value());
            settle();
            assertThat(fabric.read(Register.STATE)).isEqualTo(Code.FAILED.value());
            assertThat(fabric.read(Register.ERRORS)).isEqualTo(reported.value());
            assertThat(fabric.read(Register.FAILURES)).isEqualTo(round);
            assertThat(fabric.isBusIdle() && fabric.interrupts()).isTrue();
            link.collect(answers);
            assertThat(answers)
                    .hasSizeLessThan(sent)
                    .containsExactlyElementsOf(answers(records.subList(0, answers.size())));
            link.restart();
            assertThat(fabric.read(Register.ERRORS)).isZero();
        }
    }

    @Test
    void aRingOutsideMemoryIsADecodeError() {
        fabric.reset();
        fabric.write(Register.RING_ORDER, Rings.SMALLEST_ORDER);
        fabric.write(Register.CONTROL, Code.RUN.value());
        fabric.write(Register.REQUEST_TAIL, 40);
        settle();
        assertThat(fabric.read(Register.ERRORS)).isEqualTo(Code.READ_ERROR.value() | Code.DECODE_ERROR.value());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, Rings.SMALLEST_ORDER - 1, Rings.LARGEST_ORDER + 1})
    void itWillNotStartOnABadRingSize(int order) {
        fabric.reset();
        fabric.write(Register.RING_ORDER, order);
        fabric.write(Register.REQUEST_TAIL, 40);
        fabric.write(Register.CONTROL, Code.RUN.value());
        settle();
        assertThat(fabric.read(Register.STATE)).isEqualTo(Code.FAILED.value());
        assertThat(fabric.read(Register.ERRORS)).isEqualTo(Code.SETUP_ERROR.value());
    }

    @Test
    void aResetAtAnyMomentLeavesNothingBehind() {
        for (int round = 0; round < 60; round++) {
            List<long[]> records = records(30);
            assertThat(link.exchange(records.subList(1, 2))).containsExactlyElementsOf(answers(records.subList(1, 2)));
            assertThat(link.exchange(records)).containsExactlyElementsOf(answers(records));
            link.send(records, 1);
            for (int cycles = random.nextInt(800); cycles > 0; cycles--) {
                fabric.tick();
            }
            if (round % 3 == 0) {
                fabric.reset();
            }
            link.restart();
        }
    }

    @Test
    void theInterruptIsHighWhileEnabledResultsWait() {
        link.send(records(0), 0);
        settle();
        assertThat(fabric.interrupts()).isFalse();
        fabric.write(Register.IRQ_ENABLE, Code.ON_RESULTS.value());
        settle();
        assertThat(fabric.interrupts()).isTrue();
        fabric.write(Register.RESULT_HEAD, 1);
        settle();
        assertThat(fabric.interrupts()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"0xff8, 1, 3, crosses 4 KB", "0, 16, 3, more than 16", "4, 0, 3, not aligned", "0, 0, 2, narrow"})
    void theMemoryWouldRefuseABadBurst(int offset, int length, int size, String complaint) {
        assertThatThrownBy(() -> memory.burst(Memory.BUS_ADDRESS + offset, length, size, 1, 0))
                .hasMessageContaining(complaint);
    }

    /** Cycles are exact, so this is not a timed test. */
    @Test
    void aTypicalSlotTakesAtMostTenCycles() {
        CosimReport report = new Cosimulation(
                        new Rig(PROFILE, LIBRARY, OptionalInt.of(40)), Mix.TYPICAL, Optional.empty(), 4096, 1)
                .run();
        assertThat(report.mismatches()).isZero();
        assertThat(report.cycles()).isLessThanOrEqualTo(10 * report.slots());
    }

    private void settle() {
        for (int i = 0; i < SETTLING_CYCLES; i++) {
            fabric.tick();
        }
    }

    /** A configure record, then so many requests. */
    private List<long[]> records(int requests) {
        Workload workload = new Workload(PROFILE, Mix.CORNERS, 1, random.nextLong());
        RecordCodec codec = new RecordCodec(PROFILE);
        List<long[]> records =
                new ArrayList<>(List.of(codec.configure(0, workload.configs().get(0))));
        workload.slots(requests)
                .forEach(slot -> records.add(codec.request(0, workload.configs().get(0), slot.slot())));
        return records;
    }

    private static List<long[]> answers(List<long[]> records) {
        RecordMachine<?, ?, ?> model = new RecordMachine<>(new UciKernel(PROFILE), PROFILE.contexts());
        return records.stream().map(model::answer).toList();
    }
}
