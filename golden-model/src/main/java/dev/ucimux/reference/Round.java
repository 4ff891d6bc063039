package dev.ucimux.reference;

import java.util.List;

/**
 * One round in which overlapping PUCCHs are merged, or lose to another.
 *
 * @param taken the PUCCHs that it removes
 * @param made what replaces them; nothing if they only lose
 * @param untouched the slot's other PUCCHs at that point
 */
public record Round(String clause, List<Channel> taken, List<Channel> made, List<Channel> untouched) {
    public Round {
        taken = List.copyOf(taken);
        made = List.copyOf(made);
        untouched = List.copyOf(untouched);
    }
}
