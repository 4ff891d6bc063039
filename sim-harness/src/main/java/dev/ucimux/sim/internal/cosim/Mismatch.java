package dev.ucimux.sim.internal.cosim;

import dev.ucimux.model.Slot;
import dev.ucimux.model.UeConfig;
import dev.ucimux.scenario.ScenarioWriter;
import java.util.List;

/**
 * A slot on which the engines disagree.
 *
 * @param difference who disagrees, and what each says
 */
public record Mismatch(UeConfig config, Slot slot, String difference) {
    /** A scenario that {@code ucimux decide} replays. */
    public String scenario() {
        return ScenarioWriter.toJson("co-simulation mismatch", config, List.of(slot));
    }
}
