package dev.ucimux.reference;

import dev.ucimux.internal.tables.BetaTables;
import dev.ucimux.model.BetaOffsets;
import dev.ucimux.model.ConfiguredGrantConfig;
import dev.ucimux.model.Grant;
import dev.ucimux.model.Pusch;
import dev.ucimux.model.UciOnPusch;
import dev.ucimux.model.UeConfig;

/** The beta offsets, times 40, and the alpha, times 100, that hold on one PUSCH (9.3). */
record Betas(BetaOffsets offsets, int alphaX100, ConfiguredGrantConfig configuredGrant) {
    private static final BetaOffsets DEFAULTS = BetaOffsets.builder().build();

    static Betas of(UeConfig config, Pusch pusch) {
        UciOnPusch uci = pusch.grant() == Grant.DCI_0_2 ? config.uciOnPuschDci02() : config.uciOnPusch();
        BetaOffsets offsets = switch (pusch.grant()) {
            case CONFIGURED_TYPE_1, CONFIGURED_TYPE_2 ->
                config.configuredGrant().betaOffsets();
            case DCI_0_0, MSG3 -> indicated(uci, 0);
            // Reading: semi-persistent CSI keeps the indicator of the DCI that activated it.
            case DCI_0_1, DCI_0_2, DCI_0_3, SP_CSI -> indicated(uci, pusch.betaIndicator());
        };
        return new Betas(offsets, uci.scalingX100(), config.configuredGrant());
    }

    /** Tables 9.3-3 and 9.3-3A. */
    private static BetaOffsets indicated(UciOnPusch uci, int indicator) {
        return switch (uci.betaOffsets().size()) {
            case 0 -> DEFAULTS;
            case 1 -> uci.betaOffsets().get(0);
            default -> uci.betaOffsets().get(indicator);
        };
    }

    int harqAck(int bits) {
        return bits <= 2 ? BetaTables.harqAckX40(offsets.ackIndex1()) : joint(bits);
    }

    /** HARQ-ACK coded with CG-UCI or UTO-UCI never takes the first index. */
    int joint(int bits) {
        return BetaTables.harqAckX40(bits <= 11 ? offsets.ackIndex2() : offsets.ackIndex3());
    }

    int cgUci() {
        return BetaTables.harqAckX40(configuredGrant.betaOffsetCgUci().orElseThrow());
    }

    int utoUci() {
        return BetaTables.harqAckX40(configuredGrant.betaOffsetUtoUci().orElseThrow());
    }

    int csiPart1(int bits) {
        return BetaTables.csiX40(bits <= 11 ? offsets.csiPart1Index1() : offsets.csiPart1Index2());
    }

    int csiPart2(int bits) {
        return BetaTables.csiX40(bits <= 11 ? offsets.csiPart2Index1() : offsets.csiPart2Index2());
    }
}
