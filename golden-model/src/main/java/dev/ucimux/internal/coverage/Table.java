package dev.ucimux.internal.coverage;

import dev.ucimux.internal.tables.BetaTables;
import java.util.List;
import java.util.stream.IntStream;

/** A table of the standard, or one column of it, with the keys of its entries. */
public enum Table {
    HARQ_ACK_BETA(upTo(BetaTables.LAST_HARQ_ACK_INDEX)),
    CSI_BETA(upTo(BetaTables.LAST_CSI_INDEX)),
    BETA_INDICATOR(upTo(3)),
    /** By m_CS, as are the next three. */
    SHIFT_1_BIT(0, 6),
    SHIFT_1_BIT_WITH_SR(3, 9),
    SHIFT_2_BITS(0, 3, 6, 9),
    SHIFT_2_BITS_WITH_SR(1, 4, 7, 10),
    /** Times 100. */
    MAX_CODE_RATE(8, 15, 25, 35, 45, 60, 80),
    /** By the length of format 3 or 4. */
    PUCCH_DMRS(IntStream.rangeClosed(4, 14)),
    PUCCH_DMRS_WITH_HOPPING(4),
    PUCCH_ADDITIONAL_DMRS(IntStream.rangeClosed(10, 14)),
    FORMAT2_PRBS(IntStream.rangeClosed(1, 16)),
    FORMAT3_PRBS(1, 2, 3, 4, 5, 6, 8, 9, 10, 12, 15, 16),
    /** TS 38.212 Table 5.3.2-1. */
    LIFTING_SIZE(IntStream.of(2, 3, 5, 7, 9, 11, 13, 15)
            .flatMap(base -> IntStream.iterate(base, size -> size <= 384, size -> 2 * size))
            .sorted()),
    /** By the PDSCH's length. */
    D11_TYPE_B(IntStream.rangeClosed(2, 6)),
    D11_TYPE_B_CAPABILITY2(IntStream.rangeClosed(2, 6)),

    // By mu.
    N1(everyMu()),
    N1_ADDITIONAL_DMRS(everyMu()),
    N1_DMRS_ON_SYMBOL_12(0),
    N1_CAPABILITY2(upTo(2)),
    N2(everyMu()),
    N2_CAPABILITY2(upTo(2)),
    N_RELEASE(everyMu()),
    N_RELEASE_CAPABILITY2(upTo(2)),
    N_SIDELINK(upTo(3)),
    Z_LOW_LATENCY(upTo(3)),
    Z1(everyMu()),
    Z2(everyMu()),
    Z3(everyMu()),
    Z_PRIME_LOW_LATENCY(upTo(3)),
    Z1_PRIME(everyMu()),
    Z2_PRIME(everyMu()),
    Z3_PRIME(everyMu()),
    SLOWEST_BEAM_REPORT(everyMu()),
    SLOWEST_BEAM_SWITCH(2, 3, 5, 6),
    BWP_SWITCH_TYPE1(everyMu()),
    BWP_SWITCH_TYPE2(everyMu());

    @SuppressWarnings("ImmutableEnumChecker") // Stream.toList
    private final List<Integer> keys;

    Table(int... keys) {
        this(IntStream.of(keys));
    }

    Table(IntStream keys) {
        this.keys = keys.boxed().toList();
    }

    public List<Integer> keys() {
        return keys;
    }

    private static IntStream upTo(int last) {
        return IntStream.rangeClosed(0, last);
    }

    /** No data channel has mu 4. */
    private static IntStream everyMu() {
        return IntStream.of(0, 1, 2, 3, 5, 6);
    }
}
