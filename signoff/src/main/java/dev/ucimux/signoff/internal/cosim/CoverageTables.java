package dev.ucimux.signoff.internal.cosim;

import static dev.ucimux.signoff.internal.Numbers.count;

import dev.ucimux.signoff.internal.Evidence.Figure;
import dev.ucimux.signoff.internal.Evidence.Table;
import dev.ucimux.sim.internal.coverage.Bin;
import dev.ucimux.sim.internal.coverage.Coverage;
import dev.ucimux.sim.internal.coverage.Plan;
import dev.ucimux.sim.internal.coverage.Waivers;
import dev.ucimux.sim.internal.report.Summary;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** The functional coverage of one profile, for the report. */
final class CoverageTables {
    private CoverageTables() {}

    /** A waived bin that is filled has a wrong reason, and fails too. */
    static Figure figure(Summary summary) {
        Waivers waivers = summary.waivers();
        Coverage coverage = summary.totals().coverage();
        int required = waivers.required().size();
        int filled = required - coverage.empty(waivers).size();
        long wronglyWaived = Plan.bins().stream()
                .filter(bin -> waivers.reason(bin).isPresent() && coverage.hits(bin) > 0)
                .count();
        return new Figure(
                "functional coverage, " + summary.profile().name(),
                "%s%% (%d of %d bins; %d more waived%s)"
                        .formatted(
                                coverage.percent(waivers),
                                filled,
                                required,
                                Plan.bins().size() - required,
                                wronglyWaived > 0 ? ", " + wronglyWaived + " of them wrongly" : ""),
                "100%",
                filled == required && wronglyWaived == 0);
    }

    static List<Table> tables(Summary summary) {
        Waivers waivers = summary.waivers();
        Coverage coverage = summary.totals().coverage();
        String profile = ", " + summary.profile().name();
        Comparator<Bin> rarestFirst = Comparator.comparingLong(coverage::hits);
        List<List<String>> kinds = new ArrayList<>();
        waivers.required().stream()
                .collect(Collectors.groupingBy(Bin::kind, LinkedHashMap::new, Collectors.toList()))
                .forEach((kind, bins) -> {
                    Bin rarest = Collections.min(bins, rarestFirst);
                    long filled =
                            bins.stream().filter(bin -> coverage.hits(bin) > 0).count();
                    kinds.add(
                            List.of(kind, filled + " of " + bins.size(), rarest.name(), count(coverage.hits(rarest))));
                });
        return List.of(
                new Table("Bins by kind" + profile, List.of("kind", "filled", "rarest", "its slots"), kinds),
                new Table(
                        "Waived bins" + profile,
                        List.of("bin", "slots", "why no slot can fill it"),
                        Plan.bins().stream()
                                .flatMap(bin -> waivers.reason(bin).stream()
                                        .map(reason -> List.of(bin.name(), count(coverage.hits(bin)), reason)))
                                .toList()),
                new Table(
                        "Every bin, rarest first" + profile,
                        List.of("bin", "slots"),
                        waivers.required().stream()
                                .sorted(rarestFirst)
                                .map(bin -> List.of(bin.name(), count(coverage.hits(bin))))
                                .toList()));
    }
}
