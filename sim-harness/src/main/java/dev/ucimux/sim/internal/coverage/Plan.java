package dev.ucimux.sim.internal.coverage;

import dev.ucimux.internal.coverage.Edge;
import dev.ucimux.internal.coverage.Rule;
import dev.ucimux.internal.coverage.Table;
import dev.ucimux.model.Condition;
import dev.ucimux.model.DropReason;
import dev.ucimux.model.Reason;
import dev.ucimux.model.Status;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Every bin, by the thing that is observed for it. The plan is the same for all profiles; {@link Waivers} differ. */
public final class Plan {
    /** Eight SRs, two CSI resources and HARQ-ACK, one at a time (TS 38.213 9.2.5). */
    static final int MOST_MERGES = 10;

    static final Object MERGES = new Object();

    record Unevaluated(Condition condition) {}

    private static final List<Bin> BINS = new ArrayList<>();
    private static final Map<Object, List<Bin>> BY_SUBJECT = new HashMap<>();

    static {
        Stream.of(Rule.values()).forEach(rule -> add(rule, "rule/" + words(rule), 0));
        for (Table table : Table.values()) {
            table.keys().forEach(key -> add(table, "table/" + words(table) + "/" + key, key));
        }
        Stream.of(Edge.values()).forEach(edge -> addSides(edge, "threshold/" + words(edge)));
        Stream.of(Condition.values()).forEach(condition -> addSides(condition, "slack/" + condition.code()));
        Stream.of(Limit.values()).forEach(limit -> addSides(limit, "limit/" + words(limit)));
        IntStream.rangeClosed(0, MOST_MERGES).forEach(depth -> add(MERGES, "merges/" + depth, depth));
        Stream.of(Status.values()).forEach(status -> add(status, "status/" + status.code(), 0));
        Stream.of(Reason.values()).forEach(reason -> add(reason, "reason/" + reason.code(), 0));
        Stream.of(DropReason.values()).forEach(drop -> add(drop, "dropped/" + drop.what() + "/" + drop.code(), 0));
        Stream.of(Condition.PROC1, Condition.PROC2, Condition.CSI, Condition.CANCEL)
                .forEach(condition -> add(new Unevaluated(condition), "unevaluated/" + condition.code(), 0));
    }

    private Plan() {}

    public static List<Bin> bins() {
        return Collections.unmodifiableList(BINS);
    }

    static List<Bin> binsOf(Object subject) {
        return Objects.requireNonNull(BY_SUBJECT.get(subject), subject::toString);
    }

    private static void addSides(Object subject, String name) {
        add(subject, name + "/at", 0);
        add(subject, name + "/past", -1);
    }

    private static void add(Object subject, String name, long value) {
        Bin bin = new Bin(BINS.size(), name, value);
        BINS.add(bin);
        BY_SUBJECT.computeIfAbsent(subject, unused -> new ArrayList<>()).add(bin);
    }

    private static String words(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
