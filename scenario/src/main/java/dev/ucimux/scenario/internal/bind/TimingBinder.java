package dev.ucimux.scenario.internal.bind;

import dev.ucimux.model.TimingCapabilities;
import dev.ucimux.scenario.internal.tree.Enumerated;
import dev.ucimux.scenario.internal.tree.Field;
import dev.ucimux.scenario.internal.tree.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Binds the UE's timing capabilities, which a scenario gives under their names in TS 38.331 6.3.3. */
final class TimingBinder {
    private static final Pattern SYMBOLS = Pattern.compile("sym(\\d{1,4})", Pattern.CASE_INSENSITIVE);
    private static final List<Integer> NUMEROLOGIES = List.of(0, 1, 2, 3, 5, 6);

    private TimingBinder() {}

    static TimingCapabilities bind(Field config) {
        TimingCapabilities.Builder timing = TimingCapabilities.builder()
                .beamReportTiming(bySpacing(config, "beamReportTiming"))
                .beamSwitchTiming(bySpacing(config, "beamSwitchTiming"));
        config.find("bwp-SwitchingDelay")
                .ifPresent(type -> timing.bwpSwitchingDelay(type.number(Enumerated.BWP_SWITCHING_DELAY)));
        config.optionalInteger("cancellationSymbols").ifPresent(timing::cancellationSymbols);
        Map<String, Field> places = new HashMap<>();
        for (String key : List.of("beamReportTiming", "beamSwitchTiming")) {
            config.all(key).forEach(field -> places.putIfAbsent(key, field));
        }
        return ModelChecks.build(config, places, timing::build);
    }

    /** A later release adds 480 and 960 kHz under the same name. */
    private static Map<Integer, Integer> bySpacing(Field config, String key) {
        Map<Integer, Integer> symbols = new TreeMap<>();
        for (Field table : config.all(key)) {
            RrcKeys.screen(
                    table, NUMEROLOGIES.stream().map(TimingBinder::spacing).toArray(String[]::new));
            for (int mu : NUMEROLOGIES) {
                table.find(spacing(mu)).ifPresent(value -> symbols.put(mu, symbols(value)));
            }
        }
        return symbols;
    }

    private static String spacing(int mu) {
        return "scs-" + (15 << mu) + "kHz";
    }

    private static int symbols(Field value) {
        Matcher matcher = SYMBOLS.matcher(value.text().strip());
        if (!matcher.matches()) {
            throw value.error(Names.quote(value.text()) + " is not a number of symbols such as sym14");
        }
        return Integer.parseInt(matcher.group(1));
    }
}
