package dev.ucimux.model;

import org.immutables.value.Value;

/** A nominal repetition of type B as it would be without segmentation, in numbers of symbols (TS 38.212 6.3.2.4.1.1). */
@Value.Immutable
public interface NominalRepetition extends WithNominalRepetition {
    int length();

    int dmrsSymbolCount();

    /** Symbols with PT-RS and without DM-RS. */
    @Value.Default
    default int ptrsSymbolCount() {
        return 0;
    }

    @Value.Check
    default void check() {
        PuschChecks.check(this);
    }

    static Builder builder() {
        return new Builder();
    }

    /** Builds a {@link NominalRepetition}. */
    final class Builder extends ImmutableNominalRepetition.Builder {}
}
