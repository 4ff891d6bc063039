package dev.ucimux.signoff.internal.cosim;

import static dev.ucimux.signoff.internal.Numbers.count;

import dev.ucimux.kernel.Profile;
import dev.ucimux.model.Status;
import dev.ucimux.signoff.internal.Check;
import dev.ucimux.signoff.internal.Evidence;
import dev.ucimux.signoff.internal.Evidence.Figure;
import dev.ucimux.signoff.internal.Evidence.Table;
import dev.ucimux.signoff.internal.Setting;
import dev.ucimux.sim.internal.cosim.CosimReport;
import dev.ucimux.sim.internal.cosim.Cosimulation;
import dev.ucimux.sim.internal.cosim.Diagnosis;
import dev.ucimux.sim.internal.cosim.Rig;
import dev.ucimux.sim.internal.cosim.Shard;
import dev.ucimux.sim.internal.report.FailureFiles;
import dev.ucimux.sim.internal.report.Summary;
import dev.ucimux.sim.internal.report.SummaryJson;
import dev.ucimux.sim.internal.verilator.Design;
import dev.ucimux.sim.internal.verilator.Verilator;
import dev.ucimux.sim.stimulus.Mix;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/** Co-simulation at length, and the functional coverage that it reaches. */
public record LongCosimulation(List<Leg> legs, long leastSlots) implements Check {
    private static final int MEMORY_LATENCY = 40;
    private static final int PROGRESS_STEPS = 10;

    /** One {@code ucimux cosim}. */
    public record Leg(Profile profile, Mix mix, boolean dma, long slots) {
        List<String> command(long seed) {
            List<String> words = List.of(
                    "ucimux",
                    "cosim",
                    "--profile=" + profile.name(),
                    "--mix=" + mixName(),
                    "--slots=" + slots,
                    "--seed=" + seed);
            return Stream.concat(words.stream(), dma ? Stream.of("--dma=" + MEMORY_LATENCY) : Stream.empty())
                    .toList();
        }

        String mixName() {
            return mix.name().toLowerCase(Locale.ROOT);
        }
    }

    public static LongCosimulation full() {
        return new LongCosimulation(
                List.of(
                        new Leg(Profile.standard(), Mix.CORNERS, false, 3_000_000),
                        new Leg(Profile.standard(), Mix.CORNERS, true, 250_000),
                        new Leg(Profile.standard(), Mix.TYPICAL, false, 6_250_000),
                        new Leg(Profile.compact(), Mix.CORNERS, false, 500_000)),
                10_000_000);
    }

    @Override
    public Evidence run(Setting setting) throws IOException {
        Map<Profile, Summary> byProfile = new LinkedHashMap<>();
        List<List<String>> runs = new ArrayList<>();
        for (Leg leg : legs) {
            long seed = setting.seed() * legs.size() + runs.size();
            Summary summary = run(leg, seed, setting);
            byProfile.merge(leg.profile, summary, Summary::merge);
            CosimReport totals = summary.totals();
            List<String> row =
                    new ArrayList<>(List.of(String.join(" ", leg.command(seed)), count(totals.mismatches())));
            Stream.of(Status.values())
                    .forEach(status -> row.add(count(totals.statuses().getOrDefault(status, 0L))));
            row.add(count(totals.steeredSlots()));
            runs.add(row);
        }
        List<String> columns = new ArrayList<>(List.of("command", "mismatches"));
        Stream.of(Status.values()).forEach(status -> columns.add(status.code()));
        columns.add("steered");

        CosimReport all =
                byProfile.values().stream().map(Summary::totals).reduce(CosimReport.empty(), CosimReport::then);
        List<Figure> figures = new ArrayList<>(List.of(
                new Figure("slots", count(all.slots()), "at least " + count(leastSlots), all.slots() >= leastSlots),
                new Figure("mismatches", count(all.mismatches()), "0", all.mismatches() == 0)));
        List<Table> tables = new ArrayList<>(List.of(new Table("Runs", columns, runs)));
        for (Summary summary : byProfile.values()) {
            Files.writeString(
                    setting.directory().resolve(summary.profile().name() + ".json"),
                    SummaryJson.write(summary).toPrettyString());
            summary.agreement()
                    .problem()
                    .ifPresent(text -> tables.add(new Table(
                            "Mismatches",
                            List.of("what and where"),
                            text.lines().map(List::of).toList())));
            figures.add(CoverageTables.figure(summary));
            tables.addAll(CoverageTables.tables(summary));
        }
        return new Evidence("Co-simulation", """
                Each slot goes to the reference, the kernel and the RTL under Verilator, which starts from random \
                state. A bin counts the slots on which the reference saw its rule act, its table entry go into the \
                decision, or its value lie exactly at or one past a threshold. A refused slot counts only for what \
                refused it.""", figures, tables, """
                The two models were written to the same readings of the standard and share their tables, so a \
                misreading would be in both. Bins are not crossed with each other, and a filled bin does not show \
                that its rule changed the decision.""");
    }

    private static Summary run(Leg leg, long seed, Setting setting) {
        Design design = Design.generated(leg.profile, leg.dma, setting.cache(), setting.progress());
        Verilator verilator = new Verilator(setting.cache(), setting.progress());
        OptionalInt latency = leg.dma ? OptionalInt.of(MEMORY_LATENCY) : OptionalInt.empty();
        Rig rig = new Rig(leg.profile, verilator.library(design, false), latency);
        AtomicLong told = new AtomicLong();
        CosimReport report = new Cosimulation(rig, leg.mix, Optional.empty(), leg.slots, seed)
                .run(Shard.WHOLE, setting.threads(), done -> {
                    long step = PROGRESS_STEPS * done / leg.slots;
                    if (told.getAndSet(step) < step) {
                        setting.progress().accept(count(done) + " slots of " + String.join(" ", leg.command(seed)));
                    }
                });
        List<Summary.Incident> incidents = report.first().stream()
                .map(failure -> FailureFiles.save(
                        Diagnosis.of(failure, rig),
                        () -> new Rig(leg.profile, verilator.library(design, true), latency),
                        setting.directory(),
                        scenario -> Stream.concat(
                                        leg.command(seed).stream(),
                                        failure.shard().stream().map(chunk -> "--shard=" + chunk))
                                .toList()))
                .toList();
        Summary.Run run = new Summary.Run(design.hash(), leg.mixName(), seed, latency);
        return new Summary(leg.profile, List.of(new Summary.Part(run, leg.slots, Shard.WHOLE)), report, incidents);
    }
}
