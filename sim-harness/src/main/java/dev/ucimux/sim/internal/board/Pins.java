package dev.ucimux.sim.internal.board;

import dev.ucimux.fpga.internal.BlockException;
import dev.ucimux.sim.internal.verilator.VerilatedCore;
import java.util.List;

/** The simulated top level, seen at its pins. After a cycle, the outputs are those that its rising edge saw. */
@SuppressWarnings("EnumOrdinal")
record Pins(VerilatedCore model) {
    void set(Pin pin, long value) {
        model.set(pin.ordinal(), value);
    }

    void set(Pin pin, boolean high) {
        set(pin, high ? 1 : 0);
    }

    long get(Pin pin) {
        return model.get(pin.ordinal());
    }

    boolean isHigh(Pin pin) {
        return get(pin) != 0;
    }

    static void require(boolean rule, String otherwise) {
        if (!rule) {
            throw new BlockException("the simulated block broke a rule of AXI: " + otherwise);
        }
    }

    /** Watches a channel that the block drives: what it offers must stay until it is taken. */
    static final class Channel {
        private final Pins pins;
        private final Pin valid;
        private final Pin ready;
        private final List<Pin> payload;
        private final long[] held;
        private final String complaint;
        private boolean waiting;

        Channel(Pins pins, Pin valid, Pin ready, Pin... payload) {
            this.pins = pins;
            this.valid = valid;
            this.ready = ready;
            this.payload = List.of(payload);
            held = new long[payload.length];
            complaint = "it changed or withdrew an offer before " + ready;
        }

        /** Whether the last cycle had a transfer. Call it once for each. */
        boolean transferred() {
            boolean offered = pins.isHigh(valid);
            require(offered || !waiting, complaint);
            for (int i = 0; offered && i < held.length; i++) {
                long value = pins.get(payload.get(i));
                require(!waiting || value == held[i], complaint);
                held[i] = value;
            }
            waiting = offered && !pins.isHigh(ready);
            return offered && !waiting;
        }
    }
}
