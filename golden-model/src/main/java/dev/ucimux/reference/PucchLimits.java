package dev.ucimux.reference;

import dev.ucimux.internal.coverage.Edge;
import dev.ucimux.internal.coverage.Rule;
import dev.ucimux.internal.tables.UciSizes;
import dev.ucimux.model.Reason;
import java.util.List;
import java.util.stream.Collectors;

/** What a UE does not expect of the PUCCHs that it sends in a slot. */
final class PucchLimits {
    private static final String CLAUSE = "TS 38.213 9.2";

    private PucchLimits() {}

    /** Reading: UCI that moved to a PUSCH does not count, and each priority and sub-slot is counted on its own. */
    static void check(SlotContext context, List<Pucch> sent) {
        for (Pucch pucch : sent) {
            int bits = pucch.uci().totalWithCrc();
            if (pucch.resource().format() == 4) {
                context.probe().edge(Edge.FORMAT4_115_BITS, UciSizes.MAX_FORMAT4_BITS - bits);
            }
            if (pucch.resource().format() == 4 && bits > UciSizes.MAX_FORMAT4_BITS) {
                context.probe().rule(Rule.FORMAT4_PAYLOAD);
                context.note(
                        Reason.FORMAT4_PAYLOAD,
                        "TS 38.214 5.2.4",
                        () -> "%s bits with CRCs on format 4, which takes %s"
                                .formatted(bits, UciSizes.MAX_FORMAT4_BITS));
            }
        }
        sent.stream()
                .map(Pucch::entry)
                .filter(entry -> !entry.isSidelink())
                .collect(Collectors.groupingBy(entry -> List.of(entry.priority(), context.subslot(entry))))
                .values()
                .forEach(together -> checkCount(context, together));
    }

    private static void checkCount(SlotContext context, List<Entry> together) {
        context.probe().edge(Edge.TWO_PUCCHS, 2 - together.size());
        if (together.size() > 2) {
            context.probe().rule(Rule.TOO_MANY_PUCCHS);
            context.note(Reason.TOO_MANY_PUCCHS, CLAUSE, () -> together.size() + " PUCCHs in one slot");
        } else if (together.size() == 2
                && together.stream().allMatch(entry -> entry.resource().isLong())
                && !context.config().separateFeedback()) {
            context.probe().rule(Rule.TWO_LONG_PUCCHS);
            context.note(Reason.TWO_LONG_PUCCHS, CLAUSE, () -> "two PUCCHs, neither of format 0 or 2");
        }
    }
}
