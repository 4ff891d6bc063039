package dev.ucimux.model;

import dev.ucimux.internal.tables.UciSizes;
import org.immutables.value.Value;

/** An entry of {@code sps-PUCCH-AN-List}. */
@Value.Immutable
public interface SpsPucchAn extends WithSpsPucchAn {
    int resource();

    /** Not used for the first and fourth entries (TS 38.213 9.2.1). */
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

    /** Builds a {@link SpsPucchAn}. */
    final class Builder extends ImmutableSpsPucchAn.Builder {}
}
