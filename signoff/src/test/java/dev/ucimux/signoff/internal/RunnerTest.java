package dev.ucimux.signoff.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ucimux.kernel.Profile;
import dev.ucimux.signoff.internal.cosim.LongCosimulation;
import dev.ucimux.sim.internal.report.SummaryJson;
import dev.ucimux.sim.stimulus.Mix;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunnerTest {
    @TempDir
    Path directory;

    private final Map<String, Check> parts =
            new TreeMap<>(Map.of("a", check("<script>&", true), "b", check("7", true)));

    @Test
    void thePageHasEveryFigureAndRowAsText() throws IOException {
        assertThat(run("r1", "a", "b").passed()).isTrue();
        assertThat(page())
                .contains(
                        "sign-off: passed",
                        "<td>&lt;script&gt;&amp;</td><td>target</td>",
                        "<tr><td>x</td><td>7</td></tr>",
                        "Rows (1)",
                        "Revision r1")
                .doesNotContain("<script>", "one revision");
    }

    @Test
    void aPartThatHasNotRunFailsTheSignOff() throws IOException {
        assertThat(run("r1", "a").passed()).isFalse();
        assertThat(page()).contains("not passed", "has not run");
    }

    @Test
    void aLaterRunKeepsTheOtherPartsAndSaysSo() throws IOException {
        run("r1", "a");
        assertThat(run("r2", "b").passed()).isTrue();
        assertThat(page()).contains("did not all run on one revision", "Revision r1", "Revision r2");
    }

    @Test
    void aMissedTargetOrABreakdownReplacesAnOlderPass() throws IOException {
        run("r1", "a", "b");
        parts.put("b", check("6", false));
        assertThat(run("r1", "b").passed()).isFalse();

        parts.put("b", check("7", true));
        parts.put("a", setting -> {
            throw new IOException("disk full");
        });
        assertThat(run("r1", "a", "b").results())
                .map(result -> result.evidence().passed())
                .containsExactly(false, true);
        assertThat(page()).contains("disk full");
    }

    @Test
    void aShortCosimulationMissesItsTargets() throws IOException {
        parts.put(
                "a",
                new LongCosimulation(
                        List.of(new LongCosimulation.Leg(Profile.compact(), Mix.TYPICAL, false, 300)), 301));

        assertThat(run("r1", "a").results().get(0).evidence().figures())
                .map(figure -> figure.name() + " " + figure.met())
                .containsExactly("slots false", "mismatches true", "functional coverage, compact false");
        assertThat(SummaryJson.read(directory.resolve("a/compact.json"))
                        .totals()
                        .slots())
                .isEqualTo(300);
    }

    private static Check check(String value, boolean met) {
        return setting -> new Evidence(
                "Title",
                "Method.",
                List.of(new Evidence.Figure("figure", value, "target", met)),
                List.of(new Evidence.Table("Rows", List.of("one", "two"), List.of(List.of("x", value)))),
                "Limits.");
    }

    private Report run(String revision, String... chosen) throws IOException {
        return new Runner(parts, directory, directory, revision, 1, new PrintWriter(Writer.nullWriter()))
                .run(List.of(chosen));
    }

    private String page() throws IOException {
        return Files.readString(directory.resolve("report.html"));
    }
}
