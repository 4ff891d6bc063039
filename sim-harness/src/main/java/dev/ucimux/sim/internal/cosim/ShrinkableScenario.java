package dev.ucimux.sim.internal.cosim;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.ucimux.scenario.InputException;
import dev.ucimux.scenario.Scenario;
import dev.ucimux.scenario.ScenarioReader;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;

/**
 * A scenario as jqwik shrinks it: by taking one value out of its JSON, or making one number smaller. That works for any
 * field, and the scenario reader throws out the candidates that are not valid.
 */
final class ShrinkableScenario implements Shrinkable<Scenario> {
    /** A mismatch that hangs on an exact number could otherwise be whittled at for hours. */
    private static final int MOST_CANDIDATES = 20_000;

    private final JsonNode json;
    private final Scenario scenario;
    /** Where to go on: the places before it have just been tried. */
    private final int resumeAt;
    /** Shared by all that descend from one scenario. */
    private final AtomicInteger candidates;

    private ShrinkableScenario(JsonNode json, Scenario scenario, int resumeAt, AtomicInteger candidates) {
        this.json = json;
        this.scenario = scenario;
        this.resumeAt = resumeAt;
        this.candidates = candidates;
    }

    static ShrinkableScenario of(String text) {
        try {
            return read(new ObjectMapper().readTree(text), 0, new AtomicInteger())
                    .orElseThrow();
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException(e);
        }
    }

    @Override
    public Scenario value() {
        return scenario;
    }

    @Override
    public ShrinkingDistance distance() {
        return ShrinkingDistance.of(sum(json, node -> 1), sum(json, node -> Math.abs(node.asLong())));
    }

    @Override
    public Stream<Shrinkable<Scenario>> shrink() {
        List<JsonPointer> places = places();
        return IntStream.range(0, places.size())
                .mapToObj(step -> (resumeAt + step) % places.size())
                .takeWhile(index -> candidates.get() < MOST_CANDIDATES)
                .flatMap(index -> Stream.concat(
                        candidate(places.get(index), Optional.empty(), index),
                        smaller(json.at(places.get(index)))
                                .flatMap(number -> candidate(places.get(index), Optional.of(number), index + 1))));
    }

    /** 0, 1, then less by a half, a quarter, and so on. */
    private static Stream<JsonNode> smaller(JsonNode node) {
        int number = node.isInt() ? node.asInt() : 0;
        return IntStream.concat(
                        IntStream.of(0, 1),
                        IntStream.rangeClosed(1, 5).map(halvings -> number - Math.max(number >> halvings, 1)))
                .filter(value -> value >= 0 && value < number)
                .distinct()
                .mapToObj(IntNode::valueOf);
    }

    private Stream<ShrinkableScenario> candidate(JsonPointer place, Optional<JsonNode> value, int next) {
        candidates.incrementAndGet();
        return read(changed(place, value), next, candidates).stream();
    }

    private static long sum(JsonNode node, ToLongFunction<JsonNode> weight) {
        long sum = weight.applyAsLong(node);
        for (JsonNode child : node) {
            sum += sum(child, weight);
        }
        return sum;
    }

    private JsonNode changed(JsonPointer place, Optional<JsonNode> value) {
        JsonNode copy = json.deepCopy();
        JsonPointer last = place.last();
        if (copy.at(place.head()) instanceof ArrayNode array) {
            value.ifPresentOrElse(
                    node -> array.set(last.getMatchingIndex(), node), () -> array.remove(last.getMatchingIndex()));
        } else if (copy.at(place.head()) instanceof ObjectNode object) {
            value.ifPresentOrElse(
                    node -> object.set(last.getMatchingProperty(), node),
                    () -> object.remove(last.getMatchingProperty()));
        }
        return copy;
    }

    /** The slot first, since it holds on to much of the configuration; within each, larger parts first. */
    private List<JsonPointer> places() {
        List<JsonPointer> places = new ArrayList<>();
        for (String root : List.of("/slots/0", "/config")) {
            int next = places.size();
            addChildren(JsonPointer.compile(root), places);
            while (next < places.size()) {
                addChildren(places.get(next++), places);
            }
        }
        return places;
    }

    private void addChildren(JsonPointer parent, List<JsonPointer> places) {
        JsonNode node = json.at(parent);
        node.fieldNames().forEachRemaining(name -> places.add(parent.appendProperty(name)));
        IntStream.range(0, node.isArray() ? node.size() : 0).forEach(index -> places.add(parent.appendIndex(index)));
    }

    private static Optional<ShrinkableScenario> read(JsonNode json, int resumeAt, AtomicInteger candidates) {
        byte[] text = json.toString().getBytes(StandardCharsets.UTF_8);
        try (ScenarioReader reader = ScenarioReader.open(new ByteArrayInputStream(text), "candidate")) {
            return reader.next().map(scenario -> new ShrinkableScenario(json, scenario, resumeAt, candidates));
        } catch (InputException invalid) {
            return Optional.empty();
        }
    }
}
