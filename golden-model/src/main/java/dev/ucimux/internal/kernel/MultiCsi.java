package dev.ucimux.internal.kernel;

import dev.ucimux.internal.records.Resource;
import dev.ucimux.internal.records.UeContext;

/** The choice from {@code multi-CSI-PUCCH-ResourceList} (TS 38.213 9.2.5.2). */
final class MultiCsi {
    private MultiCsi() {}

    static boolean isConfigured(UeContext ue) {
        return ue.multiCsiSmall.symbols != 0;
    }

    /** {@code leadingBits} are all but Part 2. */
    static Resource choose(UeContext ue, int leadingBits, int part2Bits) {
        int bits = Payloads.withCrc(leadingBits) + Payloads.withCrc(part2Bits);
        return bits <= ue.multiCsiSmall.capacityX100() / 100 ? ue.multiCsiSmall : ue.multiCsiLarge;
    }
}
