package dev.ucimux.reference;

import dev.ucimux.model.PucchResource;
import java.util.List;
import java.util.stream.Stream;

/**
 * A member of the set Q (9.2.5).
 *
 * @param mergedFrom every resource of Q that went into it, those of earlier rounds included
 */
record Entry(PucchResource resource, Uci uci, List<PucchResource> mergedFrom) {
    Entry(PucchResource resource, Uci uci) {
        this(resource, uci, List.of());
    }

    boolean overlaps(Entry other) {
        return Resources.overlap(resource, other.resource);
    }

    /** Its resource and all those that it replaced. */
    Stream<PucchResource> history() {
        return Stream.concat(mergedFrom.stream(), Stream.of(resource));
    }

    @Override
    public String toString() {
        return Resources.describe(resource) + " with " + uci;
    }
}
