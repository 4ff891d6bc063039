package dev.ucimux.sim.internal.board;

import dev.ucimux.fpga.internal.abi.Code;
import dev.ucimux.fpga.internal.abi.Register;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * Keeps a page of shared memory in step with the registers, by AXI4-Lite accesses. It cannot see the order of the
 * host's stores, so it picks orders that keep true what a driver may infer from CONTROL and STATE.
 */
final class RegisterMirror {
    private static final VarHandle WORD = MethodHandles.byteBufferViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final List<Register> FROM_HOST = Arrays.stream(Register.values())
            .filter(register -> register.isWritable() && register != Register.CONTROL)
            .toList();
    private static final List<Register> FROM_BLOCK = Arrays.stream(Register.values())
            .filter(register -> register.access() == Register.Access.BLOCK && register != Register.STATE)
            .toList();

    private final Fabric fabric;
    private final ByteBuffer page;
    private final Map<Register, Integer> forwarded = new EnumMap<>(Register.class);
    private boolean changed;

    RegisterMirror(Fabric fabric, ByteBuffer page) {
        this.fabric = fabric;
        this.page = page;
        for (int offset = 0; offset < Register.WINDOW_BYTES; offset += Integer.BYTES) {
            WORD.setVolatile(page, offset, fabric.read(offset));
        }
    }

    /** Returns whether either side had changed anything. */
    boolean sweep() {
        changed = false;
        // Read first and forwarded last: RUN then follows all that the host wrote before it.
        int control = load(Register.CONTROL);
        FROM_HOST.forEach(register -> forward(register, load(register)));
        forward(Register.CONTROL, control);
        // Likewise: the others are then no older than the state.
        int state = fabric.read(Register.STATE);
        Pins.require(
                (state != Code.STOPPED.value() && state != Code.FAILED.value()) || fabric.isBusIdle(),
                "it stopped in the middle of a burst");
        FROM_BLOCK.forEach(register -> store(register, fabric.read(register)));
        store(Register.STATE, state);
        return changed;
    }

    /** The state changes first and RING_ORDER last, as if all had changed at once. */
    void reset() {
        fabric.reset();
        forwarded.clear();
        store(Register.STATE, Code.STOPPED.value());
        store(Register.CONTROL, 0);
        FROM_HOST.stream().filter(register -> register != Register.RING_ORDER).forEach(register -> store(register, 0));
        store(Register.RING_ORDER, 0);
    }

    private void forward(Register register, int value) {
        if (value != forwarded.getOrDefault(register, 0)) {
            fabric.write(register, value);
            forwarded.put(register, value);
            changed = true;
        }
    }

    private int load(Register register) {
        return (int) WORD.getVolatile(page, register.offset());
    }

    private void store(Register register, int value) {
        changed |= (int) WORD.getAndSet(page, register.offset(), value) != value;
    }
}
