package dev.ucimux.model;

import java.util.Optional;
import java.util.OptionalInt;
import org.immutables.value.Value;

/** When a PDSCH was received, and what its processing time depends on (TS 38.214 5.3). */
@Value.Immutable
public interface Pdsch extends WithPdsch {
    int slot();

    int start();

    int length();

    /** The PUCCH cell's when empty. */
    OptionalInt mu();

    @Value.Default
    default boolean mappingTypeB() {
        return false;
    }

    /** As configured when empty. */
    OptionalInt capability();

    /** As configured when empty. */
    Optional<Boolean> additionalDmrs();

    /** Whether the additional DM-RS is on symbol 12, which makes N1 14 at mu 0. */
    @Value.Default
    default boolean dmrsOnSymbol12() {
        return false;
    }

    /** Empty for SPS. */
    Optional<Pdcch> pdcch();

    /** Whether it is the first SPS PDSCH after an activation, whose {@link #pdcch} is the activating one. */
    @Value.Default
    default boolean firstAfterActivation() {
        return false;
    }

    /** Whether it has the extended cyclic prefix. When empty, it has at mu 2 if the PUCCH has. */
    Optional<Boolean> extendedCp();

    @Value.Check
    default void check() {
        SlotChecks.check(this);
    }

    static Builder builder() {
        return new Builder();
    }

    /** Builds a {@link Pdsch}. */
    final class Builder extends ImmutablePdsch.Builder {}
}
