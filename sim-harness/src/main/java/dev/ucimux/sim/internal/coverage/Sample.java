package dev.ucimux.sim.internal.coverage;

import dev.ucimux.internal.coverage.Edge;
import dev.ucimux.internal.coverage.Probe;
import dev.ucimux.internal.coverage.Rule;
import dev.ucimux.internal.coverage.Table;
import dev.ucimux.model.Decision;
import dev.ucimux.model.Reason;
import dev.ucimux.model.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What is observed of one slot. A refusal hides all that led up to it from the comparison, so a refused slot fills
 * only the bins of what refused it.
 */
public final class Sample implements Probe {
    /** Hears how far a slot is from a bin; 0 if it fills it. It may hear of one bin several times. */
    interface Distances {
        void accept(Bin bin, long distance);
    }

    private record Seen(Object subject, long value) {}

    private final List<Seen> seen = new ArrayList<>();
    private Optional<Reason> refusal = Optional.empty();

    @Override
    public void rule(Rule rule) {
        see(rule, 0);
    }

    @Override
    public void edge(Edge edge, long margin) {
        see(edge, margin);
    }

    @Override
    public void entry(Table table, int key) {
        see(table, key);
    }

    @Override
    public void merges(int depth) {
        see(Plan.MERGES, depth);
    }

    public void limit(Limit limit, long margin) {
        see(limit, margin);
    }

    public void decided(Decision decision) {
        refusal = decision.reason();
        see(decision.status(), 0);
        refusal.ifPresent(reason -> see(reason, 0));
        decision.dropped().forEach(dropped -> see(dropped.reason(), 0));
        decision.timeline().forEach(check -> see(check.condition(), check.slackTc()));
        decision.unevaluated().forEach(condition -> see(new Plan.Unevaluated(condition), 0));
    }

    /** Tells only of the bins whose subject was observed. */
    void measure(Distances distances) {
        for (Seen one : seen) {
            long hidden = refusal.isEmpty() || causes(one, refusal.get()) ? 0 : 1;
            for (Bin bin : Plan.binsOf(one.subject)) {
                distances.accept(bin, 2 * Math.abs(one.value - bin.value()) + hidden);
            }
        }
    }

    private static boolean causes(Seen one, Reason reason) {
        Object subject = one.subject;
        return subject instanceof Status
                || subject instanceof Reason
                || (subject instanceof Rule rule && rule.gives(reason))
                || (subject instanceof Edge edge && one.value < 0 && edge.gives(reason))
                || (subject instanceof Limit limit && one.value < 0 && limit.refusal() == reason);
    }

    private void see(Object subject, long value) {
        seen.add(new Seen(subject, value));
    }
}
