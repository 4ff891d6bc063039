package dev.ucimux.reference;

import dev.ucimux.internal.tables.UciSizes;
import dev.ucimux.model.Reason;
import java.util.List;

/** What a UE does not expect of the PUCCHs that it sends in a slot. */
final class PucchLimits {
    private static final String CLAUSE = "TS 38.213 9.2";

    private PucchLimits() {}

    /** Reading: UCI that moved to a PUSCH does not count. */
    static void check(SlotContext context, List<Pucch> sent) {
        for (Pucch pucch : sent) {
            int bits = pucch.uci().totalWithCrc();
            if (pucch.resource().format() == 4 && bits > UciSizes.MAX_FORMAT4_BITS) {
                throw context.refuse(
                        Reason.FORMAT4_PAYLOAD,
                        "TS 38.214 5.2.4",
                        () -> "%s bits with CRCs on format 4, which takes %s"
                                .formatted(bits, UciSizes.MAX_FORMAT4_BITS));
            }
        }
        if (sent.size() > 2) {
            throw context.refuse(Reason.TOO_MANY_PUCCHS, CLAUSE, () -> sent.size() + " PUCCHs in one slot");
        }
        if (sent.size() == 2 && sent.stream().allMatch(pucch -> Resources.isLong(pucch.resource()))) {
            throw context.refuse(Reason.TWO_LONG_PUCCHS, CLAUSE, () -> "two PUCCHs, neither of format 0 or 2");
        }
    }
}
