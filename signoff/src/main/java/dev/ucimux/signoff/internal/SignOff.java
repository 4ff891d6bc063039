package dev.ucimux.signoff.internal;

import dev.ucimux.signoff.internal.cosim.LongCosimulation;
import dev.ucimux.signoff.internal.formal.FormalCheck;
import dev.ucimux.signoff.internal.fuzz.CompilerFuzz;
import dev.ucimux.signoff.internal.models.BranchCoverage;
import dev.ucimux.signoff.internal.models.MutationScore;
import dev.ucimux.signoff.internal.netlist.NetlistCheck;
import dev.ucimux.signoff.internal.rtl.RawRecordsCheck;
import dev.ucimux.signoff.internal.rtl.faults.FaultCheck;
import dev.ucimux.signoff.internal.rtl.lines.LineCoverageCheck;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;

/** The entry point of scripts/sign-off. */
@Command(
        name = "scripts/sign-off",
        description = "Runs the long checks, and writes report.html. Exits 1 unless every part has met its targets.",
        usageHelpWidth = 100)
public final class SignOff implements Callable<Integer> {
    /** Each part's folder is emptied, so the directory must be known to be ours. */
    private static final String MARK = "report.html";

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where to write (default: build/sign-off in the checkout).")
    private Optional<Path> out = Optional.empty();

    @Option(names = "--seed", paramLabel = "S", description = "Of all that is random (default ${DEFAULT-VALUE}).")
    private long seed = 1;

    @Option(
            names = "--only",
            paramLabel = "PART",
            split = ",",
            completionCandidates = PartNames.class,
            description = "Run these, and keep what DIR has of the others: ${COMPLETION-CANDIDATES}.")
    private Set<String> only = new LinkedHashSet<>();

    public static void main(String[] args) {
        System.exit(new CommandLine(new SignOff()).setExpandAtFiles(false).execute(args));
    }

    private static Map<String, Check> parts() {
        Map<String, Check> parts = new LinkedHashMap<>();
        parts.put("cosim", LongCosimulation.full());
        parts.put("java-coverage", BranchCoverage.full());
        parts.put("rtl-coverage", LineCoverageCheck.full());
        parts.put("faults", FaultCheck.full());
        parts.put("mutation", MutationScore.full());
        parts.put("raw-records", RawRecordsCheck.full());
        parts.put("compiler", CompilerFuzz.full());
        parts.put("formal", FormalCheck.full());
        parts.put("netlist", NetlistCheck.full());
        return parts;
    }

    @Override
    public Integer call() {
        PrintWriter log = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
        Map<String, Check> parts = parts();
        Path checkout = Path.of(System.getProperty("ucimux.checkout", ".")).toAbsolutePath();
        Path directory = out.orElse(checkout.resolve("build/sign-off")).toAbsolutePath();
        if (!parts.keySet().containsAll(only)) {
            log.println("sign-off: --only takes " + String.join(", ", parts.keySet()));
            return ExitCode.USAGE;
        }
        if (!Files.exists(directory.resolve(MARK))
                && parts.keySet().stream().anyMatch(part -> Files.exists(directory.resolve(part)))) {
            log.println("sign-off: " + directory + " has folders that a sign-off would empty; choose another --out");
            return ExitCode.USAGE;
        }
        try {
            Report report = new Runner(
                            parts, checkout, directory, System.getProperty("ucimux.revision", "unknown"), seed, log)
                    .run(parts.keySet().stream()
                            .filter(part -> only.isEmpty() || only.contains(part))
                            .toList());
            System.out.println(directory.resolve(MARK) + (report.passed() ? ": passed" : ": not passed"));
            return report.passed() ? ExitCode.OK : ExitCode.SOFTWARE;
        } catch (IOException | UncheckedIOException e) {
            log.println("sign-off: " + directory + ": cannot be written: " + e.getMessage());
            return ExitCode.USAGE;
        }
    }

    static final class PartNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return parts().keySet().iterator();
        }
    }
}
