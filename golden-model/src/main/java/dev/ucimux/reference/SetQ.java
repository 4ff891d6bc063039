package dev.ucimux.reference;

import dev.ucimux.model.DropReason;
import dev.ucimux.model.PucchResource;
import dev.ucimux.model.SrOccasion;
import java.util.ArrayList;
import java.util.List;

/** The set Q before any merge (9.2.5). */
final class SetQ {
    private static final String CLAUSE = "TS 38.213 9.2.5";

    private SetQ() {}

    /** Reading: CSI resources are chosen first, then excluded, and negative SRs are judged against what is left. */
    static List<Entry> build(SlotContext context) {
        List<Entry> harqAck = context.slot().harqAck().stream()
                .map(ack -> new Entry(new HarqAckResources(context).choose(ack, ack.bits()), Uci.of(ack)))
                .toList();
        List<Entry> harqAckAndCsi = new ArrayList<>(harqAck);
        for (Entry csi : new CsiResources(context).choose()) {
            if (!context.simultaneousHarqAckCsi() && harqAck.stream().anyMatch(ack -> excludes(ack, csi))) {
                context.step(CLAUSE, () -> "without simultaneousHARQ-ACK-CSI, HARQ-ACK excludes " + csi);
                context.drop(DropReason.CSI_NOT_SIMULTANEOUS, csi.uci().reports());
            } else {
                harqAckAndCsi.add(csi);
            }
        }
        List<Entry> q = new ArrayList<>(harqAckAndCsi);
        for (SrOccasion occasion : context.slot().sr()) {
            Entry sr = entry(context, occasion);
            if (occasion.positive() || harqAckAndCsi.stream().anyMatch(sr::overlaps)) {
                q.add(sr);
            } else {
                context.step(CLAUSE, () -> sr + " overlaps no HARQ-ACK or CSI and is excluded");
            }
        }
        return q;
    }

    private static boolean excludes(Entry harqAck, Entry csi) {
        return harqAck.overlaps(csi) || (Resources.isLong(harqAck.resource()) && Resources.isLong(csi.resource()));
    }

    private static Entry entry(SlotContext context, SrOccasion occasion) {
        PucchResource resource = context.resource(
                context.pucch().srResource(occasion.id()).orElseThrow().resource());
        return new Entry(resource, Uci.of(new Sr(occasion.id(), occasion.positive(), resource)));
    }
}
