package dev.ucimux.internal.kernel;

import dev.ucimux.internal.records.Filled;
import dev.ucimux.internal.records.Resource;
import dev.ucimux.internal.records.SlotRequest;
import dev.ucimux.internal.records.UeContext;
import dev.ucimux.kernel.Profile;

/** The CSI reports due on PUCCH, best first. Its sets are sets of ranks. */
final class Reports {
    private static final int ID_BITS = 6;
    private static final int NO_REPORT = (1 << (ID_BITS + 7)) - 1;

    /** One report. */
    static final class Report {
        final Resource resource = new Resource();
        /** Ordered as Pri_iCSI of TS 38.214 5.2.5, with the id in the low bits. */
        int priority;

        int part1Bits;
        int sharedBits;
        int firstBits;
        int secondBits;

        int id() {
            return priority & Bits.below(ID_BITS);
        }

        void copyFrom(Report other) {
            resource.copyFrom(other.resource);
            priority = other.priority;
            part1Bits = other.part1Bits;
            sharedBits = other.sharedBits;
            firstBits = other.firstBits;
            secondBits = other.secondBits;
        }

        void clear() {
            resource.clear();
            priority = NO_REPORT;
            part1Bits = 0;
            sharedBits = 0;
            firstBits = 0;
            secondBits = 0;
        }
    }

    final Report[] ranked;
    int count;
    private final SlotState slot;
    private final Report arriving = new Report();

    Reports(Profile profile, SlotState slot) {
        this.slot = slot;
        ranked = Filled.with(new Report[profile.csiReports()], Report::new);
    }

    void begin() {
        count = Math.min(slot.request.reportCount, ranked.length);
        for (Report report : ranked) {
            report.clear();
        }
    }

    void gather(int row) {
        if (row < count) {
            read(slot.request.reports[row]);
            for (int rank = ranked.length - 1; rank >= 0; rank--) {
                if (rank > 0 && arriving.priority < ranked[rank - 1].priority) {
                    ranked[rank].copyFrom(ranked[rank - 1]);
                } else if (arriving.priority < ranked[rank].priority) {
                    ranked[rank].copyFrom(arriving);
                }
            }
        }
    }

    private void read(SlotRequest.Report due) {
        UeContext.Report config = slot.ue.reports[due.id];
        int kind = (config.semiPersistent ? 0 : 2) + (config.beamReport ? 0 : 1);
        arriving.priority = (kind << 5 | config.cell) << ID_BITS | due.id;
        arriving.resource.copyFrom(config.resource);
        arriving.part1Bits = due.part1Bits;
        arriving.sharedBits = due.sharedBits;
        arriving.firstBits = due.firstBits;
        arriving.secondBits = due.secondBits;
        slot.danglingId |= config.resource.symbols == 0;
    }

    int part1Bits(int set) {
        int bits = 0;
        for (int rank = 0; rank < count; rank++) {
            bits += Bits.has(set, rank) ? ranked[rank].part1Bits : 0;
        }
        return bits;
    }

    int sharedBits(int set) {
        int bits = 0;
        for (int rank = 0; rank < count; rank++) {
            bits += Bits.has(set, rank) ? ranked[rank].sharedBits : 0;
        }
        return bits;
    }

    int part2Bits(int set) {
        int bits = 0;
        for (int rank = 0; rank < count; rank++) {
            Report report = ranked[rank];
            bits += Bits.has(set, rank) ? report.sharedBits + report.firstBits + report.secondBits : 0;
        }
        return bits;
    }
}
