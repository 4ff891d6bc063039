package dev.ucimux.signoff.internal.rtl.faults;

import dev.ucimux.signoff.internal.rtl.Episode;
import dev.ucimux.signoff.internal.rtl.Playback;
import dev.ucimux.signoff.internal.rtl.Stimulus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Plays episodes to the faults that are still uncaught. They are switched on together, so an episode that catches none
 * costs one run. One that fails is played again to smaller groups, and a fault is caught only when it fails alone.
 */
final class Campaign {
    private static final int SUBGROUPS = 4;

    record Catch(Stimulus stimulus, String episode, String complaint) {}

    private final FaultyBuild build;
    private final Path library;
    private final List<Site> uncaught;
    private final Map<Site, Catch> catches = new HashMap<>();
    private final Playback playback = new Playback();

    Campaign(FaultyBuild build, Path library, List<Site> faults) {
        this.build = build;
        this.library = library;
        uncaught = new ArrayList<>(faults);
    }

    void play(Episode episode) {
        if (playback.add(episode, play(episode, List.of())) && !uncaught.isEmpty()) {
            search(episode, List.copyOf(uncaught));
        }
    }

    List<Site> uncaught() {
        return uncaught;
    }

    Optional<Catch> catchOf(Site fault) {
        return Optional.ofNullable(catches.get(fault));
    }

    /** With no fault selected. An episode that fails there catches nothing. */
    Playback playback() {
        return playback;
    }

    private void search(Episode episode, List<Site> group) {
        Optional<String> complaint = play(episode, group).complaint();
        if (complaint.isPresent() && group.size() == 1) {
            catches.put(group.get(0), new Catch(episode.stimulus(), episode.name(), complaint.get()));
            uncaught.remove(group.get(0));
        } else if (complaint.isPresent()) {
            int step = (group.size() + SUBGROUPS - 1) / SUBGROUPS;
            for (int from = 0; from < group.size(); from += step) {
                search(episode, group.subList(from, Math.min(from + step, group.size())));
            }
        }
    }

    private Episode.Outcome play(Episode episode, List<Site> active) {
        return episode.play(library, model -> build.select(model, active), model -> {});
    }
}
