package dev.ucimux.scenario;

import dev.ucimux.model.UeConfig;
import dev.ucimux.scenario.internal.write.ConfigJson;
import dev.ucimux.scenario.internal.write.ConfigText;
import dev.ucimux.scenario.internal.write.JsonOutput;

/** Shows a configuration. Neither form ends with a line break. */
public final class ConfigWriter {
    private ConfigWriter() {}

    /** An object that works as a scenario's {@code config}. */
    public static String toJson(UeConfig config) {
        return JsonOutput.indented(json -> new ConfigJson(json).write(config));
    }

    /** A summary for people, within 100 columns. */
    public static String toText(UeConfig config) {
        return ConfigText.of(config);
    }
}
