package dev.ucimux.sim.internal.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ucimux.fpga.internal.BlockException;
import dev.ucimux.fpga.internal.RecordCodec;
import dev.ucimux.fpga.internal.abi.Layouts;
import dev.ucimux.fpga.internal.abi.Register;
import dev.ucimux.fpga.internal.abi.Rings;
import dev.ucimux.internal.hw.Envelope;
import dev.ucimux.kernel.Profile;
import dev.ucimux.sim.Simulations;
import dev.ucimux.sim.internal.cosim.CosimReport;
import dev.ucimux.sim.internal.cosim.Cosimulation;
import dev.ucimux.sim.internal.cosim.Rig;
import dev.ucimux.sim.internal.verilator.VerilatedCore;
import dev.ucimux.sim.stimulus.Mix;
import dev.ucimux.sim.stimulus.Workload;
import java.nio.LongBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The top level at its pins, with small rings in an erratic memory behind a cache that is not coherent. */
class TopLevelTest {
    private static final Profile PROFILE = Profile.compact();
    private static final Path LIBRARY = Simulations.VERILATOR.topLibrary(PROFILE);
    private static final int RING_WORDS = 1 << Layouts.of(PROFILE).smallestRingOrder();
    private static final int SEEDS = 5;

    private final SplittableRandom random = new SplittableRandom(1);

    @ParameterizedTest
    @EnumSource
    void itPasses(Sequence sequence) {
        for (int i = 0; i < SEEDS; i++) {
            Traffic traffic = Traffic.of(PROFILE, records(60));
            assertThatCode(() -> run(sequence, traffic)).doesNotThrowAnyException();
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"EXCHANGE", "ONE_BY_ONE", "REGISTERS", "RESETS", "RING_SIZES", "BUS_ERRORS"})
    void aWrongAnswerFails(Sequence sequence) {
        Traffic traffic = Traffic.of(PROFILE, records(60));
        traffic.answers().get(0)[0] ^= Long.MIN_VALUE;
        assertThatThrownBy(() -> run(sequence, traffic)).hasMessageContaining("differs from the kernel's");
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
        Traffic traffic = Traffic.of(PROFILE, records);
        assertThat(records.stream().mapToInt(record -> record.length).sum()).isGreaterThan(3 * RING_WORDS);
        assertThat(traffic.answers()).anyMatch(answer -> Envelope.argument(answer[0]) != 0);
        run(Sequence.EXCHANGE, traffic);
    }

    @ParameterizedTest
    @CsvSource({
        "0xff8, 1, 3, crosses 4 KB",
        "0, 16, 3, more than 16",
        "4, 0, 3, not aligned",
        "0, 0, 2, narrow",
        "0x78, 1, 3, crosses 16 words"
    })
    void theMemoryWouldRefuseABadBurst(int offset, int length, int size, String complaint) {
        assertThatThrownBy(() -> memory().burst(Memory.BUS_ADDRESS + offset, length, size, 1, 0))
                .hasMessageContaining(complaint);
    }

    /** Co-simulation saves only a BlockException as a mismatch. */
    @Test
    void anAnswerWithoutARequestIsABreachOfTheProtocol() {
        Memory memory = memory();
        try (DmaLink link = new DmaLink(LIBRARY, PROFILE, memory)) {
            // A framed record of one word, of which the host's side of the rings knows nothing.
            memory.words.put(0, Rings.frame(1)).put(1, 0);
            link.fabric().write(Register.REQUEST_TAIL, 2);
            assertThatThrownBy(() -> {
                        for (int polls = 0; polls < 1000; polls++) {
                            link.collect(new ArrayList<>());
                        }
                    })
                    .isInstanceOf(BlockException.class)
                    .hasMessage("the block sent an answer without a request");
        }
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

    private void run(Sequence sequence, Traffic traffic) {
        Memory memory = memory();
        try (VerilatedCore model = Fabric.powerUp(LIBRARY, memory)) {
            sequence.run(new Bench(model, PROFILE, Layouts.of(PROFILE), memory), traffic);
        }
    }

    private Memory memory() {
        return new Memory(LongBuffer.allocate(2 * RING_WORDS), 20, true, random.nextLong());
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
}
