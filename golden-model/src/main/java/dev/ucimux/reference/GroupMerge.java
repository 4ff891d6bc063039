package dev.ucimux.reference;

import dev.ucimux.model.DropReason;
import dev.ucimux.model.PucchResource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The single resource for a group of overlapping ones (9.2.5.1, 9.2.5.2). */
final class GroupMerge {
    private static final String WITH_SR = "TS 38.213 9.2.5.1";
    private static final String WITH_CSI = "TS 38.213 9.2.5.2";

    private final SlotContext context;

    GroupMerge(SlotContext context) {
        this.context = context;
    }

    /** Reading: the group is merged whole, not pair by pair. */
    Entry merge(List<Entry> group) {
        Uci uci = Uci.union(group.stream().map(Entry::uci).toList());
        if (uci.harqAck().isPresent() && !context.simultaneousHarqAckCsi()) {
            context.drop(DropReason.CSI_NOT_SIMULTANEOUS, uci.reports());
            uci = uci.withReports(List.of());
        }
        Entry single;
        if (!uci.reports().isEmpty()) {
            single = withCsi(uci);
        } else if (uci.harqAck().isPresent()) {
            single = harqAckWithSr(uci, group);
        } else {
            single = srsAlone(uci);
        }
        return new Entry(
                single.resource(),
                single.uci(),
                group.stream().flatMap(Entry::history).toList());
    }

    private Entry withCsi(Uci uci) {
        if (uci.answersDci()) {
            context.step(
                    WITH_CSI,
                    () -> "O_UCI = O_ACK + O_SR + O_CSI = %s + %s + %s"
                            .formatted(uci.oAck(), uci.oSr(), uci.oCsiPart1() + uci.oCsiPart2()));
            PucchResource resource =
                    new HarqAckResources(context).chooseWithCsi(uci.harqAck().orElseThrow(), uci.oUci());
            return result(WITH_CSI, "CSI joins HARQ-ACK", resource, uci);
        }
        CsiResources csi = new CsiResources(context);
        List<Report> reports = uci.reports();
        // Reading: the list also serves two reports that only the group joins.
        if (reports.size() > 1 && csi.hasMultiCsiList()) {
            return result(WITH_CSI, "the reports share a resource", csi.fromMultiCsiList(uci), uci);
        }
        Report best = reports.get(0);
        context.drop(DropReason.CSI_OUTRANKED, reports.subList(1, reports.size()));
        return result(WITH_CSI, "the report keeps its resource", best.resource(), uci.withReports(List.of(best)));
    }

    private Entry harqAckWithSr(Uci uci, List<Entry> group) {
        PucchResource current = group.stream()
                .filter(entry -> entry.uci().harqAck().isPresent())
                .findFirst()
                .orElseThrow()
                .resource();
        return switch (current.format()) {
            case 0 -> result(WITH_SR, "HARQ-ACK on format 0 stays", current, uci);
            case 1 -> onFormat1(uci, current);
            default -> {
                context.step(
                        WITH_SR,
                        () -> "K = %s, so O_UCI = O_ACK + O_SR = %s + %s"
                                .formatted(uci.srs().size(), uci.oAck(), uci.oSr()));
                PucchResource resource =
                        new HarqAckResources(context).choose(uci.harqAck().orElseThrow(), uci.oUci());
                yield result(WITH_SR, "SR bits follow HARQ-ACK", resource, uci);
            }
        };
    }

    /** Reading: an SR that is dropped here no longer counts in K. */
    private Entry onFormat1(Uci uci, PucchResource current) {
        List<Sr> kept = new ArrayList<>();
        for (Sr sr : uci.srs()) {
            if (sr.resource().format() == 1) {
                kept.add(sr);
            } else if (sr.positive()) {
                context.drop(DropReason.SR_ON_FORMAT0, sr.id());
            }
        }
        Uci left = uci.withSrs(kept);
        return left.conveyedSr()
                .map(sr ->
                        result(WITH_SR, "HARQ-ACK on format 1 takes the positive SR's resource", sr.resource(), left))
                .orElseGet(() -> result(WITH_SR, "HARQ-ACK on format 1 stays", current, left));
    }

    /** Reading: negative SRs wait on the resource that ends last, where later UCI can still meet them. */
    private Entry srsAlone(Uci uci) {
        Optional<Sr> conveyed = uci.conveyedSr();
        if (conveyed.isPresent()) {
            return result(
                    WITH_SR,
                    "the positive SR keeps its resource",
                    conveyed.get().resource(),
                    uci);
        }
        PucchResource last = uci.srs().stream()
                .map(Sr::resource)
                .max(Comparator.comparingInt(Resources::end).thenComparingInt(PucchResource::length))
                .orElseThrow();
        return result(WITH_SR, "negative SRs take the resource that ends last", last, uci);
    }

    private Entry result(String clause, String rule, PucchResource resource, Uci uci) {
        Entry entry = new Entry(resource, uci);
        context.step(clause, () -> rule + ": " + entry);
        return entry;
    }
}
