package dev.ucimux.model;

import java.util.Optional;
import org.immutables.value.Value;

/** A CSI report due on PUCCH. */
@Value.Immutable
public interface CsiReport extends WithCsiReport {
    /** That of its {@link CsiReportConfig}. */
    int id();

    CsiSize size();

    /** The sizes at rank 1, or with a resource pair for each CRI in {@code Mode2}, which make every choice on PUCCH (TS 38.213 9.2.5). Part 1 is that of {@link #size}. When empty, {@link #size} makes them. */
    Optional<CsiSize> assumedSize();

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
