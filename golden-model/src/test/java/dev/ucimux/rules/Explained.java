package dev.ucimux.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ucimux.model.Slot;
import dev.ucimux.model.UeConfig;
import dev.ucimux.reference.Explanation;
import dev.ucimux.reference.ReferenceEngine;
import dev.ucimux.reference.Step;
import org.assertj.core.api.ListAssert;

/** Short ways to an explanation. */
final class Explained {
    private Explained() {}

    static Explanation of(UeConfig config, Slot.Builder slot) {
        ReferenceEngine engine = new ReferenceEngine();
        engine.configure(0, config);
        return engine.explain(0, slot.build());
    }

    static ListAssert<String> assertSteps(Ue ue, Slot.Builder slot) {
        return assertSteps(ue.build(), slot);
    }

    static ListAssert<String> assertSteps(UeConfig config, Slot.Builder slot) {
        return assertThat(of(config, slot).steps().stream().map(Step::text).toList());
    }
}
