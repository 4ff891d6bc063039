package dev.ucimux.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

/** What a value is when a caller leaves it out, and the names that files use. */
class DefaultsTest {
    @Test
    void absentOffsetsAreThoseOfClause93() {
        BetaOffsets offsets = BetaOffsets.builder().build();
        CrossPriorityOffsets cross = CrossPriorityOffsets.builder().build();
        assertThat(List.of(
                        offsets.ackIndex1(),
                        offsets.ackIndex2(),
                        offsets.ackIndex3(),
                        cross.index1(),
                        cross.index2(),
                        cross.index3()))
                .containsOnly(11);
        assertThat(List.of(
                        offsets.csiPart1Index1(),
                        offsets.csiPart1Index2(),
                        offsets.csiPart2Index1(),
                        offsets.csiPart2Index2()))
                .containsOnly(13);
    }

    @Test
    void noFeatureIsProvidedUnlessItIsGiven() {
        UeConfig config =
                UeConfig.builder().mu(1).pucch(PucchConfig.builder().build()).build();
        PucchFormatConfig format = config.pucch().format3();
        assertThat(List.of(
                        config.uciMuxWithDiffPrio(),
                        config.simultaneousPucchPusch(),
                        config.simultaneousPucchPuschSamePriority(),
                        config.separateFeedback(),
                        config.twoPanels(),
                        config.configuredGrant().cgUciMultiplexing(),
                        format.additionalDmrs(),
                        format.pi2Bpsk(),
                        format.simultaneousHarqAckCsi()))
                .containsOnly(false);
    }

    @Test
    void anOutcomeIsOfTheUplinkAndSentOnce() {
        PucchOutcome pucch = PucchOutcome.builder()
                .resourceId(0)
                .format(0)
                .start(0)
                .length(1)
                .prbs(1)
                .harqAckBits(1)
                .srBits(0)
                .csiPart1Bits(0)
                .csiPart2Bits(0)
                .build();
        assertThat(pucch)
                .extracting(PucchOutcome::sidelink, PucchOutcome::repetitions)
                .containsExactly(false, 1);
        assertThat(PuschOutcome.builder().sent(true).build().sidelink()).isFalse();
    }

    @Test
    void codesAreStable() {
        assertThat(Status.values())
                .extracting(Status::code)
                .containsExactly("ok", "timeline-violation", "unexpected", "over-limit");
        assertThat(CsiDelay.values()).extracting(CsiDelay::code).containsExactly("lowLatency", "z1", "z2", "z3");
        assertThat(Grant.values())
                .extracting(Grant::code)
                .containsExactly(
                        "dci0_0", "dci0_1", "dci0_2", "dci0_3", "configuredType1", "configuredType2", "spCsi", "msg3");
    }

    @Test
    void thereIsNoSixthFormat() {
        assertThatThrownBy(() -> PucchConfig.builder().build().formatConfig(5)).hasMessage("there is no format 5");
    }

    @Test
    void aPdschIsOrdinaryAndAResourceUnspread() {
        Pdsch pdsch = Pdsch.builder().slot(0).start(0).length(2).build();
        assertThat(List.of(pdsch.dmrsOnSymbol12(), pdsch.firstAfterActivation()))
                .containsOnly(false);
        assertThat(PucchResource.builder().id(0).format(2).start(0).length(1).build())
                .extracting(PucchResource::prbs, PucchResource::occLength, PucchResource::frequencyHopping)
                .containsExactly(1, 1, false);
    }

    @Test
    void ltmReportsHaveIdsFrom64() {
        CsiReportConfig report = CsiReportConfig.builder().id(47).resource(0).build();
        assertThat(List.of(report.isLtm(), report.withId(64).isLtm())).containsExactly(false, true);
    }
}
