package dev.ucimux.sim.internal.cosim;

import dev.ucimux.model.Status;
import dev.ucimux.sim.internal.coverage.Coverage;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/**
 * What a run, or a part of one, found.
 *
 * @param steeredSlots those that were aimed at empty bins; they count in the mismatches and the coverage alone
 * @param mismatches each slot that differs, and each trial that the block broke off
 * @param cycles of the simulated clock while slots were sent
 */
public record CosimReport(
        long slots,
        long steeredSlots,
        long mismatches,
        long cycles,
        long maxLatencyCycles,
        Map<Status, Long> statuses,
        Coverage coverage,
        Optional<Failure> first) {
    public static CosimReport empty() {
        return new CosimReport(0, 0, 0, 0, 0, Map.of(), new Coverage(), Optional.empty());
    }

    public CosimReport then(CosimReport later) {
        Map<Status, Long> both = new EnumMap<>(Status.class);
        both.putAll(statuses);
        later.statuses.forEach((status, count) -> both.merge(status, count, Long::sum));
        return new CosimReport(
                slots + later.slots,
                steeredSlots + later.steeredSlots,
                mismatches + later.mismatches,
                cycles + later.cycles,
                Math.max(maxLatencyCycles, later.maxLatencyCycles),
                both,
                coverage.plus(later.coverage),
                first.or(later::first));
    }

    CosimReport asSteered() {
        return new CosimReport(0, slots, mismatches, 0, 0, Map.of(), coverage, first);
    }

    CosimReport in(Shard shard) {
        return new CosimReport(
                slots,
                steeredSlots,
                mismatches,
                cycles,
                maxLatencyCycles,
                statuses,
                coverage,
                first.map(failure -> failure.in(shard)));
    }
}
