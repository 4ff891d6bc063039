package dev.ucimux.model;

import java.util.OptionalInt;
import org.immutables.value.Value;

/** How sidelink HARQ-ACK is reported on the uplink (TS 38.213 9.2.5.0, 16.5). */
@Value.Immutable
public interface SidelinkConfig extends WithSidelinkConfig {
    /** {@code sl-PUCCH-Config}. Only its resources, sets and formats count. */
    PucchConfig pucch();

    /** {@code sl-N1PUCCH-AN}, for HARQ-ACK that answers no DCI. */
    OptionalInt n1PucchAn();

    /** {@code sl-PriorityThreshold}. No priority value is below the default. */
    @Value.Default
    default int priorityThreshold() {
        return 1;
    }

    /** {@code sl-PriorityThreshold-UL-URLLC}. No priority value is below the default. */
    @Value.Default
    default int priorityThresholdUrllc() {
        return 1;
    }

    @Value.Check
    default void check() {
        ConfigChecks.check(this);
    }

    static Builder builder() {
        return new Builder();
    }

    /** Builds a {@link SidelinkConfig}. */
    final class Builder extends ImmutableSidelinkConfig.Builder {}
}
