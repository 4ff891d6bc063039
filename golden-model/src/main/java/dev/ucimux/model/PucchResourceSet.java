package dev.ucimux.model;

import dev.ucimux.internal.tables.UciSizes;
import java.util.List;
import org.immutables.value.Value;

/** PUCCH-ResourceSet. */
@Value.Immutable
public interface PucchResourceSet extends WithPucchResourceSet {
    int id();

    /** Resource ids. */
    List<Integer> resources();

    /** Not used for sets 0 and 3 (TS 38.213 9.2.1). */
    @Value.Default
    default int maxPayloadSize() {
        return UciSizes.MAX_BITS;
    }

    @Value.Check
    default void check() {
        PucchChecks.check(this);
    }

    static Builder builder() {
        return new Builder();
    }

    /** Builds a {@link PucchResourceSet}. */
    final class Builder extends ImmutablePucchResourceSet.Builder {}
}
