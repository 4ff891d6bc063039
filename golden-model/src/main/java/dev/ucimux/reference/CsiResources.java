package dev.ucimux.reference;

import static dev.ucimux.reference.Arithmetic.decimal;

import dev.ucimux.model.CsiReport;
import dev.ucimux.model.CsiReportConfig;
import dev.ucimux.model.DropReason;
import dev.ucimux.model.PucchResource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The resources with which CSI reports enter Q (9.2.5, first paragraphs), and the multi-CSI list (9.2.5.2). */
final class CsiResources {
    private final SlotContext context;

    CsiResources(SlotContext context) {
        this.context = context;
    }

    /** At most two entries. */
    List<Entry> choose() {
        List<Report> reports = context.slot().csi().stream()
                .map(this::report)
                .sorted(Report.BEST_FIRST)
                .toList();
        if (reports.isEmpty()) {
            return List.of();
        }
        context.step("TS 38.214 5.2.5", () -> "reports, best first: " + Uci.of(reports));
        if (hasMultiCsiList() && anyOverlap(reports)) {
            return List.of(new Entry(fromMultiCsiList(Uci.of(reports)), Uci.of(reports)));
        }
        Report first = reports.get(0);
        List<Report> chosen = new ArrayList<>(List.of(first));
        reports.stream()
                .filter(report -> !Resources.overlap(first.resource(), report.resource()))
                .filter(report ->
                        first.resource().format() == 2 || report.resource().format() == 2)
                .findFirst()
                .ifPresent(chosen::add);
        context.drop(
                DropReason.CSI_OUTRANKED,
                reports.stream().filter(report -> !chosen.contains(report)).toList());
        return chosen.stream()
                .map(report -> new Entry(report.resource(), Uci.of(List.of(report))))
                .toList();
    }

    boolean hasMultiCsiList() {
        return !context.pucch().multiCsiResources().isEmpty();
    }

    /** The smallest resource that holds everything, else the largest. */
    PucchResource fromMultiCsiList(Uci uci) {
        List<PucchCapacity> ascending = context.pucch().multiCsiResources().stream()
                .map(id -> context.capacity(context.resource(id)))
                .sorted(Comparator.comparingInt(PucchCapacity::bitsX100))
                .toList();
        int bits = uci.totalWithCrc();
        PucchCapacity chosen = ascending.stream()
                .filter(capacity -> capacity.holds(bits))
                .findFirst()
                .orElse(ascending.get(ascending.size() - 1));
        context.step(
                "TS 38.213 9.2.5.2",
                () -> "%s bits with CRCs select from the multi-CSI list %s, which holds %s"
                        .formatted(bits, Resources.describe(chosen.resource()), decimal(chosen.bitsX100(), 100)));
        return chosen.resource();
    }

    private Report report(CsiReport due) {
        CsiReportConfig config = context.config().csiReport(due.id()).orElseThrow();
        return new Report(config, context.resource(config.resource()), due.size());
    }

    private static boolean anyOverlap(List<Report> reports) {
        return reports.stream()
                .anyMatch(a -> reports.stream()
                        .anyMatch(b -> a.id() != b.id() && Resources.overlap(a.resource(), b.resource())));
    }
}
