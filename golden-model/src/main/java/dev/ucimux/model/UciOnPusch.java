package dev.ucimux.model;

import java.util.List;
import org.immutables.value.Value;

/** UCI-OnPUSCH, or its counterpart for DCI 0_2. */
@Value.Immutable
public interface UciOnPusch extends WithUciOnPusch {
    /** None for the defaults, one if semi-static, two or four if dynamic. */
    List<BetaOffsets> betaOffsets();

    /** Alpha times 100. */
    @Value.Default
    default int scalingX100() {
        return 100;
    }

    @Value.Check
    default void check() {
        BetaChecks.check(this);
    }

    static Builder builder() {
        return new Builder();
    }

    /** Builds a {@link UciOnPusch}. */
    final class Builder extends ImmutableUciOnPusch.Builder {}
}
