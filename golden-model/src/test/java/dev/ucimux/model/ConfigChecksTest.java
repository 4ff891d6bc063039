package dev.ucimux.model;

import java.util.Collections;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ConfigChecksTest {
    private static final PucchResource SMALL =
            PucchResource.builder().id(0).format(1).start(0).length(14).build();
    private static final PucchResource LARGE =
            PucchResource.builder().id(1).format(3).start(0).length(14).build();
    private static final PucchResourceSet SET =
            PucchResourceSet.builder().id(0).addResources(0).build();
    private static final PucchFormatConfig FORMAT =
            PucchFormatConfig.builder().maxCodeRateX100(25).build();
    private static final PucchConfig PUCCH =
            PucchConfig.builder().addResources(SMALL, LARGE).format3(FORMAT).build();
    private static final UeConfig CONFIG = UeConfig.builder().mu(1).pucch(PUCCH).build();
    private static final SrResource SR = SrResource.builder().id(1).resource(0).build();
    private static final CsiReportConfig REPORT =
            CsiReportConfig.builder().id(0).resource(1).build();
    private static final BetaOffsets OFFSETS = BetaOffsets.builder().build();
    private static final ConfiguredGrantConfig GRANT =
            ConfiguredGrantConfig.builder().build();

    private static final CrossPriorityOffsets CROSS =
            CrossPriorityOffsets.builder().build();
    private static final SidelinkConfig SIDELINK =
            SidelinkConfig.builder().pucch(PUCCH).build();
    private static final TimingCapabilities TIMING =
            TimingCapabilities.builder().build();
    private static final PucchConfig SUBSLOTS = PUCCH.withSubslotLength(7);
    private static final PucchResource SHORT =
            PucchResource.builder().id(2).format(0).start(0).length(1).build();
    private static final UeConfig EXTENDED = UeConfig.builder()
            .mu(2)
            .extendedCp(true)
            .pucch(PucchConfig.builder().build())
            .build();
    private static final UciOnPusch ON_PUSCH = UciOnPusch.builder().build();
    private static final CrossPriorityLists LISTS = CrossPriorityLists.builder().build();
    private static final SpsPucchAn SPS = SpsPucchAn.builder().resource(0).build();

    static Stream<Arguments> ranges() {
        return Stream.of(
                Edges.range("[0]", 0, 20, CROSS::withIndex1),
                Edges.range("[1]", 0, 20, CROSS::withIndex2),
                Edges.range(
                        "betaOffsetsCrossPri1", 4, 4, size -> LISTS.withPriority1(Collections.nCopies(size, CROSS))),
                Edges.range("startingSymbolIndex", 0, 13, SHORT::withStart),
                Edges.range("maxPayloadSize", 4, 256, SPS::withMaxPayloadSize),
                Edges.range("subslotLengthForPUCCH", 6, 7, PUCCH::withSubslotLength),
                Edges.range(
                        "subslotLengthForPUCCH",
                        6,
                        6,
                        length -> EXTENDED.withPucch(EXTENDED.pucch().withSubslotLength(length))),
                Edges.range("occ-Length", 1, 1, SMALL::withOccLength),
                Edges.range("occ-Length", 1, 2, LARGE::withOccLength),
                Edges.range("pucch-ResourceId", 0, 127, SMALL::withId),
                Edges.range("nrofSymbols", 4, 14, SMALL::withLength),
                Edges.range(
                        "nrofSymbols",
                        1,
                        2,
                        length -> PucchResource.builder()
                                .from(SMALL)
                                .format(0)
                                .length(length)
                                .build()),
                Edges.range("startingSymbolIndex", 0, 10, SMALL.withLength(4)::withStart),
                Edges.range("nrofPRBs", 1, 16, LARGE::withPrbs),
                Edges.range("nrofPRBs", 1, 16, SMALL::withPrbs),
                Edges.range("interlacePrbs", 10, 11, prbs -> LARGE.withInterlaces(10, prbs)),
                Edges.range("phy-PriorityIndex", 0, 1, SR::withPriority),
                Edges.range("reportConfigId", 64, 111, REPORT::withId),
                Edges.range("pucchCell", 0, 31, CONFIG::withPucchCell),
                Edges.range("[2]", 0, 20, CROSS::withIndex3),
                Edges.range("sl-PriorityThreshold", 1, 9, SIDELINK::withPriorityThreshold),
                Edges.range("sl-PriorityThreshold-UL-URLLC", 1, 9, SIDELINK::withPriorityThresholdUrllc),
                Edges.range("beamReportTiming", 1, 56, symbols -> TIMING.withBeamReportTiming(Map.of(3, symbols))),
                Edges.range("beamSwitchTiming", 1, 336, symbols -> TIMING.withBeamSwitchTiming(Map.of(3, symbols))),
                Edges.range("bwp-SwitchingDelay", 1, 2, TIMING::withBwpSwitchingDelay),
                Edges.range("cancellationSymbols", 0, 4, TIMING::withCancellationSymbols),
                Edges.range("pucch-ResourceSetId", 0, 3, SET::withId),
                Edges.range("resourceList", 1, 32, size -> SET.withResources(Collections.nCopies(size, 0))),
                Edges.range("resourceList", 1, 8, size -> SET.withId(1).withResources(Collections.nCopies(size, 1))),
                Edges.range("maxPayloadSize", 4, 256, SET::withMaxPayloadSize),
                Edges.range("schedulingRequestResourceId", 1, 8, SR::withId),
                Edges.range("reportConfigId", 0, 47, REPORT::withId),
                Edges.range("carrier", 0, 31, REPORT::withCell),
                Edges.range("subcarrierSpacing", 0, 3, CONFIG::withMu),
                Edges.range("subcarrierSpacing", 5, 6, CONFIG::withMu),
                Edges.range("pdschCapability", 1, 2, CONFIG::withPdschCapability),
                Edges.range("puschCapability", 1, 2, CONFIG::withPuschCapability),
                Edges.range("betaOffsetACK-Index1", 0, 20, OFFSETS::withAckIndex1),
                Edges.range("betaOffsetACK-Index2", 0, 20, OFFSETS::withAckIndex2),
                Edges.range("betaOffsetACK-Index3", 0, 20, OFFSETS::withAckIndex3),
                Edges.range("betaOffsetCSI-Part1-Index1", 0, 18, OFFSETS::withCsiPart1Index1),
                Edges.range("betaOffsetCSI-Part1-Index2", 0, 18, OFFSETS::withCsiPart1Index2),
                Edges.range("betaOffsetCSI-Part2-Index1", 0, 18, OFFSETS::withCsiPart2Index1),
                Edges.range("betaOffsetCSI-Part2-Index2", 0, 18, OFFSETS::withCsiPart2Index2),
                Edges.range("betaOffsetCG-UCI", 0, 20, GRANT::withBetaOffsetCgUci),
                Edges.range("betaOffsetUTO-UCI", 0, 20, GRANT::withBetaOffsetUtoUci));
    }

    @ParameterizedTest(name = "{0} {1}..{2}")
    @MethodSource("ranges")
    void rangeEndsAreTakenAndTheirNeighboursRefused(String field, int min, int max, IntFunction<?> make) {
        Edges.assertRange(field, min, max, make);
    }

    static Stream<Arguments> mistakes() {
        PucchConfig withoutCodeRate =
                PUCCH.withFormat3(PucchFormatConfig.builder().build());
        PucchConfig inSecondSubslot = SUBSLOTS.withResources(SHORT.withStart(7));
        CrossPriorityLists twoOfPriority0 = LISTS.withPriority0(CROSS, CROSS);
        CrossPriorityLists twoOfPriority1 = LISTS.withPriority1(CROSS, CROSS);
        return Stream.of(
                Edges.mistake("format", "0..4", () -> SMALL.withFormat(5)),
                Edges.mistake(
                        "interlacePrbs",
                        "2 entries",
                        () -> LARGE.withOccLength(2).withInterlaces(10, 10)),
                Edges.mistake(
                        "interlacePrbs",
                        "1 entries",
                        () -> LARGE.withOccLength(2).withFormat(4).withInterlaces(10)),
                Edges.mistake("cg-betaOffsetsCrossPri0", "2 entries", () -> GRANT.withCrossPriority(twoOfPriority0)),
                Edges.mistake("cg-betaOffsetsCrossPri1", "2 entries", () -> GRANT.withCrossPriority(twoOfPriority1)),
                Edges.mistake(
                        "uci-OnPUSCH-ListDCI-0-1",
                        "3 entries",
                        () -> CONFIG.withUciOnPuschListDci01(ON_PUSCH, ON_PUSCH, ON_PUSCH)),
                Edges.mistake(
                        "uci-OnPUSCH-ListDCI-0-3",
                        "3 entries",
                        () -> CONFIG.withUciOnPuschListDci03(ON_PUSCH, ON_PUSCH, ON_PUSCH)),
                Edges.mistake(
                        "sps-ConfigToAddModList.n1PUCCH-AN",
                        "format 0 or 1",
                        () -> CONFIG.withHighPriorityN1PucchAn(1)),
                Edges.mistake(
                        "sps-Config.n1PUCCH-AN",
                        "sub-slot",
                        () -> CONFIG.withPucch(inSecondSubslot).withN1PucchAn(2)),
                Edges.mistake(
                        "sps-PUCCH-AN-List", "5 entries", () -> PUCCH.withSpsPucchAnList(Collections.nCopies(5, SPS))),
                Edges.mistake("multi-CSI-PUCCH-ResourceList[0]", "sub-slot", () -> SUBSLOTS.withMultiCsiResources(1)),
                Edges.mistake(
                        "schedulingRequestResourceToAddModList[1].schedulingRequestResourceId",
                        "twice",
                        () -> PUCCH.withSrResources(SR, SR)),
                Edges.mistake(
                        "subslotLengthForPUCCH",
                        "sub-slot",
                        () -> CONFIG.withHighPriorityPucch(SUBSLOTS.withSrResources(SR.withPriority(1)))),
                Edges.mistake("cyclicPrefix", "12 symbols", () -> EXTENDED.withHighPriorityPucch(PUCCH)),
                Edges.mistake("cyclicPrefix", "12 symbols", () -> EXTENDED.withSidelink(SIDELINK)),
                Edges.mistake(
                        "ackNackFeedbackMode",
                        "two PUCCH-Configs",
                        () -> CONFIG.withHighPriorityPucch(PUCCH).withSeparateFeedback(true)),
                Edges.mistake(
                        "sl-PUCCH-Config",
                        "sps-PUCCH-AN-List",
                        () -> SIDELINK.withPucch(PUCCH.withSpsPucchAnList(SPS))),
                Edges.mistake("sl-N1PUCCH-AN", "format 0 or 1", () -> SIDELINK.withN1PucchAn(1)),
                Edges.mistake("beamReportTiming", "not one of", () -> TIMING.withBeamReportTiming(Map.of(4, 1))),
                Edges.mistake("beamSwitchTiming", "not one of", () -> TIMING.withBeamSwitchTiming(Map.of(1, 1))),
                Edges.mistake("nrofSymbols", "leave the slot", () -> SMALL.withStart(1)),
                Edges.mistake("interlacePrbs", "2 entries", () -> SMALL.withInterlaces(10, 10)),
                Edges.mistake("nrofSlots", "not one of", () -> FORMAT.withNrofSlots(3)),
                Edges.mistake("pucch-RepetitionNrofSlots", "not one of", () -> SMALL.withRepetitionSlots(3)),
                Edges.mistake("maxCodeRateLP", "not one of", () -> FORMAT.withMaxCodeRateLowPriorityX100(50)),
                Edges.mistake(
                        "betaOffsetsCrossPri0",
                        "3 entries",
                        () -> CrossPriorityLists.builder()
                                .addPriority0(CROSS, CROSS, CROSS)
                                .build()),
                Edges.mistake("cyclicPrefix", "60 kHz", () -> CONFIG.withExtendedCp(true)),
                Edges.mistake(
                        "cyclicPrefix", "12 symbols", () -> CONFIG.withMu(2).withExtendedCp(true)),
                Edges.mistake(
                        "subslotLengthForPUCCH", "not one of", () -> CONFIG.withPucch(PUCCH.withSubslotLength(6))),
                Edges.mistake(
                        "resourceSetToAddModList[0].resourceList[0]", "sub-slot", () -> SUBSLOTS.withResourceSets(SET)),
                Edges.mistake(
                        "csi-ReportConfigToAddModList[0].pucch-Resource",
                        "sub-slot",
                        () -> CONFIG.withPucch(SUBSLOTS).withCsiReports(REPORT)),
                Edges.mistake(
                        "subslotLengthForPUCCH",
                        "sub-slot",
                        () -> CONFIG.withPucch(PUCCH.withSrResources(SR.withPriority(1)))
                                .withHighPriorityPucch(SUBSLOTS)),
                Edges.mistake(
                        "pucch-ConfigurationList",
                        "both entries",
                        () -> CONFIG.withPucch(PUCCH.withSrResources(SR))
                                .withHighPriorityPucch(PUCCH.withSrResources(SR))),
                Edges.mistake(
                        "ackNackFeedbackMode",
                        "sub-slots",
                        () -> CONFIG.withPucch(SUBSLOTS).withSeparateFeedback(true)),
                Edges.mistake("sl-PUCCH-Config", "sub-slots", () -> SIDELINK.withPucch(SUBSLOTS)),
                Edges.mistake("nrofPRBs", "not one of", () -> LARGE.withPrbs(7)),
                Edges.mistake("occ-Length", "not one of", () -> LARGE.withFormat(4)),
                Edges.mistake("maxCodeRate", "not one of", () -> FORMAT.withMaxCodeRateX100(50)),
                Edges.mistake(
                        "scaling",
                        "not one of",
                        () -> UciOnPusch.builder().scalingX100(70).build()),
                Edges.mistake(
                        "betaOffsets",
                        "3 entries",
                        () -> UciOnPusch.builder()
                                .addBetaOffsets(OFFSETS, OFFSETS, OFFSETS)
                                .build()),
                Edges.mistake("betaOffsetACK-Index1", "reserved", () -> OFFSETS.withAckIndex1(31)),
                Edges.mistake("betaOffsetCSI-Part1-Index1", "reserved", () -> OFFSETS.withCsiPart1Index1(19)),
                Edges.mistake(
                        "resourceToAddModList[1].pucch-ResourceId", "twice", () -> PUCCH.withResources(SMALL, SMALL)),
                Edges.mistake(
                        "resourceSetToAddModList[1].pucch-ResourceSetId",
                        "twice",
                        () -> PUCCH.withResourceSets(SET, SET)),
                Edges.mistake(
                        "resourceSetToAddModList[0].resourceList[1]",
                        "no resource 9",
                        () -> PUCCH.withResourceSets(SET.withResources(0, 9))),
                Edges.mistake(
                        "resourceSetToAddModList[0].resourceList[0]",
                        "format 0 or 1",
                        () -> PUCCH.withResourceSets(SET.withResources(1))),
                Edges.mistake(
                        "resourceSetToAddModList[0].resourceList[0]",
                        "format 2, 3 or 4",
                        () -> PUCCH.withResourceSets(SET.withId(1))),
                Edges.mistake(
                        "schedulingRequestResourceToAddModList[0].resource",
                        "format 0 or 1",
                        () -> PUCCH.withSrResources(SR.withResource(1))),
                Edges.mistake("multi-CSI-PUCCH-ResourceList", "3 entries", () -> PUCCH.withMultiCsiResources(1, 1, 1)),
                Edges.mistake(
                        "multi-CSI-PUCCH-ResourceList[0]",
                        "no maxCodeRate",
                        () -> withoutCodeRate.withMultiCsiResources(1)),
                Edges.mistake(
                        "sps-PUCCH-AN-List[0].sps-PUCCH-AN-ResourceID",
                        "format 0 or 1",
                        () -> PUCCH.withSpsPucchAnList(
                                SpsPucchAn.builder().resource(1).build())),
                Edges.mistake("sps-Config.n1PUCCH-AN", "no resource 9", () -> CONFIG.withN1PucchAn(9)),
                Edges.mistake(
                        "csi-ReportConfigToAddModList[1].reportConfigId",
                        "twice",
                        () -> CONFIG.withCsiReports(REPORT, REPORT)),
                Edges.mistake(
                        "csi-ReportConfigToAddModList[0].pucch-Resource",
                        "format 2, 3 or 4",
                        () -> CONFIG.withCsiReports(REPORT.withResource(0))));
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("mistakes")
    void mistakeIsRefusedByNameAndPlace(String field, String problem, ThrowingCallable make) {
        Edges.assertRefused(field, problem, make);
    }
}
