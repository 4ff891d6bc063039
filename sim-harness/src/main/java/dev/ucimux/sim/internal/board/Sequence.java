package dev.ucimux.sim.internal.board;

import java.util.function.BiConsumer;

/** What a host can do to the top level, with the register manual's promises as checks. */
public enum Sequence {
    EXCHANGE(RingSequences::exchange),
    ONE_BY_ONE(Bench::exchangeOneByOne),
    REGISTERS(ControlSequences::registers),
    INTERRUPT(ControlSequences::interrupt),
    RESETS(ControlSequences::resets),
    RING_SIZES(ControlSequences::ringSizes),
    STRAY_WORDS(RingSequences::strayWords),
    FULL_RESULT_RING(RingSequences::fullResultRing),
    BUS_ERRORS(RingSequences::busErrors),
    RINGS_OUTSIDE_MEMORY(RingSequences::ringsOutsideMemory);

    @SuppressWarnings("ImmutableEnumChecker") // Static methods.
    private final BiConsumer<Bench, Traffic> steps;

    Sequence(BiConsumer<Bench, Traffic> steps) {
        this.steps = steps;
    }

    /** On a new bench. For all but {@link #EXCHANGE}, the traffic is one configure record and some dozen requests. */
    public void run(Bench bench, Traffic traffic) {
        steps.accept(bench, traffic);
    }
}
