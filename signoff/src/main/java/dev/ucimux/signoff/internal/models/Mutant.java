package dev.ucimux.signoff.internal.models;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One change that PIT made, and what came of it. */
record Mutant(Method method, int line, String change, Fate fate) {
    enum Fate {
        KILLED("killed by a test"),
        TIMED_OUT("timed out"),
        SURVIVED("survived"),
        NOT_REACHED("not reached"),
        /** The JVM died or refused the class. PIT counts that as detected; we do not. */
        NO_VERDICT("no verdict");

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
                case "TIMED_OUT" -> Fate.TIMED_OUT;
                case "SURVIVED" -> Fate.SURVIVED;
                case "NO_COVERAGE" -> Fate.NOT_REACHED;
                case "MEMORY_ERROR", "RUN_ERROR", "NON_VIABLE" -> Fate.NO_VERDICT;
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
