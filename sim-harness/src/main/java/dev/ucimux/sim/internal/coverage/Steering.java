package dev.ucimux.sim.internal.coverage;

import dev.ucimux.model.Slot;
import dev.ucimux.model.UeConfig;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/**
 * Searches for slots that fill empty bins. For each bin it keeps the draw that came nearest, and changes a few of that
 * draw's random choices at a time. It asks only the reference, so a candidate costs no simulation.
 */
public final class Steering {
    private static final int SLOTS_PER_FRESH_CONFIG = 8;

    /** A slot and the configuration that it is for. */
    public record Find(UeConfig config, Slot slot) {}

    private record Candidate(Tape.Draw<UeConfig> config, Tape.Draw<Slot> slot) {}

    private record Nearest(Candidate candidate, long distance) {}

    private final Function<RandomGenerator, UeConfig> configs;
    private final BiFunction<RandomGenerator, UeConfig, Slot> slots;
    private final BiFunction<UeConfig, Slot, Sample> observer;
    private final RandomGenerator random;
    private final Set<Bin> empty = new HashSet<>();
    private final Map<Bin, Nearest> nearest = new LinkedHashMap<>();
    private final List<Find> finds = new ArrayList<>();

    public Steering(
            Function<RandomGenerator, UeConfig> configs,
            BiFunction<RandomGenerator, UeConfig, Slot> slots,
            BiFunction<UeConfig, Slot, Sample> observer,
            RandomGenerator random) {
        this.configs = configs;
        this.slots = slots;
        this.observer = observer;
        this.random = random;
    }

    /** Stops when every bin has a slot, or after about so many candidates. */
    public List<Find> search(List<Bin> bins, long candidates) {
        empty.addAll(bins);
        for (long tried = 0; tried < candidates && !empty.isEmpty(); tried += 4 * SLOTS_PER_FRESH_CONFIG) {
            Tape.Draw<UeConfig> config = Tape.BLANK.play(random, configs);
            for (int i = 0; i < SLOTS_PER_FRESH_CONFIG; i++) {
                examine(config, Tape.BLANK);
                for (int j = 0; j < 3; j++) {
                    climb();
                }
            }
        }
        return List.copyOf(finds);
    }

    private void climb() {
        if (nearest.isEmpty()) {
            examine(Tape.BLANK.play(random, configs), Tape.BLANK);
            return;
        }
        Candidate from = List.copyOf(nearest.values()).get(random.nextInt(nearest.size())).candidate;
        switch (random.nextInt(8)) {
            case 0 -> examine(from.config.tape().mutated(random).play(random, configs), from.slot.tape());
            case 1 -> examine(from.config, Tape.BLANK);
            default -> examine(from.config, from.slot.tape().mutated(random));
        }
    }

    private void examine(Tape.Draw<UeConfig> config, Tape slotChoices) {
        Candidate candidate =
                new Candidate(config, slotChoices.play(random, choices -> slots.apply(choices, config.result())));
        int emptyBefore = empty.size();
        observer.apply(config.result(), candidate.slot.result()).measure((bin, distance) -> {
            if (distance == 0) {
                empty.remove(bin);
                nearest.remove(bin);
            } else if (empty.contains(bin)) {
                // The newer of two equals, so that the search drifts across a plateau.
                nearest.merge(
                        bin, new Nearest(candidate, distance), (old, now) -> distance <= old.distance ? now : old);
            }
        });
        if (empty.size() < emptyBefore) {
            finds.add(new Find(config.result(), candidate.slot.result()));
        }
    }
}
