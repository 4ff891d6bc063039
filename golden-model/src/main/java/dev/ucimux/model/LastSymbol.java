package dev.ucimux.model;

import java.util.Optional;
import java.util.OptionalInt;
import org.immutables.value.Value;

/** The last symbol of a reception whose start does not matter: CSI-RS or PSFCH. */
@Value.Immutable
public interface LastSymbol extends WithLastSymbol {
    int slot();

    /** Its index in the slot. */
    int symbol();

    /** The PUCCH cell's when empty. */
    OptionalInt mu();

    /** Whether it has the extended cyclic prefix. When empty, it has at mu 2 if the PUCCH has. */
    Optional<Boolean> extendedCp();

    @Value.Check
    default void check() {
        SlotChecks.check(this);
    }

    static Builder builder() {
        return new Builder();
    }

    /** Builds a {@link LastSymbol}. */
    final class Builder extends ImmutableLastSymbol.Builder {}
}
