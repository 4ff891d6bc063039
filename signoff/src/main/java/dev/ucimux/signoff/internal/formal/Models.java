package dev.ucimux.signoff.internal.formal;

import dev.ucimux.hwgen.internal.synth.Yosys;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Has Yosys turn a design and its properties into AIGER files, one for each question. */
final class Models {
    private static final String STEP = "step.v";
    private static final String OFFER = "offer.sv";
    private static final List<String> TO_GATES = List.of(
            "opt_expr -keepdc",
            "wreduce -keepdc",
            "opt_clean -purge",
            "techmap",
            "opt_expr -keepdc",
            "setundef -anyseq",
            "dffunmap",
            "aigmap",
            "design -save gates");

    private final Path directory;
    private final List<String> reading;
    private final List<String> writing = new ArrayList<>();

    Models(Design design, Properties properties, Path directory) throws IOException {
        this.directory = directory;
        String module = design.rtl().files().getOrDefault(design.file(), "");
        int end = module.lastIndexOf("endmodule");
        String checked = module.substring(0, end) + properties.text() + module.substring(end);
        design.rtl()
                .with(Map.of(
                        design.file(), checked, OFFER, Properties.resource(OFFER), STEP, Properties.resource(STEP)))
                .writeTo(directory);
        reading = List.of(
                "read_verilog -formal -sv -noautowire -DTICKETS=" + design.tickets() + " " + OFFER + " "
                        + String.join(" ", design.rtl().sources()),
                "hierarchy -check -top " + design.module(),
                "proc -norom",
                "memory_map",
                "flatten",
                "check -assert",
                "delete -output");
    }

    /** All rules and lemmas, from reset. */
    Path fromReset(int rules) {
        return model("all", "select -assert-count " + rules + " c:rule_*", "chformal -assert -remove c:reach_*");
    }

    /** All rules and lemmas, in the cycle after any state in which they hold. */
    Path inductiveStep() {
        return model(
                "step",
                "chformal -assert -remove c:reach_*",
                "setattr -unset init",
                "techmap -max_iter 1 -map " + STEP);
    }

    /** One labelled assertion, from reset. */
    Path only(String label) {
        return model(label, "select -assert-count 1 c:" + label, removeAllBut(label));
    }

    /** Writes the files that have been asked for. */
    void write() throws IOException {
        write(List.of());
    }

    /** As {@link #only} and {@link #write()}, but quicker: what the assertion does not need never becomes gates. */
    Path writeOnly(String label) throws IOException {
        Path model = only(label);
        write(List.of(removeAllBut(label)));
        return model;
    }

    private void write(List<String> pruning) throws IOException {
        Files.write(
                directory.resolve("models.ys"),
                Stream.of(reading, pruning, TO_GATES, writing)
                        .flatMap(List::stream)
                        .toList());
        Yosys.run(directory, List.of("script models.ys"));
    }

    private Path model(String name, String... commands) {
        writing.add("design -load gates");
        writing.addAll(List.of(commands));
        // -zinit gives each register without an initial value an arbitrary one.
        writing.add("write_aiger -zinit " + name + ".aig");
        return directory.resolve(name + ".aig");
    }

    private static String removeAllBut(String label) {
        return "chformal -assert -remove c:* c:" + label + " %d";
    }
}
