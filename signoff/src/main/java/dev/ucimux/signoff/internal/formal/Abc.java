package dev.ucimux.signoff.internal.formal;

import dev.ucimux.hwgen.internal.tools.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The model checker, on AIGER files. It exits with 0 whatever it finds, so only the words of success count as success.
 *
 * @param seconds of processor time for each question
 */
record Abc(int seconds) {
    private static final int DEEPEST_SEARCH = 100;
    private static final Pattern BROKEN = Pattern.compile("was asserted in frame (\\d+)");

    /** What it printed. */
    record Log(String text) {
        /** The cycle in which an assertion failed; the first reset is cycle 0. */
        OptionalInt brokenInCycle() {
            Matcher broken = BROKEN.matcher(text);
            return broken.find() ? OptionalInt.of(Integer.parseInt(broken.group(1))) : OptionalInt.empty();
        }

        boolean proved() {
            return text.contains("Property proved");
        }

        boolean holdsForTwoCycles() {
            return text.contains("No output asserted in 2 frames. Resource limit reached (conf limit 0)");
        }
    }

    Log pdr(Path model) throws IOException {
        return run(model, "scorr; pdr -T " + seconds);
    }

    Log twoCycles(Path model) throws IOException {
        return run(model, "bmc3 -F 2 -T " + seconds);
    }

    Log search(Path model) throws IOException {
        return run(model, "bmc3 -F " + DEEPEST_SEARCH + " -T " + seconds);
    }

    private static Log run(Path model, String commands) throws IOException {
        // "fold" makes the assumptions part of the circuit; the engines would ignore them.
        String script = "read_aiger " + model.getFileName() + "; fold; strash; scleanup; " + commands;
        String text = Tool.ABC.run(model.resolveSibling("."), List.of("-s", "-c", script));
        Files.writeString(model.resolveSibling(model.getFileName() + ".log"), text);
        return new Log(text);
    }
}
