package dev.ucimux.sim.internal.board;

import com.sun.jna.LastErrorException;
import dev.ucimux.fpga.internal.BlockException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Queue;
import java.util.Scanner;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * The process of a {@link VirtualBoard}. It answers each line of its standard input with one, and ends when that input
 * does, so it cannot outlive its parent.
 */
public final class BoardProcess {
    static final String READY = "ready";
    static final String INJECT = "inject";
    static final String ARMED = "armed";
    static final String INTERRUPTS = "interrupts";
    private static final String END = "end";

    private static final int MEMORY_LATENCY = 20;

    /** Longer than a slot stays in the core unseen; after it, the clock is slowed to spare the processor. */
    private static final int QUIET_CYCLES = 1500;

    private static final long NAP_NANOS = 1_000_000;

    private final Queue<String> commands = new ConcurrentLinkedQueue<>();
    private final InterruptLine line = new InterruptLine();
    private final Memory memory;
    private final Fabric fabric;
    private final RegisterMirror mirror;
    private long stallEnd = System.nanoTime();
    private long interrupts;

    private BoardProcess(Path library, Path root, int ringOrder, long seed) throws IOException {
        BoardFiles files = BoardFiles.create(root, ringOrder, line.node());
        memory = new Memory(files.buffer().asLongBuffer(), MEMORY_LATENCY, true, seed);
        fabric = new Fabric(library, memory);
        mirror = new RegisterMirror(fabric, files.registers());
    }

    /** Takes the simulation's library, the root, the rings' order and a seed. */
    public static void main(String[] args) {
        try {
            new BoardProcess(Path.of(args[0]), Path.of(args[1]), Integer.parseInt(args[2]), Long.parseLong(args[3]))
                    .run();
        } catch (IOException | BlockException | LastErrorException e) {
            System.out.println(e.getMessage());
            System.exit(1);
        }
    }

    private void run() {
        Thread listener = new Thread(this::listen);
        listener.setDaemon(true);
        listener.start();
        System.out.println(READY);
        for (long lastChange = 0; !END.equals(commands.peek()); ) {
            String command = commands.peek();
            if (command != null && !command.equals(END)) {
                System.out.println(obey(new Scanner(commands.remove())));
            }
            boolean stalled = System.nanoTime() - stallEnd < 0;
            memory.stall(stalled);
            if (mirror.sweep() || (!stalled && !fabric.isBusIdle())) {
                lastChange = fabric.cycles();
            }
            interrupts += line.follow(fabric.interrupts()) ? 1 : 0;
            if (fabric.cycles() - lastChange > QUIET_CYCLES) {
                LockSupport.parkNanos(NAP_NANOS);
            }
        }
    }

    private void listen() {
        try {
            new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                    .lines()
                    .forEach(commands::add);
        } finally {
            commands.add(END);
        }
    }

    private long obey(Scanner words) {
        String verb = words.next();
        if (verb.equals(INTERRUPTS)) {
            return interrupts;
        }
        Fault fault = Fault.valueOf(words.next());
        if (verb.equals(INJECT)) {
            switch (fault) {
                case RESET -> mirror.reset();
                case STALL -> stallEnd = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(words.nextLong());
                default -> memory.arm(fault);
            }
        }
        return memory.armed(fault);
    }
}
