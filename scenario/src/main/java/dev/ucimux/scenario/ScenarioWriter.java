package dev.ucimux.scenario;

import dev.ucimux.model.Slot;
import dev.ucimux.model.UeConfig;
import dev.ucimux.scenario.internal.write.ConfigJson;
import dev.ucimux.scenario.internal.write.JsonOutput;
import dev.ucimux.scenario.internal.write.SlotJson;
import java.util.List;

/** Writes scenarios that {@code ScenarioReader} reads back to equal values. */
public final class ScenarioWriter {
    private ScenarioWriter() {}

    /** A version 1 scenario, with a line for each resource and each slot. */
    public static String toJson(String name, UeConfig config, List<Slot> slots) {
        return JsonOutput.indented(json -> {
            json.put("version", 1);
            json.put("name", name);
            json.object("config", () -> new ConfigJson(json).write(config));
            json.objects("slots", slots, new SlotJson(json)::write);
        });
    }
}
