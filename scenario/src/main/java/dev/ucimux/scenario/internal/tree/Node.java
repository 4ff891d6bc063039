package dev.ucimux.scenario.internal.tree;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The one tree that every form of input is parsed into. The value of a key has the key's place. */
public sealed interface Node {
    Place place();

    Node at(Place place);

    /** An object, a SEQUENCE, or a CHOICE with its one alternative. */
    record Mapping(Place place, Map<String, Node> entries) implements Node {
        @Override
        public Mapping at(Place other) {
            return new Mapping(other, entries);
        }

        /** Adds an entry while the mapping is being parsed. */
        public void add(String key, Place keyPlace, Node value) {
            Node earlier = entries.putIfAbsent(key, value.at(keyPlace));
            if (earlier != null) {
                throw keyPlace.error(Names.quote(key) + " is given twice, first on line "
                        + earlier.place().line());
            }
        }
    }

    record Sequence(Place place, List<Node> items) implements Node {
        @Override
        public Sequence at(Place other) {
            return new Sequence(other, items);
        }
    }

    /** Untyped, because the forms disagree on whether {@code true} or {@code 4} is quoted. */
    record Scalar(Place place, String text) implements Node {
        @Override
        public Scalar at(Place other) {
            return new Scalar(other, text);
        }
    }

    record Null(Place place) implements Node {
        @Override
        public Null at(Place other) {
            return new Null(other);
        }
    }

    static Mapping mapping(Place place) {
        return new Mapping(place, new LinkedHashMap<>());
    }

    static Mapping choice(Place place, String alternative, Node value) {
        return new Mapping(place, Map.of(alternative, value.at(place)));
    }
}
