package dev.ucimux.scenario.internal.write;

import dev.ucimux.model.Condition;
import dev.ucimux.model.Decision;
import dev.ucimux.model.DropReason;
import dev.ucimux.model.Dropped;
import dev.ucimux.model.PucchOutcome;
import dev.ucimux.model.PuschOutcome;
import dev.ucimux.model.Status;
import dev.ucimux.model.TimelineCheck;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** A decision as text for people. */
public final class DecisionText {
    /** Tc is 1 / (480 kHz x 4096) (TS 38.211 4.1). */
    private static final BigDecimal TC_PER_MICROSECOND = new BigDecimal("1966.08");

    private final Rows rows = new Rows(12);

    private DecisionText() {}

    public static String of(Decision decision) {
        DecisionText text = new DecisionText();
        text.write(decision);
        return text.rows.text();
    }

    private void write(Decision decision) {
        String reason = decision.reason().map(why -> " (" + why.code() + ")").orElse("");
        rows.heading("slot " + decision.slot() + ": " + decision.status().code() + reason);
        if (decision.status() == Status.TIMELINE_VIOLATION) {
            rows.row("note", "the UE would send these channels had the timeline been met");
        }
        if (decision.reason().isEmpty()
                && decision.pucch().isEmpty()
                && decision.pusch().isEmpty()) {
            rows.heading("  nothing is sent");
        }
        decision.pucch().forEach(this::pucch);
        for (int i = 0; i < decision.pusch().size(); i++) {
            pusch(i, decision.pusch().get(i));
        }
        decision.dropped().forEach(this::dropped);
        decision.timeline().forEach(this::timeline);
        decision.unevaluated().stream()
                .sorted()
                .forEach(condition -> rows.row(
                        "timeline", condition.code() + " not evaluated: the slot does not give its reception times"));
    }

    private void pucch(PucchOutcome pucch) {
        rows.row(
                "PUCCH",
                "resource " + pucch.resourceId() + ", "
                        + Rows.shape(pucch.format(), pucch.start(), pucch.length(), pucch.prbs())
                        + (pucch.priority() == 1 ? ", priority 1" : "")
                        + (pucch.repetitions() > 1 ? ", one of " + pucch.repetitions() + " repetitions" : ""));
        List<String> contents = new ArrayList<>();
        addBits(contents, pucch.harqAckBits(), pucch.sidelink() ? "sidelink HARQ-ACK" : "HARQ-ACK");
        addBits(contents, pucch.otherPriorityHarqAckBits(), "other-priority HARQ-ACK");
        addBits(contents, pucch.srBits(), "SR");
        pucch.positiveSr().ifPresent(id -> contents.add("SR " + id + " positive"));
        addBits(contents, pucch.csiPart1Bits(), "CSI Part 1");
        addBits(contents, pucch.csiPart2Bits(), "CSI Part 2");
        pucch.sequenceCyclicShift().ifPresent(shift -> contents.add("m_CS " + shift));
        String reports = pucch.csiReports().isEmpty()
                ? ""
                : (pucch.csiReports().size() == 1 ? " (report " : " (reports ") + Rows.numbers(pucch.csiReports())
                        + ")";
        rows.row("", String.join(", ", contents) + reports);
    }

    private void pusch(int index, PuschOutcome pusch) {
        List<String> contents = new ArrayList<>(List.of(pusch.sent() ? "sent" : "not sent"));
        addBits(contents, pusch.harqAckBits(), pusch.sidelink() ? "sidelink HARQ-ACK" : "HARQ-ACK");
        addBits(contents, pusch.otherPriorityHarqAckBits(), "other-priority HARQ-ACK");
        addBits(contents, pusch.csiPart1Bits(), "CSI Part 1");
        addBits(contents, pusch.csiPart2Bits(), "CSI Part 2");
        rows.row("PUSCH " + index, String.join(", ", contents));
        for (UciType type : UciType.values()) {
            type.on(pusch)
                    .ifPresent(share -> rows.row(
                            "",
                            type.label + ": beta "
                                    + Decimals.beta(share.betaX40()).toPlainString() + ", Q' " + share.qPrime()));
        }
        if (pusch.harqAckReserved() > 0) {
            rows.row("", "reserved for HARQ-ACK: Q' " + pusch.harqAckReserved());
        }
    }

    private static void addBits(List<String> contents, int bits, String kind) {
        if (bits > 0) {
            contents.add(Rows.count(bits, kind + " bit"));
        }
    }

    private void dropped(Dropped dropped) {
        DropReason reason = dropped.reason();
        String what = switch (reason.what()) {
            case "harqAck" -> "HARQ-ACK codebook";
            case "sr" -> "SR";
            case "csi" -> "CSI report";
            case "csiPart2" -> "some or all of Part 2 of CSI report";
            case "puschCsiPart2" -> "some or all of CSI Part 2 on PUSCH";
            case "pusch" -> "PUSCH";
            default -> reason.what();
        };
        rows.row("dropped", what + " " + dropped.id() + ": " + reason.code() + " (" + reason.clause() + ")");
    }

    private void timeline(TimelineCheck check) {
        long margin = Math.abs(check.slackTc());
        BigDecimal microseconds = BigDecimal.valueOf(margin).divide(TC_PER_MICROSECOND, 1, RoundingMode.HALF_UP);
        rows.row(
                "timeline",
                check.condition().code() + (check.met() ? " met, slack " : " missed by ") + margin + " Tc ("
                        + microseconds + " us)"
                        + (!check.met() && check.condition() == Condition.CSI_UPDATE
                                ? ": the report need not be updated"
                                : ""));
    }
}
