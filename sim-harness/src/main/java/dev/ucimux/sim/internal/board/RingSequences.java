package dev.ucimux.sim.internal.board;

import static dev.ucimux.sim.internal.board.Bench.require;

import dev.ucimux.fpga.internal.abi.Code;
import dev.ucimux.fpga.internal.abi.Register;
import dev.ucimux.fpga.internal.abi.Rings;
import dev.ucimux.internal.hw.Envelope;
import java.util.ArrayList;
import java.util.List;

/** The sequences for the rings and the bus. */
final class RingSequences {
    private static final int SILENT_CYCLES = 300;
    private static final int STANDSTILL_CYCLES = 3000;
    private static final int BUS_ERRORS = 4;

    private RingSequences() {}

    /** Every answer is the kernel's, nothing more comes, and the counters agree. */
    static void exchange(Bench bench, Traffic traffic) {
        bench.exchange(traffic);
        bench.idle(SILENT_CYCLES);
        bench.expect(
                Register.REQUEST_HEAD,
                (words(traffic.records()) + traffic.records().size()) & Rings.POSITION_MASK);
        bench.expect(Register.RESULT_TAIL, words(traffic.answers()) & Rings.POSITION_MASK);
        bench.expect(Register.RECORDS, traffic.records().size());
        bench.expect(Register.ANSWERS, traffic.records().size());
        bench.expect(
                Register.REJECTED,
                traffic.answers().stream()
                        .filter(answer -> Envelope.argument(answer[0]) != 0)
                        .count());
        bench.expect(Register.FAILURES, 0);
    }

    /** Words without a frame are rejected one by one, and the record after them is taken. */
    static void strayWords(Bench bench, Traffic traffic) {
        long[] strays = {
            Envelope.of(Envelope.REQUEST, 0, 5),
            Rings.frame(0),
            Rings.frame(2) ^ Long.MIN_VALUE >>> bench.memory.random.nextInt(Integer.SIZE)
        };
        long[] configure = traffic.records().get(0);
        bench.memory.words.put(strays).put(Rings.frame(configure.length)).put(configure);
        bench.fabric.write(Register.REQUEST_TAIL, bench.memory.words.position());
        bench.await(Register.RESULT_TAIL, strays.length + 1);
        List<long[]> records = new ArrayList<>();
        List<long[]> answers = new ArrayList<>();
        for (int i = 0; i <= strays.length; i++) {
            records.add(i < strays.length ? new long[] {Envelope.of(0, 0, Envelope.tag(strays[i]))} : configure);
            answers.add(new long[] {bench.memory.words.get(bench.ringWords() + i)});
        }
        Bench.expectAnswers(answers, Traffic.of(bench.profile, records).answers());
    }

    /** A host that takes no results loses none. Each word is stray, so it gets an answer of one word with its tag. */
    static void fullResultRing(Bench bench, Traffic traffic) {
        Fabric fabric = bench.fabric;
        int ring = bench.ringWords();
        for (int tail = ring; tail <= 2 * ring; tail += ring) {
            for (int i = 0; i < ring; i++) {
                bench.memory.words.put(i, Envelope.of(0, 0, tail - ring + i));
            }
            fabric.write(Register.REQUEST_TAIL, tail);
            bench.await(() -> fabric.read(Register.REQUEST_HEAD) >= ring, "it did not take a ring of words");
        }
        bench.await(
                () -> fabric.read(Register.RESULT_TAIL) > ring - Rings.BURST_WORDS, "it did not fill the result ring");
        bench.idle(STANDSTILL_CYCLES);
        for (int head = 0; head < 2 * ring; ) {
            int taken = head;
            bench.await(() -> fabric.read(Register.RESULT_TAIL) != taken, "it lost results");
            int tail = fabric.read(Register.RESULT_TAIL);
            require(tail > head && tail - head <= ring, "overran the result ring");
            for (; head < tail; head++) {
                require(Envelope.tag(bench.memory.words.get(ring + head % ring)) == head, "lost a result");
            }
            fabric.write(Register.RESULT_HEAD, head);
        }
    }

    /** It stops cleanly, after good answers only, and starts again. */
    static void busErrors(Bench bench, Traffic traffic) {
        Fabric fabric = bench.fabric;
        for (int round = 1; round <= BUS_ERRORS; round++) {
            boolean onRead = round % 2 == 0;
            bench.exchange(traffic.first(1));
            int sent = bench.link.send(traffic.records(), 1);
            bench.idle(bench.memory.random.nextInt(15));
            bench.memory.arm(onRead ? Fault.READ_ERROR : Fault.WRITE_ERROR);
            fabric.write(Register.IRQ_ENABLE, Code.ON_FAILURE.value());
            expectFailure(bench, (onRead ? Code.READ_ERROR : Code.WRITE_ERROR).value());
            ControlSequences.expectInterrupt(bench, true);
            bench.expect(Register.FAILURES, round);
            List<long[]> answers = new ArrayList<>(traffic.first(1).answers());
            bench.link.collect(answers);
            require(answers.size() < sent, "answered every record despite a bus error");
            Bench.expectAnswers(answers, traffic.answers());
            bench.link.restart();
            bench.expect(Register.ERRORS, 0);
        }
    }

    /** Either is a decode error. */
    static void ringsOutsideMemory(Bench bench, Traffic traffic) {
        for (Register page : List.of(Register.REQUEST_PAGE, Register.RESULT_PAGE)) {
            bench.link.restart();
            bench.fabric.write(Register.CONTROL, 0);
            bench.await(Register.STATE, Code.STOPPED.value());
            bench.fabric.write(page, 0);
            bench.fabric.write(Register.CONTROL, Code.RUN.value());
            bench.link.send(traffic.records(), 0);
            Code error = page == Register.REQUEST_PAGE ? Code.READ_ERROR : Code.WRITE_ERROR;
            expectFailure(bench, error.value() | Code.DECODE_ERROR.value());
            bench.expect(Register.RESULT_TAIL, 0);
        }
    }

    private static void expectFailure(Bench bench, int errors) {
        bench.await(Register.STATE, Code.FAILED.value());
        for (int i = 0; i < SILENT_CYCLES; i++) {
            require(bench.fabric.isBusIdle(), "used the bus after it had failed");
            bench.fabric.tick();
        }
        bench.expect(Register.STATE, Code.FAILED.value());
        bench.expect(Register.ERRORS, errors);
    }

    private static int words(List<long[]> records) {
        return records.stream().mapToInt(record -> record.length).sum();
    }
}
