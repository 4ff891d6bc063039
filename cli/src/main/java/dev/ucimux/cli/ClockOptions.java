package dev.ucimux.cli;

import dev.ucimux.hwgen.internal.Generator;
import dev.ucimux.scenario.InputException;
import picocli.CommandLine.Option;

/** The {@code --clock-mhz} option. */
final class ClockOptions {
    private static final int SLOWEST_MHZ = 10;
    /** Past this, one carry chain is over the budget, and more stages gain nothing. */
    private static final int FASTEST_MHZ = 250;

    @Option(
            names = "--clock-mhz",
            paramLabel = "MHZ",
            description = "Pipeline for this clock, with half of each cycle for logic (default ${DEFAULT-VALUE}).")
    private int megahertz = Generator.DEFAULT_CLOCK_MHZ;

    int megahertz() {
        if (megahertz < SLOWEST_MHZ || megahertz > FASTEST_MHZ) {
            throw new InputException("--clock-mhz " + megahertz + " is outside " + SLOWEST_MHZ + ".." + FASTEST_MHZ);
        }
        return megahertz;
    }
}
