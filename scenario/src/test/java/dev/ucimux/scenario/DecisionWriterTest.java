package dev.ucimux.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ucimux.model.Condition;
import dev.ucimux.model.Decision;
import dev.ucimux.model.DropReason;
import dev.ucimux.model.Dropped;
import dev.ucimux.model.PucchOutcome;
import dev.ucimux.model.PuschOutcome;
import dev.ucimux.model.Reason;
import dev.ucimux.model.Status;
import dev.ucimux.model.TimelineCheck;
import dev.ucimux.model.UciAllocation;
import dev.ucimux.reference.Step;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DecisionWriterTest {
    private static final Decision BUSY = Decision.builder()
            .slot(7)
            .status(Status.TIMELINE_VIOLATION)
            .addPucch(PucchOutcome.builder()
                    .resourceId(2)
                    .format(2)
                    .start(12)
                    .length(2)
                    .prbs(3)
                    .harqAckBits(2)
                    .srBits(1)
                    .csiPart1Bits(11)
                    .csiPart2Bits(0)
                    .addCsiReports(4, 0)
                    .build())
            .addPusch(PuschOutcome.builder()
                    .sent(true)
                    .harqAckBits(1)
                    .csiPart1Bits(9)
                    .harqAckReserved(30)
                    .harqAck(new UciAllocation(800, 15))
                    .csiPart1(new UciAllocation(505, 44))
                    .build())
            .addDropped(new Dropped(DropReason.SR_ON_PUSCH, 3))
            .addTimeline(new TimelineCheck(Condition.PROC1, -983_040))
            .addUnevaluated(Condition.CSI, Condition.PROC2)
            .build();

    @Test
    void json() {
        assertThat(DecisionWriter.toJson(BUSY)).isEqualTo("""
                {"slot": 7, "status": "timeline-violation", "pucch": [{"resourceId": 2, "format": 2, "start": 12, \
                "length": 2, "prbs": 3, "harqAckBits": 2, "otherPriorityHarqAckBits": 0, "srBits": 1, \
                "positiveSr": null, "csiPart1Bits": 11, "csiPart2Bits": 0, "csiReports": [4, 0]}], \
                "pusch": [{"sent": true, "harqAckBits": 1, "otherPriorityHarqAckBits": 0, "csiPart1Bits": 9, \
                "csiPart2Bits": 0, "beta": {"harqAck": 20, "csiPart1": 12.625}, "qPrime": {"harqAck": 15, \
                "otherPriorityHarqAck": 0, "cgUci": 0, "utoUci": 0, "csiPart1": 44, "csiPart2": 0, \
                "harqAckReserved": 30}}], "dropped": [{"what": "sr", "id": 3, "reason": "overlaps-pusch", \
                "clause": "TS 38.213 9.2.5"}], "timeline": [{"condition": "proc1", "met": false, \
                "slackTc": -983040}], "unevaluated": ["proc2", "csi"]}""");
    }

    @Test
    void text() {
        assertThat(DecisionWriter.toText(BUSY)).isEqualTo("""
                slot 7: timeline-violation
                  note      the UE would send these channels had the timeline been met
                  PUCCH     resource 2, format 2, symbols 12-13, 3 PRBs
                            2 HARQ-ACK bits, 1 SR bit, 11 CSI Part 1 bits (reports 4, 0)
                  PUSCH 0   sent, 1 HARQ-ACK bit, 9 CSI Part 1 bits
                            HARQ-ACK: beta 20, Q' 15
                            CSI Part 1: beta 12.625, Q' 44
                            reserved for HARQ-ACK: Q' 30
                  dropped   SR 3: overlaps-pusch (TS 38.213 9.2.5)
                  timeline  proc1 missed by 983040 Tc (500.0 us)
                  timeline  proc2 not evaluated: the slot does not give its reception times
                  timeline  csi not evaluated: the slot does not give its reception times""");
    }

    @Test
    void fieldsOfTwoPrioritiesAndRepetitions() {
        Decision decision = BUSY.withPucch(BUSY.pucch()
                        .get(0)
                        .withPriority(1)
                        .withOtherPriorityHarqAckBits(5)
                        .withRepetitions(4)
                        .withSequenceCyclicShift(9))
                .withPusch(BUSY.pusch()
                        .get(0)
                        .withSidelink(true)
                        .withOtherPriorityHarqAckBits(3)
                        .withOtherPriorityHarqAck(new UciAllocation(8, 6)))
                .withDropped(new Dropped(DropReason.HARQ_ACK_LOW_PRIORITY, 1))
                .withTimeline(new TimelineCheck(Condition.CSI_UPDATE, -1));

        assertThat(DecisionWriter.toJson(decision))
                .contains(
                        "\"otherPriorityHarqAckBits\": 5,",
                        "\"priority\": 1, \"repetitions\": 4, \"sequenceCyclicShift\": 9}",
                        "\"otherPriorityHarqAckBits\": 3, \"sidelink\": true,",
                        "\"otherPriorityHarqAck\": 0.2,",
                        "\"otherPriorityHarqAck\": 6,");
        assertThat(DecisionWriter.toText(decision))
                .contains(
                        "3 PRBs, priority 1, one of 4 repetitions",
                        "5 other-priority HARQ-ACK bits",
                        "1 sidelink HARQ-ACK bit",
                        "HARQ-ACK codebook 1: low-phy-priority",
                        "the report need not be updated");
    }

    @Test
    void longRowsWrap() {
        Decision crowded = BUSY.withPucch(
                BUSY.pucch().get(0).withCsiReports(IntStream.range(0, 48).toArray()));
        assertThat(DecisionWriter.toText(crowded)).contains("47)").hasLineCount(14);
        assertThat(DecisionWriter.toText(crowded).lines()).allMatch(line -> line.length() <= 100);
    }

    @Test
    void aRefusalWithItsSteps() {
        Decision refused = Decision.refused(3, Reason.NO_RESOURCE_SET);
        List<Step> steps = List.of(new Step("9.2.1", "no set holds 9 bits"));
        assertThat(DecisionWriter.toJson(refused, steps)).isEqualTo("""
                {"slot": 3, "status": "unexpected", "reason": "no-resource-set", "pucch": [], "pusch": [], \
                "dropped": [], "timeline": [], "steps": [{"clause": "9.2.1", "text": "no set holds 9 bits"}]}""");
        assertThat(DecisionWriter.toText(refused, steps))
                .isEqualTo("slot 3: unexpected (no-resource-set)\n  [9.2.1] no set holds 9 bits");
    }
}
