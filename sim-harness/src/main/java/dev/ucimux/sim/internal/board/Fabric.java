package dev.ucimux.sim.internal.board;

import static dev.ucimux.sim.internal.board.Pin.S_AXI_ARVALID;
import static dev.ucimux.sim.internal.board.Pin.S_AXI_AWVALID;
import static dev.ucimux.sim.internal.board.Pin.S_AXI_BREADY;
import static dev.ucimux.sim.internal.board.Pin.S_AXI_BRESP;
import static dev.ucimux.sim.internal.board.Pin.S_AXI_BVALID;
import static dev.ucimux.sim.internal.board.Pin.S_AXI_RDATA;
import static dev.ucimux.sim.internal.board.Pin.S_AXI_RREADY;
import static dev.ucimux.sim.internal.board.Pin.S_AXI_RRESP;
import static dev.ucimux.sim.internal.board.Pin.S_AXI_RVALID;
import static dev.ucimux.sim.internal.board.Pin.S_AXI_WVALID;

import dev.ucimux.fpga.internal.abi.Register;
import dev.ucimux.sim.internal.verilator.VerilatedCore;
import java.nio.file.Path;
import java.util.List;

/**
 * The Verilated top level between its memory and an AXI4-Lite master, whose accesses clock it. Any breach of AXI's
 * rules throws a {@link dev.ucimux.fpga.internal.BlockException}.
 */
public final class Fabric implements AutoCloseable {
    private static final int ACCESS_PATIENCE_CYCLES = 200;
    private static final int ALL_BYTES = 0xf;
    private static final List<Pin> DRIVEN_VALIDS =
            List.of(Pin.M_AXI_ARVALID, Pin.M_AXI_AWVALID, Pin.M_AXI_WVALID, S_AXI_BVALID, S_AXI_RVALID);

    private final Pins pins;
    private final Memory memory;
    private final Pins.Channel readData;
    private final Pins.Channel writeResponse;
    private ReadSlave reads;
    private WriteSlave writes;
    private long cycles;

    public Fabric(Path library, Memory memory) {
        this(powerUp(library, memory), memory);
    }

    Fabric(VerilatedCore model, Memory memory) {
        this.memory = memory;
        pins = new Pins(model);
        readData = new Pins.Channel(pins, S_AXI_RVALID, S_AXI_RREADY, S_AXI_RDATA, S_AXI_RRESP);
        writeResponse = new Pins.Channel(pins, S_AXI_BVALID, S_AXI_BREADY, S_AXI_BRESP);
        reset();
    }

    /** The top level before its first cycle, with random registers. */
    public static VerilatedCore powerUp(Path library, Memory memory) {
        return new VerilatedCore(library, memory.random.nextInt(), Pin.values().length);
    }

    /** Resets the interconnect too, which forgets its bursts. One edge must be enough; the second shows that it was. */
    public void reset() {
        reads = new ReadSlave(pins, memory);
        writes = new WriteSlave(pins, memory);
        pins.set(Pin.M_AXI_RVALID, false);
        pins.set(Pin.M_AXI_BVALID, false);
        // Data that is not offered must not be written.
        pins.set(Pin.S_AXI_WDATA, Integer.toUnsignedLong(-1));
        pins.set(Pin.S_AXI_WSTRB, ALL_BYTES);
        pins.set(Pin.ARESETN, false);
        pins.model().cycle();
        pins.set(Pin.ARESETN, true);
        pins.model().cycle();
        Pins.require(DRIVEN_VALIDS.stream().noneMatch(pins::isHigh), "a VALID is high after reset");
        Pins.require(!interrupts(), "the interrupt is high after reset");
    }

    public long cycles() {
        return cycles;
    }

    VerilatedCore model() {
        return pins.model();
    }

    public boolean interrupts() {
        return pins.isHigh(Pin.IRQ);
    }

    /** No burst is offered or unfinished. */
    public boolean isBusIdle() {
        return reads.isIdle() && writes.isIdle();
    }

    public void tick() {
        reads.drive(cycles);
        writes.drive(cycles);
        pins.model().cycle();
        reads.sample(cycles);
        writes.sample(cycles);
        cycles++;
    }

    public int read(Register register) {
        return read(register.offset());
    }

    public int read(int offset) {
        boolean addressed = false;
        for (long start = cycles; ; ) {
            pins.set(S_AXI_ARVALID, !addressed);
            pins.set(Pin.S_AXI_ARADDR, addressed ? noise(Register.WINDOW_BYTES) : offset);
            pins.set(S_AXI_RREADY, isWilling());
            accessTick(start);
            Pins.require(addressed || !pins.isHigh(S_AXI_RVALID), "it answered a register read that nobody made");
            addressed |= pins.isHigh(Pin.S_AXI_ARREADY);
            if (readData.transferred()) {
                Pins.require(pins.get(S_AXI_RRESP) == Memory.OKAY, "a register read got an error");
                return (int) pins.get(S_AXI_RDATA);
            }
        }
    }

    public void write(Register register, int value) {
        write(register.offset(), value, ALL_BYTES);
    }

    /** The address and the data come in either order. */
    public void write(int offset, int value, int strobes) {
        boolean addressed = false;
        boolean sent = false;
        for (long start = cycles; ; ) {
            boolean offersAddress = !addressed && (pins.isHigh(S_AXI_AWVALID) || isWilling());
            boolean offersData = !sent && (pins.isHigh(S_AXI_WVALID) || isWilling());
            pins.set(S_AXI_AWVALID, offersAddress);
            pins.set(Pin.S_AXI_AWADDR, offersAddress ? offset : noise(Register.WINDOW_BYTES));
            pins.set(S_AXI_WVALID, offersData);
            pins.set(Pin.S_AXI_WDATA, offersData ? Integer.toUnsignedLong(value) : noise(Integer.MAX_VALUE));
            pins.set(Pin.S_AXI_WSTRB, offersData ? strobes : noise(ALL_BYTES + 1));
            pins.set(S_AXI_BREADY, isWilling());
            accessTick(start);
            Pins.require((addressed && sent) || !pins.isHigh(S_AXI_BVALID), "it answered a register write too soon");
            addressed |= offersAddress && pins.isHigh(Pin.S_AXI_AWREADY);
            sent |= offersData && pins.isHigh(Pin.S_AXI_WREADY);
            if (writeResponse.transferred()) {
                Pins.require(pins.get(S_AXI_BRESP) == Memory.OKAY, "a register write got an error");
                return;
            }
        }
    }

    @Override
    public void close() {
        pins.model().close();
    }

    private void accessTick(long start) {
        Pins.require(cycles - start < ACCESS_PATIENCE_CYCLES, "a register access got no answer");
        tick();
    }

    private boolean isWilling() {
        return !memory.isErratic() || noise(3) > 0;
    }

    private int noise(int bound) {
        return memory.random.nextInt(bound);
    }
}
