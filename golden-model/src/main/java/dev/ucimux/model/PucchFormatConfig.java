package dev.ucimux.model;

import java.util.OptionalInt;
import org.immutables.value.Value;

/** PUCCH-FormatConfig. */
@Value.Immutable
public interface PucchFormatConfig extends WithPucchFormatConfig {
    /** Needed as soon as a resource of the format can be chosen. */
    OptionalInt maxCodeRateX100();

    @Value.Default
    default boolean additionalDmrs() {
        return false;
    }

    @Value.Default
    default boolean pi2Bpsk() {
        return false;
    }

    @Value.Default
    default boolean simultaneousHarqAckCsi() {
        return false;
    }

    /** {@code maxCodeRateLP}, for HARQ-ACK of priority 0 beside that of priority 1; {@code maxCodeRate} when empty. */
    OptionalInt maxCodeRateLowPriorityX100();

    /** Over how many slots a PUCCH is repeated. */
    @Value.Default
    default int nrofSlots() {
        return 1;
    }

    @Value.Check
    default void check() {
        PucchChecks.check(this);
    }

    static Builder builder() {
        return new Builder();
    }

    /** Builds a {@link PucchFormatConfig}. */
    final class Builder extends ImmutablePucchFormatConfig.Builder {}
}
