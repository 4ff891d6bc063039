package dev.ucimux.cli;

import dev.ucimux.model.Decision;
import dev.ucimux.reference.ReferenceEngine;
import dev.ucimux.reference.Step;
import dev.ucimux.scenario.DecisionWriter;
import dev.ucimux.scenario.Scenario;
import java.io.PrintWriter;
import java.util.List;

/** Prints decisions. Explanations come from the reference model, whichever engine decided. */
final class DecisionPrinter implements Batcher.Receiver {
    private static final int UE = 0;

    private final PrintWriter out;
    private final boolean json;
    private final boolean explain;
    private final ReferenceEngine reference = new ReferenceEngine();

    DecisionPrinter(PrintWriter out, boolean json, boolean explain) {
        this.out = out;
        this.json = json;
        this.explain = explain;
    }

    @Override
    public void accept(Scenario scenario, int slotIndex, Decision decision) {
        if (slotIndex == 0 && !json) {
            scenario.name()
                    .ifPresent(name ->
                            out.println("# " + name.replaceAll("\\p{Cc}+", " ").strip()));
        }
        if (explain) {
            reference.configure(UE, scenario.config());
            List<Step> steps =
                    reference.explain(UE, scenario.slots().get(slotIndex)).steps();
            out.println(json ? DecisionWriter.toJson(decision, steps) : DecisionWriter.toText(decision, steps));
        } else {
            out.println(json ? DecisionWriter.toJson(decision) : DecisionWriter.toText(decision));
        }
    }
}
