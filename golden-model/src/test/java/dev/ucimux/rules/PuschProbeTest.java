package dev.ucimux.rules;

import static dev.ucimux.rules.Fixtures.ack;
import static dev.ucimux.rules.Fixtures.cgUciPusch;
import static dev.ucimux.rules.Fixtures.csiOnly;
import static dev.ucimux.rules.Fixtures.format1;
import static dev.ucimux.rules.Fixtures.pusch;
import static dev.ucimux.rules.Fixtures.size;
import static dev.ucimux.rules.Fixtures.slot;
import static dev.ucimux.rules.Fixtures.urgentAck;

import dev.ucimux.internal.coverage.Edge;
import dev.ucimux.internal.coverage.Rule;
import dev.ucimux.internal.coverage.Table;
import dev.ucimux.model.BetaOffsets;
import dev.ucimux.model.ConfiguredGrantConfig;
import dev.ucimux.model.Grant;
import dev.ucimux.model.Pusch;
import dev.ucimux.model.Slot;
import dev.ucimux.model.UciOnPusch;
import dev.ucimux.model.UeConfig;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** What a probe hears of a PUSCH. On {@link Fixtures#pusch()} UCI needs (O + L) beta of 1440 symbols. */
class PuschProbeTest {
    private static final UeConfig PLAIN = Ue.withLongHarqAck().build();

    /** With beta 20 and 6.25, the three need 100, 50 and 157 symbols. */
    @Test
    void eachPlaceCountsItsBitsAndItsRoom() {
        Heard.of(PLAIN, slot().addHarqAck(ack(5)).addPusch(pusch().withCsi(size(8, 19))))
                .margins(Edge.ACK_BETA_2_BITS, -3)
                .margins(Edge.ACK_BETA_11_BITS, 6)
                .margins(Edge.PART1_BETA_11_BITS, 3)
                .margins(Edge.PART2_BETA_11_BITS, -8)
                .margins(Edge.PUSCH_NO_CRC, 6, 3, -8)
                .margins(Edge.PUSCH_SHORT_CRC, 14, 11, 0)
                .margins(Edge.PUSCH_359_BITS, 354, 351, 340)
                .margins(Edge.ACK_CAP, 1200 - 100)
                .margins(Edge.PART1_CAP, 1440 - 100 - 50)
                .margins(Edge.PART2_ROOM, 1440 - 100 - 50 - 157)
                .margins(Edge.ACK_PADDING)
                .keys(Table.HARQ_ACK_BETA, 11)
                .keys(Table.CSI_BETA, 13, 13)
                .keys(Table.BETA_INDICATOR)
                .idle(Rule.BESIDE, Rule.MSG3, Rule.SYMBOL_TIMES, Rule.NO_CANDIDATE, Rule.BEST_CANDIDATE)
                .idle(Rule.OFFSETS_OF_PRIORITY, Rule.PTRS_AND_CBG, Rule.TB_OVER_SLOTS, Rule.REPETITION_TYPE_B)
                .idle(Rule.RESERVED, Rule.PART2_WITH_UL_SCH, Rule.ACK_PADDED, Rule.GRANT_UCI);
    }

    /** Part 2 has 1440 - 50 symbols, in which O + L must stay below 1390 / 6.25 = 222.4. */
    @Test
    void withoutUlSchPart2CountsAgainstItsCodeRate() {
        Heard.of(PLAIN, slot().addPusch(csiOnly(pusch(), size(8, 200)))).margins(Edge.PART2_CODE_RATE, 222 - 211);
        // With HARQ-ACK it has 1250, and must stay below 200.
        Heard.of(PLAIN, slot().addHarqAck(ack(7)).addPusch(csiOnly(pusch(), size(8, 189))))
                .margins(Edge.PART2_CODE_RATE, -1);
        Heard.of(PLAIN, slot().addHarqAck(ack(2)).addPusch(csiOnly(pusch(), size(8, 0))))
                .margins(Edge.ACK_PADDING, -1)
                .margins(Edge.PART1_CAP)
                .idle(Rule.ACK_PADDED, Rule.CODE_BLOCKS);
    }

    @Test
    void otherKindsOfUciHaveTheirOwnThresholds() {
        UeConfig config = PLAIN.withUciMuxWithDiffPrio(true)
                .withConfiguredGrant(ConfiguredGrantConfig.builder()
                        .betaOffsetCgUci(3)
                        .cgUciMultiplexing(true)
                        .build());
        Heard.of(config, slot().addHarqAck(urgentAck(5)).addPusch(pusch()))
                .margins(Edge.CROSS_BETA_2_BITS, -3)
                .margins(Edge.CROSS_BETA_11_BITS, 6)
                .acted(Rule.HIGH_ACK_PLACE);
        Heard.of(config, slot().addHarqAck(ack(1)).addPusch(cgUciPusch(6))).margins(Edge.JOINT_BETA_11_BITS, 4);
        Heard.of(config, slot().addPusch(cgUciPusch(6))).keys(Table.HARQ_ACK_BETA, 3);
    }

    @Test
    void theIndicatorCountsOnlyAmongDynamicOffsets() {
        BetaOffsets offsets = BetaOffsets.builder().build();
        UciOnPusch dynamic =
                UciOnPusch.builder().addBetaOffsets(offsets, offsets).build();
        Slot.Builder slot = slot().addHarqAck(ack(1)).addPusch(pusch().withBetaIndicator(1));
        Heard.of(PLAIN.withUciOnPusch(dynamic), slot).keys(Table.BETA_INDICATOR, 1);
        Heard.of(PLAIN.withUciOnPusch(dynamic.withBetaOffsets(offsets)), slot).keys(Table.BETA_INDICATOR);
    }

    /** The PUCCH has symbols 5 to 8. */
    @Test
    void onlyAPuschThatCouldMeetThePucchCountsItsDistance() {
        UeConfig config = new Ue().set(0, format1(0, 5, 4)).build();
        Function<Pusch, Heard> with =
                pusch -> Heard.of(config, slot().addHarqAck(ack(1)).addPusch(pusch));
        with.apply(pusch(1, 3)).margins(Edge.PUSCH_BEFORE_PUCCH, 1).margins(Edge.PUSCH_AFTER_PUCCH, -8);
        with.apply(pusch().withGrant(Grant.MSG3))
                .margins(Edge.PUSCH_AFTER_PUCCH)
                .acted(Rule.MSG3);
        with.apply(pusch().withMu(0)).margins(Edge.PUSCH_AFTER_PUCCH).acted(Rule.SYMBOL_TIMES);
        with.apply(pusch(5, 2).withGrant(Grant.MSG3).withMu(0)).idle(Rule.MSG3, Rule.SYMBOL_TIMES);
    }

    /** The rates 0.25 and 0.67 are 512 and 1372 in 2048ths. B = A + 16 up to 3824 bits, else A + 24. */
    @Test
    void eachThresholdOfTheCodeBlocksCountsOnlyWhereItDecides() {
        transportBlock(292, 1372)
                .margins(Edge.SHORT_TB_CRC, 3532)
                .margins(Edge.BASE_GRAPH2_RATE_067)
                .margins(Edge.BASE_GRAPH2_292_BITS)
                .margins(Edge.KB_6, -116)
                .margins(Edge.KB_8, 252)
                .margins(Edge.KB_9, 332)
                .margins(Edge.ONE_CODE_BLOCK, 3840 - 308)
                .keys(Table.LIFTING_SIZE, 40);
        transportBlock(3824, 1400)
                .margins(Edge.BASE_GRAPH2_RATE_067, -28)
                .margins(Edge.BASE_GRAPH2_RATE_025)
                .margins(Edge.BASE_GRAPH2_292_BITS, -3532)
                .margins(Edge.KB_6);
        transportBlock(3840, 600)
                .margins(Edge.BASE_GRAPH2_RATE_025, -88)
                .margins(Edge.BASE_GRAPH2_RATE_067)
                .margins(Edge.ONE_CODE_BLOCK, 8448 - 3864);
    }

    @Test
    void ptrsAndUnsentBlocksEachFillTheirBin() {
        Function<Pusch, Heard> with =
                pusch -> Heard.of(PLAIN, slot().addHarqAck(ack(1)).addPusch(pusch));
        with.apply(pusch().withPtrsSubcarriers(1).withPtrsSymbols(3)).acted(Rule.PTRS_AND_CBG);
        with.apply(pusch().withTbs(9000).withCodeBlocksSent(1)).acted(Rule.PTRS_AND_CBG);
    }

    private static Heard transportBlock(int bits, int codeRateX2048) {
        return Heard.of(
                PLAIN, slot().addHarqAck(ack(1)).addPusch(pusch().withTbs(bits).withCodeRateX2048(codeRateX2048)));
    }
}
