package dev.ucimux.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.ucimux.hwgen.internal.tools.Cache;
import dev.ucimux.hwgen.internal.tools.Scratch;
import dev.ucimux.kernel.Profile;
import dev.ucimux.model.UeConfig;
import dev.ucimux.sim.internal.cosim.CosimReport;
import dev.ucimux.sim.internal.cosim.Cosimulation;
import dev.ucimux.sim.internal.cosim.DmaCosimulation;
import dev.ucimux.sim.internal.cosim.Mismatch;
import dev.ucimux.sim.internal.verilator.Verilator;
import dev.ucimux.sim.stimulus.Mix;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
        name = "cosim",
        description = "Compares the reference, the kernel and the RTL under Verilator on random slots.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  ucimux cosim --slots 100000 --seed 7",
            "  ucimux cosim --rrc examples/rrc/cell.asn1.txt --mix typical"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class CosimCommand implements Callable<Integer> {
    private static final long PROGRESS_NANOS = 10_000_000_000L;

    private interface Runner {
        CosimReport run(long slots, long seed, LongConsumer progress);
    }

    @Spec
    private CommandSpec spec;

    @Option(names = "--slots", paramLabel = "N", description = "How many slots (default ${DEFAULT-VALUE}).")
    private long slots = 10_000;

    @Option(
            names = "--seed",
            paramLabel = "S",
            description = "The same seed gives the same run (default ${DEFAULT-VALUE}).")
    private long seed = 1;

    @Option(
            names = "--mix",
            paramLabel = "MIX",
            description = "corners (default), with random stalls; or typical, at full rate.")
    private Mix mix = Mix.CORNERS;

    @Option(names = "--out", paramLabel = "DIR", description = "Where a mismatch is saved (default: here).")
    private Path directory = Path.of(".");

    @Option(
            names = "--dma",
            arity = "0..1",
            fallbackValue = "40",
            paramLabel = "CYCLES",
            description = "Go through the top level's rings, in a memory of this latency (default ${FALLBACK-VALUE}).")
    private Optional<Integer> memoryLatency = Optional.empty();

    @Mixin
    private RrcOptions rrc;

    @Mixin
    private ProfileOptions profiles;

    @Mixin
    private FormatOptions format;

    private long lastProgress;

    @Override
    public Integer call() {
        if (slots < 1) {
            throw new ParameterException(spec.commandLine(), "--slots must be at least 1");
        }
        Profile profile = profiles.profile();
        Optional<UeConfig> config = rrc.config();
        if (memoryLatency
                .filter(cycles -> cycles < 1 || cycles > 1000 || config.isPresent())
                .isPresent()) {
            throw new ParameterException(spec.commandLine(), "--dma takes 1 to 1000 cycles, and no --rrc");
        }
        Verilator verilator = new Verilator(Cache.ofUser(), new Progress(spec));
        Supplier<Cosimulation> core = () -> new Cosimulation(profile, verilator.library(profile), mix, config);
        Runner runner = memoryLatency.isPresent()
                ? new DmaCosimulation(profile, verilator.topLibrary(profile), mix, memoryLatency.get())::run
                : core.get()::run;
        long start = System.nanoTime();
        lastProgress = start;
        CosimReport report = runner.run(slots, seed, this::showProgress);
        long slotsPerSecond = Math.round(1e9 * report.slots() / (System.nanoTime() - start));
        Optional<Path> saved = report.first().map(mismatch -> save(mismatch, core.get()));
        spec.commandLine()
                .getOut()
                .println(format.isJson() ? json(report, slotsPerSecond, saved) : text(report, slotsPerSecond, saved));
        return report.mismatches() == 0 ? ExitCode.OK : Failures.FINDING;
    }

    private void showProgress(long done) {
        if (System.nanoTime() - lastProgress > PROGRESS_NANOS) {
            lastProgress = System.nanoTime();
            new Progress(spec).accept(String.format(Locale.ROOT, "%,d of %,d slots", done, slots));
        }
    }

    private Path save(Mismatch found, Cosimulation cosimulation) {
        Progress progress = new Progress(spec);
        progress.accept("shrinking the first mismatch");
        Optional<Mismatch> shrunk = cosimulation.shrink(found);
        if (shrunk.isEmpty()) {
            progress.accept(
                    "its slot alone does not show it, so it needs its neighbours or the stalls: rerun this seed");
        }
        Mismatch mismatch = shrunk.orElse(found);
        progress.accept(mismatch.difference());
        Path file = directory.resolve(
                "ucimux-mismatch-" + Cache.hash(List.of(mismatch.scenario())).substring(0, 8) + ".json");
        try (Scratch scratch = Scratch.within(directory)) {
            return Files.move(
                    Files.writeString(scratch.path().resolve("scenario"), mismatch.scenario() + "\n"),
                    file,
                    StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String json(CosimReport report, long slotsPerSecond, Optional<Path> saved) {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("slots", report.slots())
                .put("mismatches", report.mismatches())
                .put("slotsPerSecond", slotsPerSecond)
                .put("cyclesPerSlot", cyclesPerSlot(report))
                .put("maxLatencyCycles", report.maxLatencyCycles())
                .put("seed", seed);
        memoryLatency.ifPresent(cycles -> json.put("memoryLatencyCycles", cycles));
        ObjectNode statuses = json.putObject("statuses");
        report.statuses().forEach((status, count) -> statuses.put(status.code(), count));
        saved.ifPresent(file -> json.put("scenario", file.toString()));
        return json.toString();
    }

    private String text(CosimReport report, long slotsPerSecond, Optional<Path> saved) {
        String statuses = report.statuses().entrySet().stream()
                .map(status -> String.format(
                        Locale.ROOT,
                        "%,d %s",
                        status.getValue(),
                        status.getKey().code()))
                .collect(Collectors.joining(", "));
        return String.format(
                Locale.ROOT,
                """
                %,d slots, %,d mismatches between reference, kernel and RTL (seed %d)
                  statuses   %s
                  cycles     %s a slot, latency at most %,d%s
                  simulated  %,d slots a second%s""",
                report.slots(),
                report.mismatches(),
                seed,
                statuses,
                cyclesPerSlot(report),
                report.maxLatencyCycles(),
                memoryLatency
                        .map(cycles -> " for a slot alone, through the DMA to a memory of latency " + cycles
                                + (mix == Mix.CORNERS ? " with random stalls" : ""))
                        .orElse(mix == Mix.CORNERS ? ", with random stalls and reconfiguration" : ""),
                slotsPerSecond,
                saved.map(file -> "\nThe first is saved as " + file + "; replay it with ucimux decide and --engine.")
                        .orElse(""));
    }

    private static BigDecimal cyclesPerSlot(CosimReport report) {
        return BigDecimal.valueOf(report.cycles()).divide(BigDecimal.valueOf(report.slots()), 2, RoundingMode.HALF_UP);
    }
}
