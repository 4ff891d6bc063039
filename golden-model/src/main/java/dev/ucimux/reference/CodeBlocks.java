package dev.ucimux.reference;

import static dev.ucimux.reference.Arithmetic.ceilDiv;

import dev.ucimux.internal.coverage.Edge;
import dev.ucimux.internal.coverage.Probe;
import dev.ucimux.internal.coverage.Rule;
import dev.ucimux.internal.coverage.Table;
import java.util.List;
import java.util.OptionalInt;

/** The LDPC code blocks of a transport block (TS 38.212 5.2.2, 6.2.1, 6.2.2). */
final class CodeBlocks {
    /** The lifting sizes of Table 5.3.2-1 are these times a power of two. */
    private static final List<Integer> LIFTING_BASES = List.of(2, 3, 5, 7, 9, 11, 13, 15);

    private CodeBlocks() {}

    /** The sum of K_r, filler bits included, for a transport block of A bits. Blocks that are not sent count 0. */
    static int totalSize(int a, int codeRateX2048, OptionalInt blocksSent, Probe probe) {
        boolean baseGraph2 = a <= 292 || (a <= 3824 && 100 * codeRateX2048 <= 67 * 2048) || 4 * codeRateX2048 <= 2048;
        int b = a + (a > 3824 ? 24 : 16);
        int kCb = baseGraph2 ? 3840 : 8448;
        int c = b <= kCb ? 1 : (int) ceilDiv(b, kCb - 24);
        int bPrime = c == 1 ? b : b + 24 * c;
        long kPrime = ceilDiv(bPrime, c);
        int zC = liftingSize(ceilDiv(kPrime, baseGraph2 ? kbOfBaseGraph2(b) : 22));
        probe.rule(Rule.CODE_BLOCKS);
        probe.rule(Rule.PTRS_AND_CBG, blocksSent.orElse(c) < c);
        probe.edge(Edge.ONE_CODE_BLOCK, kCb - b);
        probe.entry(Table.LIFTING_SIZE, zC);
        PuschProbes.transportBlock(probe, a, codeRateX2048);
        return Math.min(c, blocksSent.orElse(c)) * (baseGraph2 ? 10 : 22) * zC;
    }

    private static int kbOfBaseGraph2(int b) {
        if (b > 640) {
            return 10;
        }
        if (b > 560) {
            return 9;
        }
        return b > 192 ? 8 : 6;
    }

    private static int liftingSize(long atLeast) {
        int smallest = Integer.MAX_VALUE;
        for (int base : LIFTING_BASES) {
            int z = base;
            while (z < atLeast) {
                z *= 2;
            }
            smallest = Math.min(smallest, z);
        }
        return smallest;
    }
}
