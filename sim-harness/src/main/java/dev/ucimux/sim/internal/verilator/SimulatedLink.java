package dev.ucimux.sim.internal.verilator;

import dev.ucimux.fpga.internal.BlockException;
import dev.ucimux.fpga.internal.RecordLink;
import dev.ucimux.sim.internal.verilator.VerilatedCore.Pin;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;

/** Both ends of a simulated core's streams. It can stall them at random, and holds the core to AXI4-Stream's rules. */
public final class SimulatedLink implements RecordLink {
    /** Far above the latency of any record. */
    private static final int PATIENCE_CYCLES = 50_000;

    private static final int LONGEST_ANSWER = 4096;

    private final VerilatedCore core;
    private final SplittableRandom random;
    private final Stalls inputStalls;
    private final Stalls outputStalls;
    private boolean stalling;
    private long cycles;
    private long maxLatency;

    public SimulatedLink(Path library, long seed) {
        random = new SplittableRandom(seed);
        core = new VerilatedCore(library, random.nextInt());
        inputStalls = new Stalls(random);
        outputStalls = new Stalls(random);
        reset();
    }

    /** A single cycle of reset must be enough. */
    public void reset() {
        core.set(Pin.IN_VALID, false);
        core.set(Pin.ARESETN, false);
        core.cycle();
        core.set(Pin.ARESETN, true);
    }

    public void stall(boolean atRandom) {
        stalling = atRandom;
    }

    public VerilatedCore model() {
        return core;
    }

    /** The cycles that the last exchange took. */
    public long cycles() {
        return cycles;
    }

    /** The most cycles, in the last exchange, from a record's first word taken to its answer's last. */
    public long maxLatency() {
        return maxLatency;
    }

    @Override
    public List<long[]> exchange(List<long[]> records) {
        cycles = 0;
        maxLatency = 0;
        Source source = new Source(records);
        Sink sink = new Sink();
        while (sink.answers.size() < records.size()) {
            source.drive();
            core.set(Pin.OUT_READY, !(stalling && outputStalls.next()));
            core.cycle();
            cycles++;
            source.sample();
            sink.sample(source);
        }
        return sink.answers;
    }

    /** Offers the records for some cycles and takes no answer, as a host that has stopped would. */
    public void abandon(List<long[]> records, int forCycles) {
        Source source = new Source(records);
        core.set(Pin.OUT_READY, false);
        for (int i = 0; i < forCycles; i++) {
            source.drive();
            core.cycle();
            source.sample();
        }
    }

    /** Throws {@link BlockException} if the core sends anything that nobody asked for within these cycles. */
    public void expectSilence(int forCycles) {
        core.set(Pin.IN_VALID, false);
        for (int i = 0; i < forCycles; i++) {
            core.cycle();
            if (core.isHigh(Pin.OUT_VALID)) {
                throw new BlockException("the block sent an answer without a request");
            }
        }
    }

    @Override
    public void close() {
        core.close();
    }

    private final class Source {
        private final List<long[]> records;
        private final long[] startCycles;
        private int record;
        private int word;
        private boolean offering;

        Source(List<long[]> records) {
            this.records = records;
            startCycles = new long[records.size()];
        }

        void drive() {
            offering = offering || (record < records.size() && !(stalling && inputStalls.next()));
            core.set(Pin.IN_VALID, offering);
            core.set(Pin.IN_DATA, offering ? records.get(record)[word] : random.nextLong());
            core.set(Pin.IN_LAST, offering ? word == records.get(record).length - 1 : random.nextBoolean());
        }

        void sample() {
            if (offering && core.isHigh(Pin.IN_READY)) {
                offering = false;
                if (word == 0) {
                    startCycles[record] = cycles;
                }
                if (++word == records.get(record).length) {
                    word = 0;
                    record++;
                }
            }
        }
    }

    private final class Sink {
        private final List<long[]> answers = new ArrayList<>();
        private LongStream.Builder words = LongStream.builder();
        private int length;
        private long lastWordCycle;
        private boolean waiting;
        private long heldData;
        private boolean heldLast;

        void sample(Source source) {
            boolean valid = core.isHigh(Pin.OUT_VALID);
            if (waiting && !(valid && core.get(Pin.OUT_DATA) == heldData && core.isHigh(Pin.OUT_LAST) == heldLast)) {
                throw failure("changed its output while stalled");
            }
            heldData = core.get(Pin.OUT_DATA);
            heldLast = core.isHigh(Pin.OUT_LAST);
            waiting = valid && !core.isHigh(Pin.OUT_READY);
            if (valid && answers.size() >= source.record) {
                throw failure("answered before the record's end");
            }
            if (valid && !waiting) {
                take(source.startCycles[answers.size()]);
            }
            if (cycles - lastWordCycle > PATIENCE_CYCLES || length > LONGEST_ANSWER) {
                throw failure("hung");
            }
        }

        private void take(long startCycle) {
            lastWordCycle = cycles;
            words.add(heldData);
            length++;
            if (heldLast) {
                answers.add(words.build().toArray());
                words = LongStream.builder();
                length = 0;
                maxLatency = Math.max(maxLatency, cycles - startCycle);
            }
        }

        private BlockException failure(String problem) {
            return new BlockException(
                    "the simulated block " + problem + ", at record " + answers.size() + " of a batch");
        }
    }
}
