package dev.ucimux.sim.internal.cosim;

import dev.ucimux.kernel.Profile;
import dev.ucimux.model.UeConfig;
import dev.ucimux.sim.internal.verilator.SimulatedLink;
import dev.ucimux.sim.stimulus.Limits;
import dev.ucimux.sim.stimulus.Mix;
import dev.ucimux.sim.stimulus.RandomConfigs;
import dev.ucimux.sim.stimulus.RandomSlots;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.LongConsumer;

/**
 * Compares the models on random slots. The run is cut into chunks, each with its own seed and its own block fresh from
 * reset, so the result does not depend on how many cores share them.
 *
 * @param library the simulation of the profile's RTL
 * @param fixedConfig the configuration of every UE; random ones if empty
 */
public record Cosimulation(Profile profile, Path library, Mix mix, Optional<UeConfig> fixedConfig) {
    private static final int CORNER_CHUNK_SLOTS = 4096;
    /** Typical slots take so few cycles that configuring the UEs would be a large part of a shorter chunk. */
    private static final int TYPICAL_CHUNK_SLOTS = 32_768;

    private static final int MOST_UES = 64;
    private static final int SLOTS_PER_RECONFIGURATION = 64;
    private static final int SILENT_CYCLES = 500;

    /** {@code progress} hears how many slots are done. */
    public CosimReport run(long slots, long seed, LongConsumer progress) {
        int threads = Runtime.getRuntime().availableProcessors();
        ExecutorService workers = Executors.newFixedThreadPool(threads);
        try {
            int chunkSlots = mix == Mix.TYPICAL ? TYPICAL_CHUNK_SLOTS : CORNER_CHUNK_SLOTS;
            SplittableRandom seeds = new SplittableRandom(seed);
            Deque<CompletableFuture<CosimReport>> running = new ArrayDeque<>();
            CosimReport report = CosimReport.EMPTY;
            for (long started = 0; report.slots() < slots; ) {
                for (; started < slots && running.size() < 2 * threads; started += chunkSlots) {
                    int size = (int) Math.min(chunkSlots, slots - started);
                    SplittableRandom random = seeds.split();
                    running.add(CompletableFuture.supplyAsync(() -> chunk(size, random), workers));
                }
                report = report.then(running.remove().join());
                progress.accept(report.slots());
            }
            return report;
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            workers.shutdownNow();
        }
    }

    /** The smallest form of a mismatch; empty if its slot alone does not show it. */
    public Optional<Mismatch> shrink(Mismatch mismatch) {
        try (SimulatedLink link = new SimulatedLink(library, 0)) {
            return Shrinker.shrink(mismatch, new Comparison(profile, link));
        }
    }

    public static Limits limits(Profile profile) {
        return new Limits(
                profile.harqAcks(), profile.srs(), profile.csiReports(), profile.puschs(), profile.receptions());
    }

    private CosimReport chunk(int slots, SplittableRandom random) {
        Limits limits = limits(profile);
        boolean corners = mix == Mix.CORNERS;
        try (SimulatedLink link = new SimulatedLink(library, random.nextLong())) {
            link.stall(corners);
            Comparison comparison = new Comparison(profile, link);
            int[] contexts = random.ints(0, profile.contexts())
                    .distinct()
                    .limit(Math.min(MOST_UES, profile.contexts()))
                    .toArray();
            for (int context : contexts) {
                comparison.configure(context, config(random));
            }
            comparison.run();
            for (int i = 0; i < slots; i++) {
                if (corners && random.nextInt(SLOTS_PER_RECONFIGURATION) == 0) {
                    comparison.configure(contexts[random.nextInt(contexts.length)], config(random));
                }
                int context = contexts[random.nextInt(contexts.length)];
                comparison.add(context, RandomSlots.draw(random, comparison.config(context), mix, limits));
            }
            List<Mismatch> mismatches = comparison.run();
            link.expectSilence(SILENT_CYCLES);
            return new CosimReport(
                    slots,
                    mismatches.size(),
                    link.cycles(),
                    link.maxLatency(),
                    comparison.statuses(),
                    mismatches.stream().findFirst());
        }
    }

    private UeConfig config(SplittableRandom random) {
        return fixedConfig.orElseGet(() -> RandomConfigs.draw(random, mix));
    }
}
