package dev.ucimux.sim.stimulus;

import dev.ucimux.model.UeConfig;
import java.util.random.RandomGenerator;

/** Random UE configurations. */
public final class RandomConfigs {
    private RandomConfigs() {}

    /** Draws a valid configuration. The same choices give the same one. */
    public static UeConfig draw(RandomGenerator random, Mix mix) {
        Choices choices = new Choices(random);
        return switch (mix) {
            case CORNERS -> new CornerConfig(choices).draw();
            case TYPICAL -> TypicalConfig.draw(choices);
        };
    }
}
