package dev.ucimux.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.ucimux.scenario.InputException;
import dev.ucimux.sim.internal.cosim.CosimReport;
import dev.ucimux.sim.internal.coverage.Bin;
import dev.ucimux.sim.internal.coverage.Plan;
import dev.ucimux.sim.internal.coverage.Waivers;
import dev.ucimux.sim.internal.report.JUnitXml;
import dev.ucimux.sim.internal.report.Summary;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** How {@code cosim} and {@code coverage} report, and what coverage they demand. */
final class ReportOptions {
    private static final int EMPTY_BINS_SHOWN = 5;

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Also write the JSON report, which ucimux coverage merges.")
    private Optional<Path> jsonFile = Optional.empty();

    @Option(names = "--junit", paramLabel = "FILE", description = "Also write the verdicts as JUnit XML.")
    private Optional<Path> junitFile = Optional.empty();

    @Option(
            names = "--min-coverage",
            paramLabel = "PERCENT",
            description = "Exit 1 if less of the functional coverage is reached.")
    private Optional<BigDecimal> leastCoverage = Optional.empty();

    @Mixin
    private FormatOptions format = new FormatOptions();

    /** Before the slow part. */
    void check() {
        leastCoverage
                .filter(least ->
                        least.signum() < 0 || least.compareTo(BigDecimal.valueOf(100)) > 0 || least.scale() > 6)
                .ifPresent(least -> {
                    throw new InputException("--min-coverage " + least + " is not a percentage from 0 to 100");
                });
        List<Path> files = Stream.concat(jsonFile.stream(), junitFile.stream()).toList();
        if (files.stream()
                        .map(file -> file.toAbsolutePath().normalize())
                        .distinct()
                        .count()
                < files.size()) {
            throw new InputException("--report and --junit name the same file");
        }
        files.forEach(file -> new PendingFile(file).close());
    }

    /** Refuses to write over a file that the command reads. */
    void spare(Path input) {
        Stream.concat(jsonFile.stream(), junitFile.stream())
                .filter(file -> file.toAbsolutePath()
                        .normalize()
                        .equals(input.toAbsolutePath().normalize()))
                .forEach(file -> {
                    throw new InputException(file + ": the report would overwrite this input");
                });
    }

    /**
     * Returns the exit status.
     *
     * @param json the summary's, with what the command adds
     * @param moreText further lines for the text form
     */
    int report(
            CommandSpec command,
            Summary summary,
            ObjectNode json,
            String moreText,
            List<Summary.Verdict> moreVerdicts) {
        List<Summary.Verdict> verdicts = new ArrayList<>(List.of(summary.agreement()));
        verdicts.addAll(moreVerdicts);
        leastCoverage.map(summary::coverageOfAtLeast).ifPresent(verdicts::add);
        List<String> problems =
                verdicts.stream().flatMap(verdict -> verdict.problem().stream()).toList();
        json.put("passed", problems.isEmpty());
        String suite = "ucimux " + command.name() + " " + summary.profile().name()
                + (summary.parts().size() == 1 ? " " + summary.parts().get(0).shard() : "");
        jsonFile.ifPresent(file -> write(file, json.toPrettyString() + "\n"));
        junitFile.ifPresent(file -> write(file, JUnitXml.write(suite, verdicts)));
        problems.forEach(new Progress(command));
        command.commandLine().getOut().println(format.isJson() ? json.toString() : text(summary) + moreText);
        return problems.isEmpty() ? ExitCode.OK : Failures.FINDING;
    }

    private static void write(Path name, String text) {
        try (PendingFile file = new PendingFile(name)) {
            file.write(text);
            file.commit();
        }
    }

    private static String text(Summary summary) {
        CosimReport totals = summary.totals();
        Waivers waivers = summary.waivers();
        List<Bin> empty = totals.coverage().empty(waivers);
        String statuses = totals.statuses().entrySet().stream()
                .map(status -> String.format(
                        Locale.ROOT,
                        "%,d %s",
                        status.getValue(),
                        status.getKey().code()))
                .collect(Collectors.joining(", "));
        String emptyBins = empty.stream().limit(EMPTY_BINS_SHOWN).map(Bin::name).collect(Collectors.joining(", "))
                + (empty.size() > EMPTY_BINS_SHOWN ? " and " + (empty.size() - EMPTY_BINS_SHOWN) + " more" : "");
        return String.format(
                Locale.ROOT,
                """
                %,d slots, %,d mismatches between reference, kernel and RTL
                  statuses   %s
                  coverage   %s%% of %d bins, with %d more waived and %,d steered slots%s""",
                totals.slots(),
                totals.mismatches(),
                statuses.isEmpty() ? "none" : statuses,
                totals.coverage().percent(waivers),
                waivers.required().size(),
                Plan.bins().size() - waivers.required().size(),
                totals.steeredSlots(),
                empty.isEmpty() ? "" : "\n  empty      " + emptyBins);
    }
}
