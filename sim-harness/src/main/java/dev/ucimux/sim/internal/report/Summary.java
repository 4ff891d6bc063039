package dev.ucimux.sim.internal.report;

import dev.ucimux.kernel.Profile;
import dev.ucimux.sim.internal.cosim.CosimReport;
import dev.ucimux.sim.internal.cosim.Shard;
import dev.ucimux.sim.internal.coverage.Waivers;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What is kept of one co-simulation, or of several merged.
 *
 * @param incidents the first failure of each part that has one
 */
public record Summary(Profile profile, List<Part> parts, CosimReport totals, List<Incident> incidents) {
    /**
     * What decides the slots of a run and the block that they meet.
     *
     * @param design a hash of the RTL
     * @param stimulus the mix, and a hash of what was given to it
     */
    public record Run(String design, String stimulus, long seed, OptionalInt memoryLatency) {}

    /** One shard of a run that has {@code runSlots} in all. */
    public record Part(Run run, long runSlots, Shard shard) {}

    /**
     * A failure, as it is told to the user.
     *
     * @param files the scenario, the waveform and the like, by what each is
     * @param replay a command line
     */
    public record Incident(String problem, List<String> fields, Map<String, String> files, String replay) {
        public String text() {
            List<String> lines = new ArrayList<>(List.of(problem));
            fields.forEach(field -> lines.add("  " + field));
            new TreeMap<>(files).forEach((what, file) -> lines.add(what + ": " + file));
            lines.add("replay: " + replay);
            return String.join("\n", lines);
        }
    }

    /** One condition of success, and what is wrong if it does not hold. */
    public record Verdict(String name, Optional<String> problem) {}

    /** Throws {@link IllegalArgumentException} if the sum would count a slot twice, or mix different blocks. */
    public Summary merge(Summary other) {
        if (!profile.equals(other.profile)) {
            throw new IllegalArgumentException("is for another profile than the reports before it");
        }
        parts.forEach(mine -> other.parts.forEach(theirs -> checkApart(mine, theirs)));
        return new Summary(
                profile, concat(parts, other.parts), totals.then(other.totals), concat(incidents, other.incidents));
    }

    public Waivers waivers() {
        return new Waivers(profile);
    }

    public BigDecimal cyclesPerSlot() {
        return BigDecimal.valueOf(totals.cycles())
                .divide(BigDecimal.valueOf(Math.max(1, totals.slots())), 2, RoundingMode.HALF_UP);
    }

    public Verdict agreement() {
        return new Verdict(
                "reference, kernel and RTL agree",
                totals.mismatches() == 0
                        ? Optional.empty()
                        : Optional.of(incidents.stream().map(Incident::text).collect(Collectors.joining("\n\n"))));
    }

    public Verdict coverageOfAtLeast(BigDecimal least) {
        Waivers waivers = waivers();
        BigDecimal percent = totals.coverage().percent(waivers);
        String empty = totals.coverage().empty(waivers).stream()
                .map(bin -> "\n  " + bin.name())
                .collect(Collectors.joining());
        return new Verdict(
                "functional coverage is at least " + least.toPlainString() + "%",
                percent.compareTo(least) >= 0
                        ? Optional.empty()
                        : Optional.of("functional coverage is " + percent + "%, below " + least.toPlainString()
                                + "%; the empty bins are" + empty));
    }

    /** A CI job that was lost must not pass for one that found nothing. */
    public Verdict completeness() {
        Map<Run, List<Part>> byRun =
                parts.stream().collect(Collectors.groupingBy(Part::run, LinkedHashMap::new, Collectors.toList()));
        return new Verdict(
                "every shard is there",
                byRun.values().stream()
                        .flatMap(shards -> firstMissing(shards).stream())
                        .reduce((one, next) -> one + "\n" + next));
    }

    private static Optional<String> firstMissing(List<Part> shards) {
        Part any = shards.get(0);
        int count = any.shard.count();
        return IntStream.rangeClosed(1, count)
                .mapToObj(index -> new Shard(index, count))
                .filter(shard -> shards.stream().noneMatch(part -> part.shard.equals(shard)))
                .findFirst()
                .map(shard -> "seed %d has %d of its %d shards; %s is missing"
                        .formatted(any.run.seed, shards.size(), count, shard));
    }

    private static void checkApart(Part one, Part other) {
        boolean samePorts = one.run.memoryLatency.isPresent() == other.run.memoryLatency.isPresent();
        if (samePorts && !one.run.design.equals(other.run.design)) {
            throw new IllegalArgumentException("is for other RTL than the reports before it");
        }
        if (one.run.equals(other.run)
                && (one.runSlots != other.runSlots
                        || one.shard.count() != other.shard.count()
                        || one.shard.equals(other.shard))) {
            throw new IllegalArgumentException(
                    "shard %s of %d slots has seed %d, as has shard %s of %d before it, so slots could count twice"
                            .formatted(other.shard, other.runSlots, other.run.seed, one.shard, one.runSlots));
        }
    }

    private static <T> List<T> concat(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
