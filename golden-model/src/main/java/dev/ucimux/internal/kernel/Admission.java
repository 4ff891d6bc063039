package dev.ucimux.internal.kernel;

import dev.ucimux.internal.records.Resource;

/** Builds Q: the CSI resources, the HARQ-ACK's, then the exclusions of TS 38.213 9.2.5. */
final class Admission {
    private final SlotState slot;
    private final Codebook codebook;
    private final Srs srs;
    private final Reports reports;
    private final SetQ q;
    private final Drops drops;

    Admission(SlotState slot, Codebook codebook, Srs srs, Reports reports, SetQ q, Drops drops) {
        this.slot = slot;
        this.codebook = codebook;
        this.srs = srs;
        this.reports = reports;
        this.q = q;
        this.drops = drops;
    }

    void buildQ() {
        for (Entry entry : q.entries) {
            entry.clear();
        }
        q.occupied = 0;
        q.merged = 0;
        if (codebook.bits > 0) {
            codebook.ownResource(q.entries[SetQ.HARQ_ACK].resource);
            q.occupied = 1 << SetQ.HARQ_ACK;
        }
        if (reports.count > 0) {
            chooseCsiResources();
            admitCsi(SetQ.FIRST_CSI);
            admitCsi(SetQ.SECOND_CSI);
        }
        admitSrs();
        q.findContested();
    }

    private void chooseCsiResources() {
        Entry first = q.entries[SetQ.FIRST_CSI];
        Entry second = q.entries[SetQ.SECOND_CSI];
        int all = Bits.below(reports.count);
        Resource best = reports.ranked[0].resource;
        for (int rank = reports.ranked.length - 1; rank > 0; rank--) {
            Resource other = reports.ranked[rank].resource;
            if (rank < reports.count
                    && !Bits.meet(other.symbols, best.symbols)
                    && (best.format == 2 || other.format == 2)) {
                second.resource.copyFrom(other);
                second.reports = 1 << rank;
            }
        }
        if (MultiCsi.isConfigured(slot.ue) && anyReportsOverlap()) {
            first.resource.copyFrom(MultiCsi.choose(slot.ue, reports.part1Bits(all), reports.part2Bits(all)));
            first.reports = all;
            second.reports = 0;
        } else {
            first.resource.copyFrom(best);
            first.reports = 1;
            drops.reportsOutranked = all & ~first.reports & ~second.reports;
        }
    }

    private boolean anyReportsOverlap() {
        int taken = 0;
        int contested = 0;
        for (Reports.Report report : reports.ranked) {
            contested |= taken & report.resource.symbols;
            taken |= report.resource.symbols;
        }
        return contested != 0;
    }

    private void admitCsi(int place) {
        Entry csi = q.entries[place];
        Resource harqAck = q.entries[SetQ.HARQ_ACK].resource;
        boolean clashes =
                Bits.meet(csi.resource.symbols, harqAck.symbols) || (csi.resource.isLong() && harqAck.isLong());
        if (clashes && !slot.ue.simultaneous) {
            drops.reportsNotSimultaneous |= csi.reports;
        } else {
            q.occupied |= Bits.onlyIf(csi.reports != 0, place);
        }
    }

    private void admitSrs() {
        int taken = 0;
        for (int place = 0; place < SetQ.FIRST_SR; place++) {
            q.entries[place].span = q.entries[place].resource.symbols;
            taken |= q.symbols(place);
        }
        for (int sr = 0; sr < q.srsWith.length; sr++) {
            q.srsWith[sr] = 1 << sr;
            boolean stays = Bits.has(srs.positive, sr) || Bits.meet(srs.places[sr].symbols, taken);
            q.occupied |= Bits.onlyIf(stays, SetQ.FIRST_SR + sr);
        }
    }
}
