package dev.ucimux.reference;

import dev.ucimux.model.Decision;
import java.util.List;

/** A decision, and the steps that led to it in the order in which they were taken. */
public record Explanation(Decision decision, List<Step> steps) {
    public Explanation {
        steps = List.copyOf(steps);
    }
}
