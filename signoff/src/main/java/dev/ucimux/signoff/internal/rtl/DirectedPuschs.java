package dev.ucimux.signoff.internal.rtl;

import dev.ucimux.model.Grant;
import dev.ucimux.model.NominalRepetition;
import dev.ucimux.model.Pusch;
import dev.ucimux.model.UeConfig;
import java.util.random.RandomGenerator;

/** PUSCHs that random slots have too seldom to catch a fault in their logic. */
final class DirectedPuschs {
    /** Those that a slot has with either cyclic prefix. */
    private static final int SYMBOLS = 12;

    private static final int CELLS = 4;

    private DirectedPuschs() {}

    static Pusch singleSymbol(RandomGenerator random) {
        return on(random.nextInt(SYMBOLS), 1)
                .nominalRepetition(
                        NominalRepetition.builder().length(4).dmrsSymbolCount(1).build())
                .build();
    }

    /** HARQ-ACK may then cross priorities, but not join CG-UCI (TS 38.213 9). */
    static UeConfig refusingHarqAck(UeConfig config) {
        return config.withUciMuxWithDiffPrio(true)
                .withConfiguredGrant(
                        config.configuredGrant().withBetaOffsetCgUci(0).withCgUciMultiplexing(false));
    }

    /** For a configuration from {@link #refusingHarqAck}. */
    static Pusch withOrWithoutCgUci(RandomGenerator random) {
        int start = random.nextInt(SYMBOLS - 1);
        return on(start, random.nextInt(2, SYMBOLS - start + 1))
                .cell(random.nextInt(CELLS))
                .grant(Grant.CONFIGURED_TYPE_1)
                .cgUciBits(random.nextInt(2))
                .build();
    }

    private static Pusch.Builder on(int start, int length) {
        return Pusch.builder()
                .start(start)
                .length(length)
                .addDmrsSymbols(start)
                .prbs(10)
                .qm(2)
                .codeRateX2048(1024)
                .tbs(256);
    }
}
