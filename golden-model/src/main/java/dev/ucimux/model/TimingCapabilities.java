package dev.ucimux.model;

import dev.ucimux.internal.tables.ProcessingTimes;
import java.util.Map;
import org.immutables.value.Value;

/** What the UE reports of its own speed (TS 38.306). What it does not report takes the slowest value. */
@Value.Immutable
public interface TimingCapabilities extends WithTimingCapabilities {
    /** {@code beamReportTiming} in symbols, by numerology. */
    Map<Integer, Integer> beamReportTiming();

    /** {@code beamSwitchTiming} in symbols, by numerology from 2 on. */
    Map<Integer, Integer> beamSwitchTiming();

    /** The type of {@code bwp-SwitchingDelay}: 1 or 2. */
    @Value.Default
    default int bwpSwitchingDelay() {
        return 2;
    }

    /** d1 of TS 38.213 9, with d3 where that applies: the symbols that cancelling a channel of priority 0 adds. */
    @Value.Default
    default int cancellationSymbols() {
        return 2;
    }

    /** X of TS 38.214 Table 5.4-2. */
    default int beamReportSymbols(int mu) {
        return beamReportTiming().getOrDefault(mu, ProcessingTimes.slowestBeamReport(mu));
    }

    /** KB of TS 38.214 Table 5.4-2; 0 below mu 2. */
    default int beamSwitchSymbols(int mu) {
        return beamSwitchTiming().getOrDefault(mu, ProcessingTimes.slowestBeamSwitch(mu));
    }

    @Value.Check
    default void check() {
        ConfigChecks.check(this);
    }

    static Builder builder() {
        return new Builder();
    }

    /** Builds a {@link TimingCapabilities}. */
    final class Builder extends ImmutableTimingCapabilities.Builder {}
}
