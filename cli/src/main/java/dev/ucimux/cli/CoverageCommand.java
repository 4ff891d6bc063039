package dev.ucimux.cli;

import dev.ucimux.scenario.InputException;
import dev.ucimux.sim.internal.report.Summary;
import dev.ucimux.sim.internal.report.SummaryJson;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "coverage",
        description = "Merges the JSON reports of co-simulations, such as the shards of one, and judges their sum.",
        footerHeading = "%nExamples:%n",
        footer = {"  ucimux coverage shard-1.json shard-2.json --min-coverage 100 --junit all.xml"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class CoverageCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "REPORT", arity = "1..*", description = "What cosim --report or --format json wrote.")
    private List<Path> files;

    @Mixin
    private ReportOptions reports;

    @Override
    public Integer call() {
        reports.check();
        files.forEach(reports::spare);
        Summary sum = SummaryJson.read(files.get(0));
        for (Path file : files.subList(1, files.size())) {
            Summary next = SummaryJson.read(file);
            try {
                sum = sum.merge(next);
            } catch (IllegalArgumentException e) {
                throw new InputException(file + ": " + e.getMessage());
            }
        }
        return reports.report(spec, sum, SummaryJson.write(sum), "", List.of(sum.completeness()));
    }
}
