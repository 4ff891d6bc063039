package dev.ucimux.sim.stimulus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import dev.ucimux.model.CrossPriorityLists;
import dev.ucimux.model.CsiReportConfig;
import dev.ucimux.model.InvalidInputException;
import dev.ucimux.model.PucchOutcome;
import dev.ucimux.model.Pusch;
import dev.ucimux.model.PuschOutcome;
import dev.ucimux.model.Slot;
import dev.ucimux.model.UciOnPusch;
import dev.ucimux.model.UeConfig;
import dev.ucimux.reference.ReferenceEngine;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each optional input changes decisions of {@link Mix#CORNERS}, and each optional output shows in them. */
class FeatureReachTest {
    private static final List<Sample> SAMPLES = Sample.corners();
    private static final int ENOUGH = 5;

    static Stream<Named<UnaryOperator<UeConfig>>> settings() {
        CrossPriorityLists none = CrossPriorityLists.builder().build();
        return Stream.of(
                named("multiplexing", config -> config.withUciMuxWithDiffPrio(false)),
                named("beside the other priority", config -> config.withSimultaneousPucchPusch(false)),
                named("beside the same priority", config -> config.withSimultaneousPucchPuschSamePriority(false)),
                named("the PUCCH's cell", config -> config.withPucchCell(0)),
                named("two panels", config -> config.withTwoPanels(false)),
                named("DCI 0_1 list", config -> config.withUciOnPuschListDci01(List.of())),
                named("DCI 0_3 list", config -> config.withUciOnPuschListDci03(List.of())),
                named(
                        "second DCI 0_2 entry",
                        config -> config.withHighPriorityUciOnPuschDci02(
                                UciOnPusch.builder().build())),
                named("cross-priority lists", config -> config.withCrossPriority(none)),
                named("cross-priority lists of DCI 0_2", config -> config.withCrossPriorityDci02(none)),
                named(
                        "cross-priority lists of a grant",
                        config -> config.withConfiguredGrant(
                                config.configuredGrant().withCrossPriority(none))),
                named("beam timing", config -> config.withTiming(config.timing().withBeamSwitchTiming(Map.of()))),
                named(
                        "BWP switch type",
                        config -> config.withTiming(config.timing().withBwpSwitchingDelay(2))),
                named("d1", config -> config.withTiming(config.timing().withCancellationSymbols(2))),
                named(
                        "link recovery",
                        config -> config.withPucch(config.pucch()
                                .withSrResources(
                                        each(config.pucch().srResources(), sr -> sr.withLinkRecovery(false))))),
                named(
                        "interlaces",
                        config -> config.withPucch(config.pucch()
                                .withResources(each(
                                        config.pucch().resources(), resource -> resource.withInterlaces(List.of()))))),
                named(
                        "maxCodeRateLP",
                        config -> config.withHighPriorityPucch(config.highPriorityPucch()
                                .map(second -> second.withFormat3(
                                        second.format3().withMaxCodeRateLowPriorityX100(OptionalInt.empty()))))));
    }

    @ParameterizedTest
    @MethodSource("settings")
    void settingMatters(UnaryOperator<UeConfig> without) {
        assertReached(sample -> differs(sample, without.apply(sample.config()), sample.slot()));
    }

    static Stream<Named<UnaryOperator<Slot>>> inputs() {
        return Stream.of(
                named(
                        "assumed sizes",
                        slot -> slot.withCsi(each(slot.csi(), report -> report.withAssumedSize(Optional.empty())))),
                named("ages", slot -> slot.withSr(each(slot.sr(), sr -> sr.withStartedSlotsAgo(0)))),
                named(
                        "PSFCH",
                        slot -> slot.withHarqAck(each(slot.harqAck(), harqAck -> harqAck.withPsfch(Optional.empty())))),
                named("PT-RS", puschs(pusch -> pusch.withPtrsSymbols(List.of()))),
                named("several slots", puschs(pusch -> pusch.withTbSlots(1))),
                named("repetition type B", puschs(pusch -> pusch.withNominalRepetition(Optional.empty()))),
                named("CBGTI", puschs(pusch -> pusch.withCodeBlocksSent(OptionalInt.empty()))),
                named("CORESET pool", puschs(pusch -> pusch.withCoresetPoolIndex(0))),
                named("same band", puschs(pusch -> pusch.withSameBandAsPucch(false))),
                named("BWP switch", puschs(pusch -> pusch.withBwpSwitch(false))),
                named("switching gap", puschs(pusch -> pusch.withSwitchingGapUs(0))),
                named("activation", puschs(pusch -> pusch.withFirstAfterActivation(false))),
                named("CSI-RS", puschs(pusch -> pusch.withCsiRs(Optional.empty()))));
    }

    @ParameterizedTest
    @MethodSource("inputs")
    void inputMatters(UnaryOperator<Slot> without) {
        assertReached(sample -> differs(sample, sample.config(), without.apply(sample.slot())));
    }

    static Stream<Named<Predicate<Sample>>> outcomes() {
        return Stream.of(
                named(
                        "both priorities on format 0",
                        anyPucch(pucch -> pucch.otherPriorityHarqAckBits() > 0 && pucch.format() == 0)),
                named(
                        "both priorities and SR",
                        anyPucch(pucch -> pucch.otherPriorityHarqAckBits() > 0 && pucch.srBits() > 0)),
                named("repetitions", anyPucch(pucch -> pucch.repetitions() > 1)),
                named("sidelink on PUCCH", anyPucch(PucchOutcome::sidelink)),
                named(
                        "cyclic shift with SR",
                        anyPucch(pucch -> pucch.sequenceCyclicShift().orElse(0) % 3 == 1)),
                named("two interlaces", anyPucch(pucch -> pucch.prbs() > 16)),
                named(
                        "LTM report",
                        anyPucch(pucch ->
                                pucch.csiReports().stream().anyMatch(id -> id >= CsiReportConfig.FIRST_LTM_ID))),
                named("sidelink on PUSCH", anyPusch(PuschOutcome::sidelink)),
                named(
                        "both priorities and CSI on PUSCH",
                        anyPusch(pusch -> pusch.otherPriorityHarqAckBits() > 0
                                && pusch.harqAckBits() > 0
                                && pusch.csiPart1Bits() > 0)),
                named(
                        "the other priority and CG-UCI",
                        anyPusch(pusch -> pusch.otherPriorityHarqAckBits() > 0
                                && pusch.cgUci().isPresent())),
                named(
                        "four codebooks in sub-slots",
                        sample -> sample.slot().harqAck().size() == 4
                                && sample.decision().pucch().size() >= 4),
                named(
                        "separate feedback",
                        sample -> sample.config().separateFeedback()
                                && sample.decision().pucch().stream()
                                                .filter(pucch -> pucch.harqAckBits() > 0 && !pucch.sidelink())
                                                .count()
                                        == 2),
                named(
                        "extended prefix",
                        sample -> sample.config().extendedCp()
                                && !sample.decision().timeline().isEmpty()));
    }

    @ParameterizedTest
    @MethodSource("outcomes")
    void outcomeIsReached(Predicate<Sample> reached) {
        assertReached(reached);
    }

    @Test
    void aboutAThirdOfTheConfigurationsHaveNoOptionAndNeitherHaveTheirSlots() {
        List<Sample> plain = SAMPLES.stream()
                .filter(sample -> !Option.anyIn(sample.config()))
                .toList();

        assertThat((double) plain.size() / SAMPLES.size()).isBetween(0.3, 0.4);
        inputs().forEach(input -> assertThat(plain)
                .allMatch(sample -> input.getPayload().apply(sample.slot()).equals(sample.slot())));
    }

    private static void assertReached(Predicate<Sample> reached) {
        assertThat(SAMPLES.stream().filter(reached).limit(ENOUGH).count()).isEqualTo(ENOUGH);
    }

    private static boolean differs(Sample sample, UeConfig config, Slot slot) {
        if (config.equals(sample.config()) && slot.equals(sample.slot())) {
            return false;
        }
        ReferenceEngine reference = new ReferenceEngine();
        reference.configure(0, config);
        try {
            return !reference.decide(0, slot).equals(sample.decision());
        } catch (InvalidInputException e) {
            // The slot needs the setting, for its indicator: that shows nothing about decisions.
            return false;
        }
    }

    private static UnaryOperator<Slot> puschs(UnaryOperator<Pusch> change) {
        return slot -> slot.withPusch(each(slot.pusch(), change));
    }

    private static Predicate<Sample> anyPucch(Predicate<PucchOutcome> wanted) {
        return sample -> sample.decision().pucch().stream().anyMatch(wanted);
    }

    private static Predicate<Sample> anyPusch(Predicate<PuschOutcome> wanted) {
        return sample -> sample.decision().pusch().stream().anyMatch(wanted);
    }

    private static <T> List<T> each(List<T> list, UnaryOperator<T> change) {
        return list.stream().map(change).toList();
    }
}
