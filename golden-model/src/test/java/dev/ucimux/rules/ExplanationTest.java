package dev.ucimux.rules;

import static dev.ucimux.rules.Fixtures.ack;
import static dev.ucimux.rules.Fixtures.csi;
import static dev.ucimux.rules.Fixtures.format0;
import static dev.ucimux.rules.Fixtures.format2;
import static dev.ucimux.rules.Fixtures.pdsch;
import static dev.ucimux.rules.Fixtures.positive;
import static dev.ucimux.rules.Fixtures.pusch;
import static dev.ucimux.rules.Fixtures.slot;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ucimux.model.Slot;
import dev.ucimux.reference.Explanation;
import dev.ucimux.reference.ReferenceEngine;
import dev.ucimux.reference.Step;
import org.junit.jupiter.api.Test;

class ExplanationTest {
    private final ReferenceEngine engine = new ReferenceEngine();

    @Test
    void stepsGiveTheirClausesAndNumbersInOrder() {
        engine.configure(
                0,
                Ue.withLongHarqAck()
                        .sr(1, format0(5, 3, 1))
                        .report(0, format2(3, 0, 2, 4))
                        .build());
        Slot slot = slot().addHarqAck(ack(2).withPdsch(pdsch(38, 2, 12)))
                .addSr(positive(1))
                .addCsi(csi(0, 11))
                .addPusch(pusch())
                .build();
        Explanation explanation = engine.explain(0, slot);
        assertThat(explanation.decision()).isEqualTo(engine.decide(0, slot));
        assertThat(explanation.steps())
                .containsSubsequence(
                        new Step("TS 38.213 9.2.1", "O_UCI = 2 selects resource set 0"),
                        new Step("TS 38.213 9.2.5", "merge resources [0, 3, 5]"),
                        new Step("TS 38.213 9.2.5.2", "O_UCI = O_ACK + O_SR + O_CSI = 2 + 1 + 11"),
                        new Step("TS 38.213 9.2.5", "drop sr 1: overlaps-pusch"),
                        new Step(
                                "TS 38.212 6.3.2.4.1",
                                "PUSCH 0, Part 1, O + L = 11 + 0, beta = 6.25: Q' = min(69, 1400) = 69"),
                        new Step(
                                "TS 38.213 9.2.5",
                                "proc1 is met around resource 1: S0 39321600 - advance 0"
                                        + " - last reception 38338560 - T 982016 (13 + 1 symbols at mu 1) = 1024 Tc"));
    }

    @Test
    void refusalIsTheLastStep() {
        engine.configure(0, Ue.withLongHarqAck().build());
        assertThat(engine.explain(0, slot().addHarqAck(ack(1).withPri(3)).build())
                        .steps())
                .endsWith(new Step("TS 38.213 9.2.3", "unexpected: PRI 3 is past the 1 entries of set 0"));
    }
}
