package dev.ucimux.sim.internal.verilator;

import com.sun.jna.Function;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** One simulated core, or top level, in this process, seen at its pins. */
public final class VerilatedCore implements AutoCloseable {
    /** Places in the memory shared with the shim: the inputs, then the outputs. */
    static final class Pin {
        static final int ARESETN = 0;
        static final int IN_VALID = 1;
        static final int IN_DATA = 2;
        static final int IN_LAST = 3;
        static final int OUT_READY = 4;
        static final int IN_READY = 5;
        static final int OUT_VALID = 6;
        static final int OUT_DATA = 7;
        static final int OUT_LAST = 8;

        private Pin() {}
    }

    private static final int CAUSE_BYTES = 256;

    /** RTLD_NOW without RTLD_GLOBAL, so that libraries of different RTL keep their own symbols. */
    private static final Map<String, Integer> PRIVATE_SYMBOLS = Map.of(Library.OPTION_OPEN_FLAGS, 2);

    /** Never unloaded: Verilator leaves thread-local state that points into its library. */
    private static final Map<Path, NativeLibrary> LOADED = new HashMap<>();

    private final LongBuffer pins;
    private final NativeLibrary code;
    private final Function cycle;
    private final Function destroy;
    private final Object[] simulation;
    private boolean closed;
    private long cycles;
    private String waveform = "";
    private long recordFrom = -1;
    private long recordTo = -1;

    VerilatedCore(Path library, int seed) {
        this(library, seed, Pin.OUT_LAST + 1);
    }

    public VerilatedCore(Path library, int seed, int pinCount) {
        pins = ByteBuffer.allocateDirect(pinCount * Long.BYTES)
                .order(ByteOrder.nativeOrder())
                .asLongBuffer();
        // Verilator's random start values come from state that all of its models share.
        synchronized (LOADED) {
            code = LOADED.computeIfAbsent(library, path -> NativeLibrary.getInstance(path.toString(), PRIVATE_SYMBOLS));
            cycle = code.getFunction("ucimux_cycle");
            destroy = code.getFunction("ucimux_destroy");
            Object[] arguments = {Native.getDirectBufferPointer(pins), (seed & Integer.MAX_VALUE) | 1};
            simulation = new Object[] {code.getFunction("ucimux_create").invokePointer(arguments)};
        }
    }

    public void set(int pin, long value) {
        pins.put(pin, value);
    }

    void set(int pin, boolean high) {
        pins.put(pin, high ? 1 : 0);
    }

    public long get(int pin) {
        return pins.get(pin);
    }

    boolean isHigh(int pin) {
        return pins.get(pin) != 0;
    }

    public void cycle() {
        requireOpen();
        if (cycles == recordFrom || cycles == recordTo) {
            call("ucimux_record", cycles == recordFrom ? waveform : "");
        }
        cycle.invokeVoid(simulation);
        cycles++;
    }

    /** Since it was made. */
    public long cycles() {
        return cycles;
    }

    /** Writes those of these cycles that are still to come as a VCD file. The library must be built for that. */
    public void record(Path file, long fromCycle, long toCycle) {
        waveform = file.toString();
        recordFrom = Math.max(cycles, fromCycle);
        recordTo = toCycle;
    }

    /** Where and why the RTL has ended the simulation, if it has. It then stands still. */
    public Optional<String> causeOfStop() {
        byte[] text = new byte[CAUSE_BYTES];
        call("ucimux_cause", text);
        return Optional.of(Native.toString(text)).filter(cause -> !cause.isEmpty());
    }

    /** Calls a further function of the shim, with the simulation and one argument. */
    public void call(String function, Object argument) {
        requireOpen();
        code.getFunction(function).invokeVoid(new Object[] {simulation[0], argument});
    }

    private void requireOpen() {
        if (closed) {
            throw new IllegalStateException("the simulation is closed");
        }
    }

    @Override
    public void close() {
        synchronized (LOADED) {
            if (!closed) {
                closed = true;
                destroy.invokeVoid(simulation);
            }
        }
    }
}
