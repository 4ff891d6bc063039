package dev.ucimux.signoff.internal.rtl;

import static dev.ucimux.signoff.internal.Numbers.count;

import dev.ucimux.fpga.internal.BlockException;
import dev.ucimux.fpga.internal.RecordLink;
import dev.ucimux.fpga.internal.abi.Layouts;
import dev.ucimux.kernel.Profile;
import dev.ucimux.model.UeConfig;
import dev.ucimux.signoff.internal.Check;
import dev.ucimux.signoff.internal.Evidence;
import dev.ucimux.signoff.internal.Evidence.Figure;
import dev.ucimux.signoff.internal.Evidence.Table;
import dev.ucimux.signoff.internal.Setting;
import dev.ucimux.sim.internal.cosim.Comparison;
import dev.ucimux.sim.internal.cosim.Cosimulation;
import dev.ucimux.sim.internal.verilator.SimulatedLink;
import dev.ucimux.sim.internal.verilator.Verilator;
import dev.ucimux.sim.stimulus.Mix;
import dev.ucimux.sim.stimulus.RandomConfigs;
import dev.ucimux.sim.stimulus.RandomSlots;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;

/** On arbitrary words, kernel and RTL agree, nothing hangs, and the next good record is decided correctly. */
public final class RawRecordsCheck implements Check {
    private static final int FULL_SLOTS = 20_000;
    private static final int BATCH_SLOTS = 500;
    private static final int UES = 12;
    /** Longer than any good record. */
    private static final int MOST_NOISE_WORDS = 1500;

    private static final int SILENT_CYCLES = 500;

    private final List<Profile> profiles;
    private final int slots;
    private final UnaryOperator<RecordLink> tap;

    /** {@code slots} is the number of good slots for each profile; raw records come before every one. */
    public RawRecordsCheck(List<Profile> profiles, int slots) {
        this(profiles, slots, UnaryOperator.identity());
    }

    /** {@code tap} comes between the check and the block. */
    RawRecordsCheck(List<Profile> profiles, int slots, UnaryOperator<RecordLink> tap) {
        this.profiles = profiles;
        this.slots = slots;
        this.tap = tap;
    }

    public static RawRecordsCheck full() {
        return new RawRecordsCheck(Profile.builtIn(), FULL_SLOTS);
    }

    @Override
    public Evidence run(Setting setting) {
        Verilator verilator = new Verilator(setting.cache(), setting.progress());
        SplittableRandom seeds = new SplittableRandom(setting.seed());
        List<Figure> figures = new ArrayList<>();
        List<List<String>> kinds = new ArrayList<>();
        List<List<String>> problems = new ArrayList<>();
        for (Profile profile : profiles) {
            Path library = verilator.library(profile);
            setting.progress().accept("sending raw records to profile " + profile.name());
            RawTally tally = new RawTally();
            for (int left = slots; left > 0; left -= BATCH_SLOTS) {
                batch(profile, library, Math.min(left, BATCH_SLOTS), seeds.split(), tally);
            }
            figures.addAll(figures(profile.name(), tally));
            kinds.addAll(tally.rows(profile.name()));
            tally.problems.forEach(problem -> problems.add(List.of(profile.name(), problem)));
        }
        List<Table> tables = new ArrayList<>(List.of(new Table(
                "Raw records, by their answer",
                List.of("profile", "kind", "accepted", "bad kind", "bad context", "bad length", "bad field"),
                kinds)));
        if (!problems.isEmpty()) {
            tables.add(new Table("The first problems", List.of("profile", "problem"), problems));
        }
        return new Evidence(
                "Raw records",
                "One to six raw records go to the core's stream before each good slot, while both streams stall at"
                        + " random. Each batch starts from random registers. Every answer must equal the JVM's in"
                        + " every bit, and each good slot must be decided as the reference decides it. A watchdog"
                        + " bounds the wait for each word. A context that a raw configure record has hit is loaded"
                        + " again before its next good slot.",
                figures,
                tables,
                "A sample: wholly arbitrary words nearly always fail the first checks, so it is the senseless and"
                        + " altered records that reach the kernel. Every record ends; a stream that never raises TLAST"
                        + " is rightly never answered. The reference has no opinion on raw records themselves.");
    }

    private void batch(Profile profile, Path library, int size, SplittableRandom random, RawTally tally) {
        try (SimulatedLink link = new SimulatedLink(library, random.nextLong())) {
            link.stall(true);
            Noise noise = new Noise(Layouts.of(profile), MOST_NOISE_WORDS, random);
            Comparison comparison = new Comparison(profile, new NoisyLink(tap.apply(link), profile, noise, tally));
            int[] contexts = random.ints(0, profile.contexts())
                    .distinct()
                    .limit(Math.min(UES, profile.contexts()))
                    .toArray();
            List<UeConfig> configs = new ArrayList<>();
            for (int ue = 0; ue < contexts.length; ue++) {
                configs.add(RandomConfigs.draw(random, mixOf(ue)));
                comparison.configure(contexts[ue], configs.get(ue));
            }
            for (int i = 0; i < size; i++) {
                int ue = random.nextInt(contexts.length);
                comparison.add(
                        contexts[ue],
                        RandomSlots.draw(random, configs.get(ue), mixOf(ue), Cosimulation.limits(profile)));
            }
            tally.wrongBatches += comparison.run().isEmpty() ? 0 : 1;
            tally.goodSlots += size;
            tally.cycles += link.cycles();
            tally.longestLatency = Math.max(tally.longestLatency, link.maxLatency());
            link.expectSilence(SILENT_CYCLES);
        } catch (BlockException e) {
            tally.breaches++;
            tally.note(String.valueOf(e.getMessage()));
        }
    }

    /** A small profile refuses many corner slots, and few typical ones. */
    private static Mix mixOf(int ue) {
        return ue % 3 == 0 ? Mix.TYPICAL : Mix.CORNERS;
    }

    private List<Figure> figures(String profile, RawTally tally) {
        return List.of(
                new Figure(
                        profile + ": answers that differ from the kernel's",
                        "%s, with %s raw records among %s words"
                                .formatted(count(tally.differences), count(tally.rawRecords()), count(tally.words)),
                        "0",
                        tally.differences == 0 && tally.rawRecords() > 0),
                new Figure(
                        profile + ": hangs and breaches of the protocol",
                        "%s in %s cycles; the slowest answer took %s, with stalls"
                                .formatted(count(tally.breaches), count(tally.cycles), count(tally.longestLatency)),
                        "0",
                        tally.breaches == 0),
                new Figure(
                        profile + ": batches with a good slot decided wrongly",
                        "%s, with %s good slots".formatted(count(tally.wrongBatches), count(tally.goodSlots)),
                        "0",
                        tally.wrongBatches == 0 && tally.goodSlots == slots));
    }
}
