package dev.ucimux.signoff.internal.rtl.lines;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ucimux.kernel.Profile;
import dev.ucimux.signoff.internal.Evidence;
import dev.ucimux.signoff.internal.rtl.Checks;
import dev.ucimux.signoff.internal.rtl.Explanations;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LineCoverageCheckTest {
    @Test
    void oneRoundReachesTheShellAndLeavesTablesUnexplained(@TempDir Path directory) throws IOException {
        Explanations explanations = new Explanations("test", "Gather/.*\n  rare\nSkidBuffer/.*\n  stale\n");
        Evidence evidence = Checks.run(new LineCoverageCheck(Profile.compact(), 1, explanations), directory);
        assertThat(Checks.missed(evidence))
                .containsExactly(
                        "RTL lines reached",
                        "unreached points without an explanation",
                        "explanations that match no unreached point");
        assertThat(evidence.figures().get(2).value()).isEqualTo("SkidBuffer/.*");
        assertThat(Checks.rows(evidence, "Modules"))
                .filteredOn(row -> row.get(0).matches("axi_.*|SkidBuffer|RecordWriter"))
                .hasSizeGreaterThan(10)
                .allMatch(row -> row.get(1).startsWith("100.0%"));
        assertThat(Checks.rows(evidence, "Unreached points"))
                .allMatch(row -> row.get(3).equals(row.get(0).startsWith("Gather/") ? "rare" : "UNEXPLAINED"));
        assertThat(directory.resolve("annotated/ucimux_Gather.sv")).content().contains("%000000");
    }

    @Test
    void aLineNeedsAllOfItsPoints() {
        Tally tally = Tally.of(List.of(
                new Point("a.sv", 1, "if", List.of(1, 2), true),
                new Point("a.sv", 1, "else", List.of(1), false),
                new Point("b.sv", 1, "block", List.of(1), true)));
        assertThat(tally).isEqualTo(new Tally(3, 2, 3, 2));
    }
}
