package dev.ucimux.sim.stimulus;

import dev.ucimux.model.ConfiguredGrantConfig;
import dev.ucimux.model.CsiDelay;
import dev.ucimux.model.CsiSize;
import dev.ucimux.model.Grant;
import dev.ucimux.model.Pusch;
import dev.ucimux.model.UeConfig;
import java.util.List;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** PUSCHs of {@link Mix#CORNERS}. */
final class CornerPusch {
    private static final int MAX_TBS = 1_277_992;

    /** The last sizes before the base graph, K_b, the CRC or the number of code blocks changes (TS 38.212 5.2.2). */
    private static final int[] TBS_EDGES = {24, 176, 292, 544, 624, 3824, 7608, 8424, 16_824, MAX_TBS - 1};

    /** The ends of the range, and both sides of 0.25 and 0.67 (TS 38.212 6.2.2). */
    private static final int[] CODE_RATE_EDGES = {1, 512, 513, 1372, 1373, 2047};

    private static final List<Grant> GRANTS = List.of(
            Grant.DCI_0_1,
            Grant.DCI_0_1,
            Grant.DCI_0_1,
            Grant.DCI_0_0,
            Grant.DCI_0_2,
            Grant.DCI_0_2,
            Grant.DCI_0_3,
            Grant.CONFIGURED_TYPE_1,
            Grant.CONFIGURED_TYPE_1,
            Grant.CONFIGURED_TYPE_2,
            Grant.SP_CSI,
            Grant.MSG3);

    private final Choices choices;
    private final UeConfig config;
    private final Receptions receptions;

    CornerPusch(Choices choices, UeConfig config, Receptions receptions) {
        this.choices = choices;
        this.config = config;
        this.receptions = receptions;
    }

    /** About what TS 38.214 6.1.4.2 would give for so many coded bits. */
    static int plausibleTbs(long codedBits, int codeRateX2048) {
        return (int) Math.max(24, Math.min(MAX_TBS, codedBits * codeRateX2048 / 2048 / 8 * 8));
    }

    Pusch draw() {
        Grant grant = choices.oneOf(GRANTS);
        boolean configured = grant == Grant.CONFIGURED_TYPE_1 || grant == Grant.CONFIGURED_TYPE_2;
        List<CsiSize> reports = reports(grant, configured);
        Pusch.Builder pusch = Pusch.builder()
                .grant(grant)
                .cell(choices.skewed(0, 31))
                .betaIndicator(betaIndicator(grant))
                .capability(choices.maybe(30, 1, 2))
                .dmrsOnlyFirstSymbol(choices.percent(30))
                .csi(reports)
                .csiDelay(choices.oneOf(List.of(CsiDelay.Z1, CsiDelay.Z2, CsiDelay.LOW_LATENCY)));
        placeInTime(pusch);
        allocate(pusch, !configured && !reports.isEmpty() && choices.percent(50));
        if (configured) {
            addGrantUci(pusch);
        }
        if (receptions.timeIsGiven() && choices.percent(configured ? 20 : 100)) {
            pusch.pdcch(receptions.pdcch());
        }
        return pusch.build();
    }

    private List<CsiSize> reports(Grant grant, boolean configured) {
        int chance = switch (grant) {
            case MSG3 -> 0;
            case SP_CSI -> 95;
            default -> configured ? 5 : 28;
        };
        if (!choices.percent(chance)) {
            return List.of();
        }
        int count = choices.oneIn(40) ? choices.skewed(4, 16) : choices.oneOf(1, 1, 1, 2, 2, 3, 4);
        return choices.repeat(count, () -> Payloads.report(choices));
    }

    private int betaIndicator(Grant grant) {
        int offsets = (grant == Grant.DCI_0_2 ? config.uciOnPuschDci02() : config.uciOnPusch())
                .betaOffsets()
                .size();
        return choices.below(offsets > 1 ? offsets : 4);
    }

    private void placeInTime(Pusch.Builder pusch) {
        OptionalInt given = receptions.numerology();
        int mu = given.orElse(config.mu());
        pusch.mu(given);
        if (mu > config.mu() || choices.percent(20)) {
            pusch.slot((int) receptions.firstSharedSlot(mu) + choices.below(receptions.slotsPerPucchSlot(mu)));
        }
    }

    private void allocate(Pusch.Builder pusch, boolean withoutUlSch) {
        int length = choices.percent(30) ? 14 : choices.between(1, 14);
        int start = choices.between(0, 14 - length);
        int dmrs = choices.percent(5) ? choices.between(1, length) : choices.between(1, (length + 3) / 4);
        int prbs = choices.skewed(1, 275);
        int qm = choices.oneOf(2, 1, 4, 6, 8);
        int layers = choices.oneOf(1, 1, 2, 3, 4);
        int codeRateX2048 = choices.percent(15) ? choices.oneOf(CODE_RATE_EDGES) : choices.between(60, 1896);
        pusch.start(start)
                .length(length)
                .dmrsSymbols(new TreeSet<>(choices.some(
                        IntStream.range(start, start + length).boxed().toList(), dmrs)))
                .prbs(prbs)
                .qm(qm)
                .layers(layers)
                .codeRateX2048(codeRateX2048)
                .tbs(withoutUlSch ? 0 : tbs(12L * prbs * (length - dmrs) * qm * layers, codeRateX2048));
    }

    private int tbs(long codedBits, int codeRateX2048) {
        return switch (choices.below(10)) {
            case 7, 8 -> choices.oneOf(TBS_EDGES) + choices.below(2);
            case 9 -> choices.skewed(1, MAX_TBS);
            default -> plausibleTbs(codedBits, codeRateX2048);
        };
    }

    private void addGrantUci(Pusch.Builder pusch) {
        ConfiguredGrantConfig grant = config.configuredGrant();
        if (grant.betaOffsetCgUci().isPresent() && choices.percent(50)) {
            pusch.cgUciBits(choices.percent(60) ? choices.between(1, 20) : choices.skewed(1, 63));
        } else if (grant.betaOffsetUtoUci().isPresent() && choices.percent(60)) {
            pusch.utoUciBits(choices.between(1, 8));
        }
    }
}
