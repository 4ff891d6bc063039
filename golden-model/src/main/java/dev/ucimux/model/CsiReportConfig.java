package dev.ucimux.model;

import org.immutables.value.Value;

/** A CSI-ReportConfig that is periodic or semi-persistent on PUCCH. */
@Value.Immutable
public interface CsiReportConfig extends WithCsiReportConfig {
    /** LTM reports are numbered apart from the others, so their ids are moved up by this. */
    int FIRST_LTM_ID = 64;

    /** {@code reportConfigId}, or {@link #FIRST_LTM_ID} plus {@code ltm-CSI-ReportConfigId}. */
    int id();

    int resource();

    @Value.Default
    default boolean semiPersistent() {
        return false;
    }

    /** Whether it carries L1-RSRP or L1-SINR. */
    @Value.Default
    default boolean beamReport() {
        return false;
    }

    /** The serving cell that it reports on. */
    @Value.Default
    default int cell() {
        return 0;
    }

    default boolean isLtm() {
        return id() >= FIRST_LTM_ID;
    }

    @Value.Check
    default void check() {
        ConfigChecks.check(this);
    }

    static Builder builder() {
        return new Builder();
    }

    /** Builds a {@link CsiReportConfig}. */
    final class Builder extends ImmutableCsiReportConfig.Builder {}
}
