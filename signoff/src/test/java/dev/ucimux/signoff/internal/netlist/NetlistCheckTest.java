package dev.ucimux.signoff.internal.netlist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ucimux.hwgen.internal.tools.Cache;
import dev.ucimux.signoff.internal.Evidence;
import dev.ucimux.signoff.internal.Evidence.Figure;
import dev.ucimux.signoff.internal.Setting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NetlistCheckTest {
    @Test
    void aSmallBlockPassesFromRandomStatesAndFailsWithACorruptedLut(@TempDir Path directory) throws IOException {
        Evidence evidence = new NetlistCheck(new SmallSubject(), new NetlistCheck.Size(4, 200, 6))
                .run(new Setting(Path.of(".."), directory, 1, 1, Cache.ofUser(), step -> {}));

        assertThat(evidence.figures()).hasSize(3).allMatch(Figure::met);
        assertThat(evidence.figures().get(0).value()).isEqualTo("800 of 800, from 4 power-ups");
        assertThat(Files.readString(directory.resolve("netlist.v")))
                .contains("DSP48E1", "RAM32M", ".WRITE_WIDTH_B(32'd72)")
                .doesNotContain("initial", "INIT")
                .doesNotContainPattern("\\breg [^;]*=");
    }

    @Test
    void noModelKeepsAnInitialValue() throws IOException {
        List<String> types = List.of("FDRE", "FDSE", "SRL16E", "SRLC32E", "RAM32M", "RAM64M", "DSP48E1");
        assertThat(CellModels.installed().of(types))
                .contains("module SRLC32E", "reg [31:0] r;")
                .doesNotContainPattern("initial\\s+(?!begin)")
                .doesNotContainPattern("(?m)^\\s*reg\\b[^;]*=");
    }

    @Test
    void aCellWithoutAModelIsAnError() {
        assertThatThrownBy(() -> new CellModels("").of(List.of("FDRE"))).hasMessageContaining("FDRE");
    }
}
