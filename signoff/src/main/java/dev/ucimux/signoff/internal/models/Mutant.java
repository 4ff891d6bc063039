package dev.ucimux.signoff.internal.models;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One change that PIT made, and what came of it. */
record Mutant(Method method, int line, String change, Fate fate) {
    enum Fate {
        KILLED("killed by a test"),
        /** PIT counts these as killed; we do not. */
        TIMED_OUT("out of time or memory"),
        SURVIVED("survived"),
        NOT_REACHED("not reached"),
        NOT_VIABLE("not a valid class");

        private final String title;

        Fate(String title) {
            this.title = title;
        }

        String title() {
            return title;
        }
    }

    /** Reads PIT's XML report. */
    static List<Mutant> read(Path report) throws IOException {
        List<Mutant> mutants = new ArrayList<>();
        for (Xml mutation : Xml.read(report, "mutations").children("mutation")) {
            String status = mutation.attribute("status");
            Fate fate = switch (status) {
                case "KILLED" -> Fate.KILLED;
                // A JVM that the limit on processor time has ended is a RUN_ERROR to PIT.
                case "TIMED_OUT", "RUN_ERROR", "MEMORY_ERROR" -> Fate.TIMED_OUT;
                case "SURVIVED" -> Fate.SURVIVED;
                case "NO_COVERAGE" -> Fate.NOT_REACHED;
                case "NON_VIABLE" -> Fate.NOT_VIABLE;
                default -> throw new IOException(report + ": a mutant has the unknown status " + status);
            };
            mutants.add(new Mutant(
                    Method.of(mutation.text("mutatedClass"), mutation.text("mutatedMethod")),
                    Integer.parseInt(mutation.text("lineNumber")),
                    mutation.text("description"),
                    fate));
        }
        return mutants;
    }
}
