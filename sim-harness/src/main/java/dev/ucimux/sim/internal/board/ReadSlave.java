package dev.ucimux.sim.internal.board;

import static dev.ucimux.sim.internal.board.Pin.M_AXI_ARADDR;
import static dev.ucimux.sim.internal.board.Pin.M_AXI_ARBURST;
import static dev.ucimux.sim.internal.board.Pin.M_AXI_ARLEN;
import static dev.ucimux.sim.internal.board.Pin.M_AXI_ARREADY;
import static dev.ucimux.sim.internal.board.Pin.M_AXI_ARSIZE;
import static dev.ucimux.sim.internal.board.Pin.M_AXI_ARVALID;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BooleanSupplier;

/** Answers the block's reads. It takes the words as early as AXI allows, which shows up a read that came too soon. */
final class ReadSlave {
    private record Beat(long data, int response, boolean last, long due) {}

    private final Pins pins;
    private final Memory memory;
    private final Pins.Channel addresses;
    private final BooleanSupplier addressPace;
    private final BooleanSupplier dataPace;
    private final Deque<Beat> beats = new ArrayDeque<>();
    private boolean offering;

    ReadSlave(Pins pins, Memory memory) {
        this.pins = pins;
        this.memory = memory;
        addresses = new Pins.Channel(pins, M_AXI_ARVALID, M_AXI_ARREADY, M_AXI_ARADDR, M_AXI_ARLEN);
        addressPace = memory.pace();
        dataPace = memory.pace();
    }

    boolean isIdle() {
        return beats.isEmpty() && !pins.isHigh(M_AXI_ARVALID);
    }

    void drive(long cycle) {
        pins.set(M_AXI_ARREADY, addressPace.getAsBoolean());
        offering = offering || (!beats.isEmpty() && beats.element().due() <= cycle && dataPace.getAsBoolean());
        long noise = memory.random.nextLong();
        pins.set(Pin.M_AXI_RVALID, offering);
        pins.set(Pin.M_AXI_RDATA, offering ? beats.element().data() : noise);
        pins.set(Pin.M_AXI_RRESP, offering ? beats.element().response() : noise & 3);
        pins.set(Pin.M_AXI_RLAST, offering ? beats.element().last() : noise < 0);
    }

    void sample(long cycle) {
        if (offering && pins.isHigh(Pin.M_AXI_RREADY)) {
            offering = false;
            beats.remove();
        }
        if (addresses.transferred()) {
            Pins.require(pins.get(Pin.M_AXI_ARCACHE) == Memory.NOT_BUFFERABLE, "a read may come from a buffer");
            accept(memory.burst(
                    pins.get(M_AXI_ARADDR),
                    pins.get(M_AXI_ARLEN),
                    pins.get(M_AXI_ARSIZE),
                    pins.get(M_AXI_ARBURST),
                    cycle));
        }
    }

    private void accept(Memory.Burst burst) {
        Pins.require(beats.stream().filter(Beat::last).count() < Memory.MOST_OUTSTANDING, "too many reads are open");
        int badBeat = memory.strikes(Fault.READ_ERROR) ? memory.random.nextInt(burst.beats()) : -1;
        for (int i = 0; i < burst.beats(); i++) {
            int response = burst.word() < 0 ? Memory.DECERR : i == badBeat ? Memory.SLVERR : Memory.OKAY;
            long data = response == Memory.OKAY ? memory.words.get(burst.word() + i) : memory.random.nextLong();
            beats.add(new Beat(data, response, i == burst.beats() - 1, burst.due()));
        }
    }
}
