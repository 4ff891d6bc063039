package dev.ucimux.internal.kernel;

import dev.ucimux.internal.hw.Loops;
import dev.ucimux.internal.records.SlotResult;
import dev.ucimux.model.DropReason;

/** Writes each report's row of the result. */
final class ReportFates implements Loops.Body {
    private final SlotState slot;
    private final Reports reports;
    private final Drops drops;

    ReportFates(SlotState slot, Reports reports, Drops drops) {
        this.slot = slot;
        this.reports = reports;
        this.drops = drops;
    }

    @Override
    public void run(int rank) {
        SlotResult.Report row = slot.result.reports[rank];
        row.id = reports.ranked[rank].id();
        row.dropped = true;
        row.reason = DropReason.CSI_OUTRANKED;
        if (Bits.has(drops.reportsNotSimultaneous, rank)) {
            row.reason = DropReason.CSI_NOT_SIMULTANEOUS;
        } else if (Bits.has(drops.reportsOverCodeRate, rank)) {
            row.reason = DropReason.CSI_CODE_RATE;
        } else if (Bits.has(drops.reportsDisplaced, rank)) {
            row.reason = DropReason.CSI_PUSCH_HAS_REPORTS;
        } else if (Bits.has(drops.part2OverCodeRate, rank)) {
            row.reason = DropReason.PART2_CODE_RATE;
        } else {
            row.dropped = Bits.has(drops.reportsOutranked, rank);
        }
    }
}
