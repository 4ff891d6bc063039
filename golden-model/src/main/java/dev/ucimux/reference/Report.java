package dev.ucimux.reference;

import dev.ucimux.model.CsiReportConfig;
import dev.ucimux.model.CsiSize;
import dev.ucimux.model.PucchResource;
import java.util.Comparator;

/** A CSI report due on PUCCH, with its own resource. */
record Report(CsiReportConfig config, PucchResource resource, CsiSize size) {
    /** Ascending Pri(y, k, c, s) of TS 38.214 5.2.5. */
    static final Comparator<Report> BEST_FIRST = Comparator.comparingInt(Report::y)
            .thenComparingInt(Report::k)
            .thenComparingInt(report -> report.config.cell())
            .thenComparingInt(Report::id);

    int id() {
        return config.id();
    }

    Report withSize(CsiSize smaller) {
        return new Report(config, resource, smaller);
    }

    private int y() {
        return config.semiPersistent() ? 2 : 3;
    }

    private int k() {
        return config.beamReport() ? 0 : 1;
    }

    @Override
    public String toString() {
        return "CSI %s (%s+%s bits)".formatted(id(), size.part1Bits(), size.part2Bits());
    }
}
