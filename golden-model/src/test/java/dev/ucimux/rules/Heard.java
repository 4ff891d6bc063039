package dev.ucimux.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ucimux.internal.coverage.Edge;
import dev.ucimux.internal.coverage.Probe;
import dev.ucimux.internal.coverage.Rule;
import dev.ucimux.internal.coverage.Table;
import dev.ucimux.model.Slot;
import dev.ucimux.model.UeConfig;
import dev.ucimux.reference.ReferenceEngine;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** All that the reference tells a probe about one slot. */
final class Heard implements Probe {
    final Set<Rule> rules = EnumSet.noneOf(Rule.class);
    final Map<Table, List<Integer>> entries = new EnumMap<>(Table.class);
    final List<Integer> depths = new ArrayList<>();
    private final Map<Edge, List<Long>> edges = new EnumMap<>(Edge.class);

    static Heard of(Ue ue, Slot.Builder slot) {
        return of(ue.build(), slot);
    }

    static Heard of(UeConfig config, Slot.Builder slot) {
        ReferenceEngine engine = new ReferenceEngine();
        engine.configure(0, config);
        Heard heard = new Heard();
        assertThat(engine.decide(0, slot.build(), heard)).isEqualTo(engine.decide(0, slot.build()));
        return heard;
    }

    /** Asserts all the margins at a threshold; none if it did not count. */
    Heard margins(Edge edge, int... expected) {
        assertThat(edges.getOrDefault(edge, List.of()).stream().distinct().map(Long::intValue))
                .as("%s", edge)
                .containsExactlyInAnyOrderElementsOf(
                        IntStream.of(expected).boxed().toList());
        return this;
    }

    /** Asserts all the entries of a table that were used. */
    Heard keys(Table table, Integer... expected) {
        assertThat(entries.getOrDefault(table, List.of())).as("%s", table).containsExactlyInAnyOrder(expected);
        return this;
    }

    Heard acted(Rule... expected) {
        assertThat(rules).contains(expected);
        return this;
    }

    Heard idle(Rule... unexpected) {
        assertThat(rules).doesNotContain(unexpected);
        return this;
    }

    @Override
    public void rule(Rule rule) {
        rules.add(rule);
    }

    @Override
    public void edge(Edge edge, long margin) {
        edges.computeIfAbsent(edge, unused -> new ArrayList<>()).add(margin);
    }

    @Override
    public void entry(Table table, int key) {
        entries.computeIfAbsent(table, unused -> new ArrayList<>()).add(key);
    }

    @Override
    public void merges(int depth) {
        depths.add(depth);
    }
}
