package dev.ucimux.sim.internal.cosim;

import dev.ucimux.model.Status;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/**
 * What a run, or a part of one, found.
 *
 * @param cycles of the simulated clock while slots were sent
 * @param first the mismatch that came first
 */
public record CosimReport(
        long slots,
        long mismatches,
        long cycles,
        long maxLatencyCycles,
        Map<Status, Long> statuses,
        Optional<Mismatch> first) {
    static final CosimReport EMPTY = new CosimReport(0, 0, 0, 0, Map.of(), Optional.empty());

    CosimReport then(CosimReport later) {
        Map<Status, Long> both = new EnumMap<>(Status.class);
        both.putAll(statuses);
        later.statuses.forEach((status, count) -> both.merge(status, count, Long::sum));
        return new CosimReport(
                slots + later.slots,
                mismatches + later.mismatches,
                cycles + later.cycles,
                Math.max(maxLatencyCycles, later.maxLatencyCycles),
                both,
                first.or(later::first));
    }
}
