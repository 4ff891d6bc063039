package dev.ucimux.sim.internal.board;

import static dev.ucimux.sim.internal.board.Pin.M_AXI_AWADDR;
import static dev.ucimux.sim.internal.board.Pin.M_AXI_AWLEN;
import static dev.ucimux.sim.internal.board.Pin.M_AXI_AWREADY;
import static dev.ucimux.sim.internal.board.Pin.M_AXI_AWVALID;
import static dev.ucimux.sim.internal.board.Pin.M_AXI_WDATA;
import static dev.ucimux.sim.internal.board.Pin.M_AXI_WLAST;
import static dev.ucimux.sim.internal.board.Pin.M_AXI_WREADY;
import static dev.ucimux.sim.internal.board.Pin.M_AXI_WVALID;

import dev.ucimux.fpga.internal.abi.Rings;
import dev.ucimux.internal.hw.Envelope;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Answers the block's writes. It takes an address only once it has seen data, and stores the words only as it responds:
 * AXI allows both, and they show up a master that waits for the wrong thing or reports too soon.
 */
final class WriteSlave {
    private record Write(int word, List<Long> data, long due) {}

    private final Pins pins;
    private final Memory memory;
    private final Pins.Channel addressChannel;
    private final Pins.Channel dataChannel;
    private final BooleanSupplier addressPace;
    private final BooleanSupplier dataPace;
    private final BooleanSupplier responsePace;
    private final Deque<Memory.Burst> addresses = new ArrayDeque<>();
    private final Deque<List<Long>> data = new ArrayDeque<>();
    private final Deque<Write> writes = new ArrayDeque<>();
    private List<Long> arriving = new ArrayList<>();
    private boolean responding;

    WriteSlave(Pins pins, Memory memory) {
        this.pins = pins;
        this.memory = memory;
        addressChannel = new Pins.Channel(pins, M_AXI_AWVALID, M_AXI_AWREADY, M_AXI_AWADDR, M_AXI_AWLEN);
        dataChannel = new Pins.Channel(pins, M_AXI_WVALID, M_AXI_WREADY, M_AXI_WDATA, M_AXI_WLAST);
        addressPace = memory.pace();
        dataPace = memory.pace();
        responsePace = memory.pace();
    }

    boolean isIdle() {
        return !hasSeenData() && addresses.isEmpty() && writes.isEmpty() && !responding && !pins.isHigh(M_AXI_AWVALID);
    }

    void drive(long cycle) {
        pins.set(M_AXI_AWREADY, addressPace.getAsBoolean() && hasSeenData());
        pins.set(M_AXI_WREADY, dataPace.getAsBoolean());
        if (!responding) {
            responding = !writes.isEmpty() && writes.element().due() <= cycle && responsePace.getAsBoolean();
            pins.set(Pin.M_AXI_BRESP, responding ? store(writes.remove()) : memory.random.nextInt(4));
        }
        pins.set(Pin.M_AXI_BVALID, responding);
    }

    void sample(long cycle) {
        responding &= !pins.isHigh(Pin.M_AXI_BREADY);
        if (addressChannel.transferred()) {
            Pins.require(addresses.size() + writes.size() < Memory.MOST_OUTSTANDING, "too many writes are open");
            Pins.require(pins.get(Pin.M_AXI_AWCACHE) == Memory.NOT_BUFFERABLE, "a write may stay in a buffer");
            addresses.add(memory.burst(
                    pins.get(M_AXI_AWADDR),
                    pins.get(M_AXI_AWLEN),
                    pins.get(Pin.M_AXI_AWSIZE),
                    pins.get(Pin.M_AXI_AWBURST),
                    cycle));
        }
        if (dataChannel.transferred()) {
            Pins.require(pins.get(Pin.M_AXI_WSTRB) == 0xff, "a write has partial strobes");
            Pins.require(arriving.size() < Rings.BURST_WORDS, "a write burst has no WLAST");
            arriving.add(pins.get(M_AXI_WDATA));
            if (pins.isHigh(M_AXI_WLAST)) {
                data.add(arriving);
                arriving = new ArrayList<>();
            }
        }
        if (!addresses.isEmpty() && !data.isEmpty()) {
            Pins.require(addresses.element().beats() == data.element().size(), "WLAST does not agree with AWLEN");
            writes.add(new Write(addresses.remove().word(), data.remove(), memory.due(cycle)));
        }
    }

    private boolean hasSeenData() {
        return pins.isHigh(M_AXI_WVALID) || !arriving.isEmpty() || !data.isEmpty();
    }

    private int store(Write write) {
        if (write.word() < 0) {
            return Memory.DECERR;
        }
        boolean fails = memory.strikes(Fault.WRITE_ERROR);
        if (memory.strikes(Fault.CORRUPTION)) {
            write.data().set(0, write.data().get(0) ^ 1L << Envelope.TAG_OFFSET);
        }
        for (int i = 0; i < write.data().size(); i++) {
            memory.words.put(
                    write.word() + i,
                    fails ? memory.random.nextLong() : write.data().get(i));
        }
        return fails ? Memory.SLVERR : Memory.OKAY;
    }
}
