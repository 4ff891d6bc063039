package dev.ucimux.sim.stimulus;

import dev.ucimux.kernel.Profile;
import dev.ucimux.model.Engine;
import dev.ucimux.model.UeConfig;
import dev.ucimux.model.UeSlot;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Some random UEs, numbered from 0, and slots for them that suit a profile. Not safe across threads. */
public final class Workload {
    private final SplittableRandom random;
    private final Mix mix;
    private final Limits limits;
    private final List<UeConfig> configs;

    public Workload(Profile profile, Mix mix, int ues, long seed) {
        this.mix = mix;
        random = new SplittableRandom(seed);
        limits = new Limits(
                profile.harqAcks(), profile.srs(), profile.csiReports(), profile.puschs(), profile.receptions());
        configs = Stream.generate(() -> RandomConfigs.draw(random, mix))
                .limit(ues)
                .toList();
    }

    /** By the number of the UE. */
    public List<UeConfig> configs() {
        return configs;
    }

    public <E extends Engine> E configure(E engine) {
        for (int ue = 0; ue < configs.size(); ue++) {
            engine.configure(ue, configs.get(ue));
        }
        return engine;
    }

    /** Slots of any of the UEs, in random order. */
    public List<UeSlot> slots(int count) {
        return Stream.generate(() -> slot(random.nextInt(configs.size())))
                .limit(count)
                .toList();
    }

    public UeSlot slot(int ue) {
        return new UeSlot(ue, RandomSlots.draw(random, configs.get(ue), mix, limits));
    }
}
