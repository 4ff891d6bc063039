package dev.ucimux.model;

import java.util.OptionalInt;
import org.immutables.value.Value;

/** When a DCI was received. */
@Value.Immutable
public interface Pdcch extends WithPdcch {
    int slot();

    int start();

    int length();

    /** The PUCCH cell's when empty. */
    OptionalInt mu();

    @Value.Check
    default void check() {
        SlotChecks.check(this);
    }

    static Builder builder() {
        return new Builder();
    }

    /** Builds a {@link Pdcch}. */
    final class Builder extends ImmutablePdcch.Builder {}
}
