package dev.ucimux.scenario.internal.write;

import dev.ucimux.model.PuschOutcome;
import dev.ucimux.model.UciAllocation;
import java.util.Optional;

/** The kinds of UCI that take a share of a PUSCH, in the order of the output. */
enum UciType {
    HARQ_ACK("harqAck", "HARQ-ACK"),
    OTHER_PRIORITY_HARQ_ACK("otherPriorityHarqAck", "HARQ-ACK of the other priority"),
    CG_UCI("cgUci", "CG-UCI"),
    UTO_UCI("utoUci", "UTO-UCI"),
    CSI_PART_1("csiPart1", "CSI Part 1"),
    CSI_PART_2("csiPart2", "CSI Part 2");

    final String key;
    final String label;

    UciType(String key, String label) {
        this.key = key;
        this.label = label;
    }

    Optional<UciAllocation> on(PuschOutcome pusch) {
        return switch (this) {
            case HARQ_ACK -> pusch.harqAck();
            case OTHER_PRIORITY_HARQ_ACK -> pusch.otherPriorityHarqAck();
            case CG_UCI -> pusch.cgUci();
            case UTO_UCI -> pusch.utoUci();
            case CSI_PART_1 -> pusch.csiPart1();
            case CSI_PART_2 -> pusch.csiPart2();
        };
    }
}
