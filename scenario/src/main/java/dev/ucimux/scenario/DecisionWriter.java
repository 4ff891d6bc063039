package dev.ucimux.scenario;

import dev.ucimux.model.Decision;
import dev.ucimux.reference.Step;
import dev.ucimux.scenario.internal.write.DecisionJson;
import dev.ucimux.scenario.internal.write.DecisionText;
import dev.ucimux.scenario.internal.write.JsonOutput;
import java.util.List;
import java.util.stream.Collectors;

/** Writes decisions. No form ends with a line break. */
public final class DecisionWriter {
    private DecisionWriter() {}

    /** One line, the same bytes for equal decisions. */
    public static String toJson(Decision decision) {
        return JsonOutput.oneLine(json -> new DecisionJson(json).write(decision));
    }

    /** One line, with the field {@code steps} added. */
    public static String toJson(Decision decision, List<Step> steps) {
        return JsonOutput.oneLine(json -> {
            new DecisionJson(json).write(decision);
            json.objects("steps", steps, step -> {
                json.put("clause", step.clause());
                json.put("text", step.text());
            });
        });
    }

    /** Text for people, within 100 columns. */
    public static String toText(Decision decision) {
        return DecisionText.of(decision);
    }

    /** The same text followed by the steps, each on one line however long. */
    public static String toText(Decision decision, List<Step> steps) {
        return toText(decision)
                + steps.stream()
                        .map(step -> "\n  [" + step.clause() + "] " + step.text())
                        .collect(Collectors.joining());
    }
}
