package dev.ucimux.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ucimux.model.UeConfig;
import org.junit.jupiter.api.Test;

class RrcSelectionTest {
    private static final String CELL = Inputs.text(Inputs.ASN1_LOG);
    private static final String SECONDARY = LogForm.JER.text();
    private static final String INITIAL_BWP = SECONDARY.replace("\"cellGroupId\": 1", "\"cellGroupId\": 0");
    private static final RrcSelection LATEST = RrcSelection.latest();

    private static int resources(String log, RrcSelection selection) {
        return RrcLog.read(Inputs.stream(log), "log", selection, warning -> {})
                .config(1)
                .pucch()
                .resources()
                .size();
    }

    @Test
    void readingStopsAtTheMessageSoLaterDamageDoesNoHarm() {
        String log = SECONDARY + CELL + CELL.substring(0, 2000);
        assertThat(resources(log, LATEST.withMessage(1))).isEqualTo(2);
        assertThat(resources(log, LATEST.withMessage(2))).isEqualTo(30);
        assertThatThrownBy(() -> resources(log, LATEST)).hasMessageContaining("cut off");
    }

    @Test
    void cellGroup() {
        assertThat(resources(CELL + SECONDARY, LATEST.withCellGroup(0))).isEqualTo(30);
        assertThat(resources(CELL + SECONDARY, LATEST.withCellGroup(1))).isEqualTo(2);
    }

    @Test
    void bwpBringsItsOwnResourcesAndReports() {
        assertThat(resources(CELL + INITIAL_BWP, LATEST)).isEqualTo(30);
        UeConfig initial = RrcLog.read(Inputs.stream(CELL + INITIAL_BWP), "log", LATEST.withBwp(0), warning -> {})
                .config(1);
        assertThat(initial.pucch().resources()).hasSize(2);
        assertThat(initial.csiReports()).isEmpty();
        assertThat(initial.n1PucchAn()).isEmpty();
    }

    @Test
    void whatIsNotThereIsNamed() {
        assertThatThrownBy(() -> resources(CELL, LATEST.withMessage(2)))
                .hasMessageContaining("no message 2; those with a cell group are 1 to 1");
        assertThatThrownBy(() -> resources(CELL, LATEST.withCellGroup(1)))
                .hasMessageContaining("no cell group 1, only [0]");
        assertThatThrownBy(() -> resources(CELL, LATEST.withBwp(3))).hasMessageContaining("has no BWP 3");
        assertThatThrownBy(() -> resources(CELL, LATEST.withBwp(0)))
                .hasMessageContaining("uplink BWP 0 has no pucch-Config");
    }
}
