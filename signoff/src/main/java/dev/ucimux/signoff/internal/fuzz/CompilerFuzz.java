package dev.ucimux.signoff.internal.fuzz;

import dev.ucimux.signoff.internal.Check;
import dev.ucimux.signoff.internal.Evidence;
import dev.ucimux.signoff.internal.Setting;
import dev.ucimux.signoff.internal.fuzz.Outcome.Failed;
import dev.ucimux.signoff.internal.fuzz.Outcome.Stage;
import dev.ucimux.signoff.internal.fuzz.generator.Dice;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;

/** Compares random Java kernels on the JVM, as raw and as optimised graphs, and as RTL. */
public final class CompilerFuzz implements Check {
    /** Each build compiles Verilator's own library again, which costs as much as 70 programs. */
    private static final int PROGRAMS_PER_BUILD = 1250;

    /** Of the shrinker, whose every batch needs a Verilator build if the RTL is at fault. */
    private static final int MOST_BATCHES = 300;

    private static final int MOST_RTL_BATCHES = 20;

    private final int programs;
    private final Steps steps;

    /** Runs until this many programs have been through all four stages. */
    public CompilerFuzz(int programs) {
        this(programs, Steps.REAL);
    }

    CompilerFuzz(int programs, Steps steps) {
        if (programs < 1) {
            throw new IllegalArgumentException("the fuzzer needs at least 1 program, not " + programs);
        }
        this.programs = programs;
        this.steps = steps;
    }

    public static CompilerFuzz full() {
        return new CompilerFuzz(10_000);
    }

    @Override
    public Evidence run(Setting setting) throws IOException {
        Tally tally = campaigns(setting);
        List<Failed> kinds = new ArrayList<>();
        List<List<String>> failures = new ArrayList<>();
        for (Finding finding : tally.findings) {
            Failed failure = finding.failure();
            if (kinds.stream().noneMatch(failure::isLike)) {
                kinds.add(failure);
                String file = "Failure" + kinds.size() + ".java";
                setting.progress().accept("shrinking a failure at stage " + failure.stage() + " into " + file);
                try (Bench bench = new Bench(steps)) {
                    int batches = failure.stage() == Stage.RTL ? MOST_RTL_BATCHES : MOST_BATCHES;
                    Files.writeString(setting.directory().resolve(file), Shrinker.shrink(bench, finding, batches));
                }
                long alike = tally.findings.stream()
                        .filter(other -> failure.isLike(other.failure()))
                        .count();
                failures.add(List.of(failure.stage().toString(), failure.detail(), Long.toString(alike), file));
            }
        }
        return FuzzReport.of(tally, programs, failures);
    }

    /** Each has a seed of its own, so the result is the same on any number of threads. */
    private Tally campaigns(Setting setting) {
        Dice dice = new Dice(setting.seed());
        AtomicInteger done = new AtomicInteger();
        ExecutorService threads = Executors.newFixedThreadPool(setting.threads());
        try {
            List<CompletableFuture<Tally>> parts = new ArrayList<>();
            for (int left = programs; left > 0; left -= PROGRAMS_PER_BUILD) {
                int size = Math.min(left, PROGRAMS_PER_BUILD);
                long seed = dice.seed();
                parts.add(CompletableFuture.supplyAsync(
                        () -> {
                            Tally part = campaign(seed, size);
                            setting.progress()
                                    .accept("fuzzed " + done.addAndGet(size) + " of " + programs + " programs");
                            return part;
                        },
                        threads));
            }
            Tally tally = new Tally();
            parts.forEach(part -> tally.add(part.join()));
            return tally;
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            threads.shutdownNow();
        }
    }

    private Tally campaign(long seed, int size) {
        try (Bench bench = new Bench(steps)) {
            return new Campaign(bench, seed).run(size, true);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
