package dev.ucimux.reference;

import dev.ucimux.model.Decision;
import java.util.List;

/**
 * A decision, and how it came about.
 *
 * @param steps in the order in which they were taken
 * @param pucchs each codebook, SR and report on its own resource, before any is excluded; a codebook that has no
 *     resource is left out
 * @param puschs one for each PUSCH of the slot, in its order
 */
public record Explanation(
        Decision decision,
        List<Step> steps,
        List<Channel> pucchs,
        List<Channel> puschs,
        List<Round> rounds,
        List<Load> loads) {
    public Explanation {
        steps = List.copyOf(steps);
        pucchs = List.copyOf(pucchs);
        puschs = List.copyOf(puschs);
        rounds = List.copyOf(rounds);
        loads = List.copyOf(loads);
    }
}
