package dev.ucimux.sim.stimulus;

import dev.ucimux.model.Slot;
import dev.ucimux.model.UeConfig;
import java.util.random.RandomGenerator;

/** Random slots. */
public final class RandomSlots {
    private RandomSlots() {}

    /** Draws a slot that is valid for the configuration, whichever that is. The same choices give the same slot. */
    public static Slot draw(RandomGenerator random, UeConfig config, Mix mix, Limits limits) {
        Choices choices = new Choices(random);
        return switch (mix) {
            case CORNERS -> new EdgeSeeker(choices, config).sharpen(new CornerSlot(choices, config).draw(limits));
            case TYPICAL -> TypicalSlot.draw(choices, config, limits);
        };
    }
}
