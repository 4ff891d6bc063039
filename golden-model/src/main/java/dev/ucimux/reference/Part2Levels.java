package dev.ucimux.reference;

import dev.ucimux.model.CsiSize;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * The priority levels of Part 2 CSI (TS 38.214 Table 5.2.3-1). Level 0 holds the shared part of every report; report n,
 * counted from 1, has levels 2n - 1 and 2n.
 *
 * @param reports best first
 */
record Part2Levels(List<CsiSize> reports) {
    /** Omits level by level from the last, until the bits that are left fit or none is left. Part 1 is untouched. */
    List<CsiSize> omitUntil(IntPredicate fits) {
        List<CsiSize> kept = new ArrayList<>(reports);
        for (int level = 2 * reports.size(); bits(kept) > 0 && !fits.test(bits(kept)); level--) {
            if (level == 0) {
                kept.replaceAll(report -> report.withPart2SharedBits(0));
            } else {
                int index = (level - 1) / 2;
                CsiSize report = kept.get(index);
                kept.set(index, level % 2 == 0 ? report.withPart2SecondBits(0) : report.withPart2FirstBits(0));
            }
        }
        return kept;
    }

    static int bits(List<CsiSize> reports) {
        return reports.stream().mapToInt(CsiSize::part2Bits).sum();
    }
}
