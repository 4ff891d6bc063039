package dev.ucimux.signoff.internal.rtl;

import static dev.ucimux.signoff.internal.Numbers.count;

import dev.ucimux.signoff.internal.Evidence.Figure;
import java.util.ArrayList;
import java.util.List;

/** The episodes that a block without faults has been played. It must pass them all. */
public final class Playback {
    private final List<String> failures = new ArrayList<>();
    private long episodes;
    private long cycles;

    /** Returns whether it passed. */
    public boolean add(Episode episode, Episode.Outcome outcome) {
        episodes++;
        cycles += outcome.cycles();
        outcome.complaint().ifPresent(complaint -> failures.add(episode.name() + ": " + complaint));
        return outcome.complaint().isEmpty();
    }

    public Figure figure(String name) {
        String first = failures.isEmpty() ? "" : "; the first is " + failures.get(0);
        return new Figure(
                name,
                "%s of %s, in %s cycles%s".formatted(count(failures.size()), count(episodes), count(cycles), first),
                "0",
                failures.isEmpty() && episodes > 0);
    }
}
