package dev.ucimux.sim.stimulus;

import dev.ucimux.model.Decision;
import dev.ucimux.model.Engine;
import dev.ucimux.model.Slot;
import dev.ucimux.model.UeConfig;
import dev.ucimux.reference.ReferenceEngine;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;

/** A drawn slot, and what the reference makes of it. */
record Sample(UeConfig config, Slot slot, Decision decision) {
    /** One draw for all tests of what is reached, within the limits of the default profile. */
    static List<Sample> corners() {
        return Shared.CORNERS;
    }

    private static final class Shared {
        static final List<Sample> CORNERS = draw(1, Mix.CORNERS, new Limits(4, 8, 4, 4, 32), 40_000);
    }

    /** Twenty slots for each configuration. */
    static List<Sample> draw(long seed, Mix mix, Limits limits, int count) {
        RandomGenerator random = new SplittableRandom(seed);
        Engine reference = new ReferenceEngine();
        List<Sample> samples = new ArrayList<>();
        while (samples.size() < count) {
            UeConfig config = RandomConfigs.draw(random, mix);
            reference.configure(0, config);
            for (int i = 0; i < 20; i++) {
                Slot slot = RandomSlots.draw(random, config, mix, limits);
                samples.add(new Sample(config, slot, reference.decide(0, slot)));
            }
        }
        return samples;
    }

    static double share(List<Sample> samples, Predicate<Sample> counted) {
        return (double) samples.stream().filter(counted).count() / samples.size();
    }

    int receptions() {
        return slot.harqAck().stream()
                .mapToInt(ack -> ack.pdsch().size() + ack.releases().size())
                .sum();
    }

    /** By how much the slot goes past each limit. */
    List<Integer> excess(Limits limits) {
        return List.of(
                slot.harqAck().size() - limits.harqAcks(),
                slot.sr().size() - limits.srs(),
                slot.csi().size() - limits.csiReports(),
                slot.pusch().size() - limits.puschs(),
                receptions() - limits.receptions());
    }

    long mergeRounds() {
        ReferenceEngine reference = new ReferenceEngine();
        reference.configure(0, config);
        return reference.explain(0, slot).steps().stream()
                .filter(step -> step.text().startsWith("merge resources"))
                .count();
    }
}
