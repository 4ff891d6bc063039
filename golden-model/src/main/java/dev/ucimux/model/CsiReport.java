package dev.ucimux.model;

import org.immutables.value.Value;

/** A CSI report due on PUCCH. */
@Value.Immutable
public interface CsiReport extends WithCsiReport {
    /** {@code reportConfigId}. */
    int id();

    CsiSize size();

    @Value.Check
    default void check() {
        SlotChecks.check(this);
    }

    static Builder builder() {
        return new Builder();
    }

    /** Builds a {@link CsiReport}. */
    final class Builder extends ImmutableCsiReport.Builder {}
}
