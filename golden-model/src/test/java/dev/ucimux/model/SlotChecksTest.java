package dev.ucimux.model;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class SlotChecksTest {
    private static final HarqAck ACK = HarqAck.builder().bits(1).pri(0).build();
    private static final HarqAck SPS = HarqAck.builder().bits(1).build();
    private static final Pdcch PDCCH =
            Pdcch.builder().slot(0).start(0).length(1).build();
    private static final Pdsch PDSCH =
            Pdsch.builder().slot(0).start(0).length(2).build();
    private static final SrOccasion SR =
            SrOccasion.builder().id(1).positive(true).build();
    private static final CsiSize SIZE = CsiSize.builder().part1Bits(1).build();
    private static final CsiReport REPORT = CsiReport.builder().id(0).size(SIZE).build();
    private static final Pusch PUSCH = Pusch.builder()
            .start(2)
            .length(10)
            .prbs(1)
            .addDmrsSymbols(2)
            .qm(2)
            .codeRateX2048(1024)
            .tbs(24)
            .build();
    private static final Pusch CONFIGURED = PUSCH.withGrant(Grant.CONFIGURED_TYPE_1);
    private static final HarqAck SIDELINK = SPS.withSidelinkPriority(1);
    private static final LastSymbol LAST =
            LastSymbol.builder().slot(0).symbol(0).build();
    private static final NominalRepetition NOMINAL =
            NominalRepetition.builder().length(10).dmrsSymbolCount(1).build();
    private static final Slot SLOT = Slot.builder().slot(5).build();

    /** At 30 kHz, with nine resources in set 0 and two dynamic offsets. */
    private static final UeConfig CONFIG = UeConfig.builder()
            .mu(1)
            .pucch(PucchConfig.builder()
                    .addResources(PucchResource.builder()
                            .id(0)
                            .format(0)
                            .start(0)
                            .length(1)
                            .build())
                    .addResourceSets(PucchResourceSet.builder()
                            .id(0)
                            .resources(Collections.nCopies(9, 0))
                            .build())
                    .build())
            .uciOnPusch(UciOnPusch.builder()
                    .betaOffsets(Collections.nCopies(2, BetaOffsets.builder().build()))
                    .build())
            .build();

    /** With sidelink, and two dynamic offsets for the other priority. */
    private static final UeConfig EXTENDED = UeConfig.builder()
            .mu(2)
            .extendedCp(true)
            .pucch(PucchConfig.builder().build())
            .sidelink(SidelinkConfig.builder()
                    .pucch(PucchConfig.builder().build())
                    .build())
            .crossPriority(CrossPriorityLists.builder()
                    .priority1(Collections.nCopies(
                            2, CrossPriorityOffsets.builder().build()))
                    .build())
            .build();

    static Stream<Arguments> ranges() {
        return Stream.of(
                Edges.range("subslot", 0, 6, ACK::withSubslot),
                Edges.range("coresetPoolIndex", 0, 1, ACK::withCoresetPoolIndex),
                Edges.range("startedSlotsAgo", 0, 63, ACK::withStartedSlotsAgo),
                Edges.range("mu", 0, 3, PDSCH::withMu),
                Edges.range("mu", 0, 3, PUSCH::withMu),
                Edges.range("mu", 0, 3, LAST::withMu),
                Edges.range("symbol", 0, 13, LAST::withSymbol),
                Edges.range("capability", 1, 2, PUSCH::withCapability),
                Edges.range("tbSlots", 1, 2, PUSCH::withTbSlots),
                Edges.range("length", 1, 14, NOMINAL::withLength),
                Edges.range("dmrsSymbolCount", 1, 10, NOMINAL::withDmrsSymbolCount),
                Edges.range("ptrsSymbolCount", 0, 9, NOMINAL::withPtrsSymbolCount),
                Edges.range(
                        "ptrsSubcarriers",
                        1,
                        24,
                        PUSCH.withPrbs(2).withPtrsSubcarriers(1).withPtrsSymbols(3)::withPtrsSubcarriers),
                Edges.range("part2Bits", 0, 1705, SIZE.withPart2FirstBits(1)::withPart2SharedBits),
                Edges.range("part2Bits", 0, 1705, SIZE.withPart2SharedBits(1)::withPart2FirstBits),
                Edges.range("bits", 1, 1706, ACK::withBits),
                Edges.range("pri", 0, 7, ACK::withPri),
                Edges.range("priority", 0, 1, ACK::withPriority),
                Edges.range("priority", 0, 1, PUSCH::withPriority),
                Edges.range("coresetPoolIndex", 0, 1, PUSCH::withCoresetPoolIndex),
                Edges.range("values", 0, 1, value -> ACK.withValues(value)),
                Edges.range("startedSlotsAgo", 0, 63, SR::withStartedSlotsAgo),
                Edges.range("sidelinkPriority", 1, 8, ACK::withSidelinkPriority),
                Edges.range(
                        "ptrsSymbols",
                        2,
                        11,
                        symbol -> PUSCH.withPtrsSubcarriers(1).withPtrsSymbols(symbol)),
                Edges.range("ptrsSubcarriers", 0, 12, PUSCH::withPtrsSubcarriers),
                Edges.range("codeBlocksSent", 1, 152, PUSCH::withCodeBlocksSent),
                Edges.range(
                        "coresetCces",
                        1,
                        135,
                        cces -> HarqAck.builder()
                                .from(ACK)
                                .firstCce(0)
                                .coresetCces(cces)
                                .build()),
                Edges.range(
                        "firstCce",
                        0,
                        9,
                        cce -> HarqAck.builder()
                                .from(ACK)
                                .firstCce(cce)
                                .coresetCces(10)
                                .build()),
                Edges.range("length", 1, 3, PDCCH::withLength),
                Edges.range("start", 0, 13, PDCCH::withStart),
                Edges.range("mu", 0, 3, PDCCH::withMu),
                Edges.range("length", 2, 14, PDSCH::withLength),
                Edges.range("capability", 1, 2, PDSCH::withCapability),
                Edges.range("id", 1, 8, SR::withId),
                Edges.range("id", 0, 47, REPORT::withId),
                Edges.range("part1Bits", 1, 1706, SIZE::withPart1Bits),
                Edges.range("part2Bits", 0, 1706, SIZE::withPart2FirstBits),
                Edges.range("part2Bits", 0, 706, SIZE.withPart2SharedBits(1000)::withPart2SecondBits),
                Edges.range("cell", 0, 31, PUSCH::withCell),
                Edges.range("prbs", 1, 275, PUSCH::withPrbs),
                Edges.range("dmrsSymbols", 2, 11, symbol -> PUSCH.withDmrsSymbols(symbol)),
                Edges.range("codeRate", 1, 2047, PUSCH::withCodeRateX2048),
                Edges.range("layers", 1, 4, PUSCH::withLayers),
                Edges.range("tbs", 0, 1_277_992, PUSCH.withCsi(SIZE)::withTbs),
                Edges.range("betaIndicator", 0, 3, PUSCH::withBetaIndicator),
                Edges.range("cgUciBits", 0, 63, CONFIGURED::withCgUciBits),
                Edges.range("utoUciBits", 0, 8, CONFIGURED::withUtoUciBits),
                Edges.range(
                        "pusch[0].slot",
                        10,
                        11,
                        slot -> validated(PUSCH.withMu(2).withSlot(slot))),
                Edges.range(
                        "pusch[0].slot", 2, 2, slot -> validated(PUSCH.withMu(0).withSlot(slot))));
    }

    @ParameterizedTest(name = "{0} {1}..{2}")
    @MethodSource("ranges")
    void rangeEndsAreTakenAndTheirNeighboursRefused(String field, int min, int max, IntFunction<?> make) {
        Edges.assertRange(field, min, max, make);
    }

    static Stream<Arguments> mistakes() {
        return Stream.of(
                Edges.mistake("slot", "outside", () -> PDCCH.withSlot(-1)),
                Edges.mistake("slot", "outside", () -> PDSCH.withSlot(-1)),
                Edges.mistake("slot", "outside", () -> LAST.withSlot(-1)),
                Edges.mistake("values", "each bit", () -> ACK.withBits(3).withValues(0, 1, 0)),
                Edges.mistake("psfch", "sidelinkPriority", () -> ACK.withPsfch(LAST)),
                Edges.mistake("sidelinkPriority", "has no", () -> SIDELINK.withPriority(1)),
                Edges.mistake("sidelinkPriority", "has no", () -> SIDELINK.withSubslot(1)),
                Edges.mistake("sidelinkPriority", "has no", () -> SIDELINK.withCoresetPoolIndex(1)),
                Edges.mistake(
                        "sidelinkPriority", "psfch", () -> SIDELINK.withPri(0).withReleases(PDCCH)),
                Edges.mistake("csi", "17 entries", () -> PUSCH.withCsi(Collections.nCopies(17, SIZE))),
                Edges.mistake("utoUciBits", "configured grant", () -> PUSCH.withUtoUciBits(1)),
                Edges.mistake(
                        "nominalRepetition.length", "10..14", () -> PUSCH.withNominalRepetition(NOMINAL.withLength(9))),
                Edges.mistake("harqAck[0]", "firstCce", () -> CONFIG.validate(SLOT.withHarqAck(ACK.withBits(2)))),
                Edges.mistake(
                        "harqAck[1]",
                        "same codebook",
                        () -> CONFIG.withSeparateFeedback(true).validate(SLOT.withHarqAck(SPS, SPS))),
                Edges.mistake(
                        "harqAck[0].psfch.mu",
                        "0..3",
                        () -> EXTENDED.validate(SLOT.withHarqAck(SIDELINK.withPsfch(LAST.withMu(5))))),
                Edges.mistake(
                        "pusch[0].betaIndicator",
                        "0..1",
                        () -> EXTENDED.validate(SLOT.withPusch(PUSCH.withBetaIndicator(2)))),
                Edges.mistake("slot", "outside", () -> SLOT.withSlot(-1)),
                Edges.mistake("timingAdvanceTc", "outside", () -> SLOT.withTimingAdvanceTc(-1)),
                Edges.mistake(
                        "harqAck[1]",
                        "same codebook",
                        () -> CONFIG.validate(SLOT.withHarqAck(SPS, SPS.withCoresetPoolIndex(1)))),
                Edges.mistake(
                        "harqAck[0].subslot", "0..0", () -> CONFIG.validate(SLOT.withHarqAck(SPS.withSubslot(1)))),
                Edges.mistake(
                        "harqAck[0].priority",
                        "separate",
                        () -> CONFIG.withSeparateFeedback(true).validate(SLOT.withHarqAck(SPS.withPriority(1)))),
                Edges.mistake(
                        "harqAck[0].sidelinkPriority",
                        "sl-PUCCH-Config",
                        () -> CONFIG.validate(SLOT.withHarqAck(SPS.withSidelinkPriority(1)))),
                Edges.mistake(
                        "sidelinkPriority", "psfch", () -> ACK.withPdsch(PDSCH).withSidelinkPriority(1)),
                Edges.mistake("values", "each bit", () -> ACK.withValues(0, 1)),
                Edges.mistake("part1Bits", "rank", () -> REPORT.withAssumedSize(SIZE.withPart1Bits(2))),
                Edges.mistake(
                        "priority", "Msg3", () -> PUSCH.withGrant(Grant.MSG3).withPriority(1)),
                Edges.mistake("firstAfterActivation", "type 2", () -> CONFIGURED.withFirstAfterActivation(true)),
                Edges.mistake("switchingGapUs", "not one of", () -> PUSCH.withSwitchingGapUs(100)),
                Edges.mistake(
                        "tbSlots",
                        "type B",
                        () -> PUSCH.withTbSlots(2)
                                .withNominalRepetition(NominalRepetition.builder()
                                        .length(10)
                                        .dmrsSymbolCount(1)
                                        .build())),
                Edges.mistake("pusch[0].extendedCp", "mu 2", () -> validated(PUSCH.withExtendedCp(true))),
                Edges.mistake(
                        "pusch[0].pdcch.extendedCp",
                        "12 symbols",
                        () -> validated(PUSCH.withPdcch(
                                PDCCH.withMu(2).withExtendedCp(true).withStart(12)))),
                Edges.mistake("sr[1].id", "twice", () -> SLOT.withSr(SR, SR)),
                Edges.mistake("csi[1].id", "twice", () -> SLOT.withCsi(REPORT, REPORT)),
                Edges.mistake("firstCce", "go together", () -> ACK.withFirstCce(0)),
                Edges.mistake("releases", "pri", () -> SPS.withReleases(PDCCH)),
                Edges.mistake("pdsch", "pri", () -> SPS.withPdsch(PDSCH.withPdcch(PDCCH))),
                Edges.mistake("length", "leave the slot", () -> PUSCH.withLength(13)),
                Edges.mistake("dmrsSymbols", "at least one", () -> PUSCH.withDmrsSymbols(List.of())),
                Edges.mistake("qm", "not one of", () -> PUSCH.withQm(3)),
                Edges.mistake("tbs", "needs csi", () -> PUSCH.withTbs(0)),
                Edges.mistake(
                        "tbs",
                        "configured grant",
                        () -> CONFIGURED.withCsi(SIZE).withTbs(0)),
                Edges.mistake("cgUciBits", "configured grant", () -> PUSCH.withCgUciBits(1)),
                Edges.mistake(
                        "utoUciBits",
                        "cannot go with",
                        () -> CONFIGURED.withCgUciBits(1).withUtoUciBits(1)),
                Edges.mistake("csi", "Msg3", () -> PUSCH.withGrant(Grant.MSG3).withCsi(SIZE)),
                Edges.mistake("harqAck[0]", "firstCce", () -> CONFIG.validate(SLOT.withHarqAck(ACK))),
                Edges.mistake(
                        "sr[0].id",
                        "no SR resource 1",
                        () -> CONFIG.withHighPriorityPucch(CONFIG.pucch()).validate(SLOT.withSr(SR))),
                Edges.mistake("sr[0].id", "no SR resource 1", () -> CONFIG.validate(SLOT.withSr(SR))),
                Edges.mistake("csi[0].id", "no CSI report 0", () -> CONFIG.validate(SLOT.withCsi(REPORT))),
                Edges.mistake("pusch[0].slot", "is needed", () -> validated(PUSCH.withMu(2))),
                Edges.mistake("pusch[0].betaIndicator", "0..1", () -> validated(PUSCH.withBetaIndicator(2))),
                Edges.mistake("pusch[0].cgUciBits", "betaOffsetCG-UCI", () -> validated(CONFIGURED.withCgUciBits(1))),
                Edges.mistake(
                        "pusch[0].utoUciBits", "betaOffsetUTO-UCI", () -> validated(CONFIGURED.withUtoUciBits(1))));
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("mistakes")
    void mistakeIsRefusedByNameAndPlace(String field, String problem, ThrowingCallable make) {
        Edges.assertRefused(field, problem, make);
    }

    @Test
    void everyChannelWithTheExtendedPrefixEndsByItsTwelfthSymbol() {
        IntFunction<Pdcch> pdcch = end -> PDCCH.withStart(end - 1);
        IntFunction<LastSymbol> last = end -> LAST.withSymbol(end - 1);
        Map<String, IntFunction<Slot>> slots = Map.of(
                "pusch[0]", end -> SLOT.withPusch(PUSCH.withLength(end - 2)),
                "pusch[0].csiRs", end -> SLOT.withPusch(PUSCH.withCsiRs(last.apply(end))),
                "harqAck[0].pdsch[0]", end -> SLOT.withHarqAck(ACK.withPdsch(PDSCH.withStart(end - 2))),
                "harqAck[0].pdsch[0].pdcch", end -> SLOT.withHarqAck(ACK.withPdsch(PDSCH.withPdcch(pdcch.apply(end)))),
                "harqAck[0].releases[0]", end -> SLOT.withHarqAck(ACK.withReleases(pdcch.apply(end))),
                "harqAck[0].psfch", end -> SLOT.withHarqAck(SIDELINK.withPsfch(last.apply(end))));
        slots.forEach((path, slot) -> {
            EXTENDED.validate(slot.apply(12));
            EXTENDED.withExtendedCp(false).validate(slot.apply(13));
            Edges.assertRefused(path + ".extendedCp", "12 symbols", () -> EXTENDED.validate(slot.apply(13)));
        });
    }

    @Test
    void aSetOfEightNeedsNoCce() {
        PucchResourceSet eight = CONFIG.pucch().resourceSets().get(0).withResources(Collections.nCopies(8, 0));
        assertThatCode(() ->
                        CONFIG.withPucch(CONFIG.pucch().withResourceSets(eight)).validate(SLOT.withHarqAck(ACK)))
                .doesNotThrowAnyException();
    }

    private static Pusch validated(Pusch pusch) {
        CONFIG.validate(SLOT.withPusch(pusch));
        return pusch;
    }
}
