package dev.ucimux.internal.kernel;

import dev.ucimux.internal.records.Resource;

/** Fits one entry's UCI to its final resource: omission and the number of PRBs (TS 38.213 9.2.5.1 and 9.2.5.2). */
final class PucchPayload {
    /** Format 3 needs a product of 2, 3 and 5 (TS 38.211 6.3.2.6.3). */
    private static final int[] FORMAT3_PRBS = {1, 1, 2, 3, 4, 5, 6, 8, 8, 9, 10, 12, 12, 15, 15, 15, 16};

    int srBits;
    int part1Bits;
    int part2Bits;
    int bitsWithCrcs;
    int prbs;
    /** The reports whose Part 1 is kept; then those that keep each of their Part 2 levels, and those that lose any. */
    int keptReports;

    int keptShared;
    int keptFirst;
    int keptSecond;
    int cutReports;
    private final Reports reports;

    PucchPayload(Reports reports) {
        this.reports = reports;
    }

    void fit(Entry entry, int harqAckBits, boolean answersDci) {
        Resource resource = entry.resource;
        srBits = resource.format >= 2 ? Payloads.srBits(entry.srs) : 0;
        keptReports = entry.reports;
        keptShared = entry.reports;
        keptFirst = entry.reports;
        keptSecond = entry.reports;
        cutReports = 0;
        part1Bits = reports.part1Bits(entry.reports);
        part2Bits = reports.part2Bits(entry.reports);
        prbs = resource.prbs;
        int fixedBits = harqAckBits + srBits;
        int leading = Payloads.withCrc(fixedBits + part1Bits);
        bitsWithCrcs = leading + Payloads.withCrc(part2Bits);
        if (resource.format < 2) {
            return;
        }
        int capacity = resource.capacityX100() / 100;
        if (bitsWithCrcs > capacity) {
            keepLevels(entry.reports, part2Room(resource, leading));
            if (part2Bits == 0 && (answersDci || Bits.several(entry.reports))) {
                keepReports(entry.reports, Payloads.largestWithin(capacity) - fixedBits);
            }
            bitsWithCrcs = Payloads.withCrc(fixedBits + part1Bits) + Payloads.withCrc(part2Bits);
        } else if (entry.reports == 0 || answersDci) {
            int perPrbX100 = resource.resPerPrb * resource.bitsPerReX100;
            int fewest = Math.min((bitsWithCrcs * 100 + perPrbX100 - 1) / perPrbX100, 16);
            prbs = resource.format == 3 ? FORMAT3_PRBS[fewest] : fewest;
        }
    }

    private static int part2Room(Resource resource, int leadingBits) {
        int res = resource.prbs * resource.resPerPrb;
        int taken = Math.min((leadingBits * 100 + resource.bitsPerReX100 - 1) / resource.bitsPerReX100, res);
        return Payloads.largestWithin(Math.max(res - taken, 0) * resource.bitsPerReX100 / 100);
    }

    /** In the order of TS 38.214 Table 5.2.3-1. */
    private void keepLevels(int set, int room) {
        int bits = reports.sharedBits(set);
        part2Bits = bits <= room ? bits : 0;
        keptShared = bits <= room ? set : 0;
        keptFirst = 0;
        keptSecond = 0;
        for (int rank = 0; rank < reports.count; rank++) {
            Reports.Report report = reports.ranked[rank];
            boolean here = Bits.has(set, rank);
            int withFirst = bits + (here ? report.firstBits : 0);
            bits += here ? report.firstBits + report.secondBits : 0;
            part2Bits = bits <= room ? bits : withFirst <= room ? withFirst : part2Bits;
            keptFirst |= Bits.onlyIf(here && withFirst <= room, rank);
            keptSecond |= Bits.onlyIf(here && bits <= room, rank);
            boolean cut = (report.sharedBits > 0 && keptShared == 0)
                    || (report.firstBits > 0 && withFirst > room)
                    || (report.secondBits > 0 && bits > room);
            cutReports |= Bits.onlyIf(here && cut, rank);
        }
    }

    private void keepReports(int set, int room) {
        int bits = 0;
        part1Bits = 0;
        keptReports = 0;
        for (int rank = 0; rank < reports.count; rank++) {
            bits += Bits.has(set, rank) ? reports.ranked[rank].part1Bits : 0;
            part1Bits = bits <= room ? bits : part1Bits;
            keptReports |= Bits.onlyIf(Bits.has(set, rank) && bits <= room, rank);
        }
    }
}
