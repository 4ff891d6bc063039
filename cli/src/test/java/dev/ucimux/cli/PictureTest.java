package dev.ucimux.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PictureTest {
    private static final Path EXAMPLE = Path.of("../examples/why-csi-is-dropped.yaml");
    private static final String DECIDE = "decide --engine reference ";

    @TempDir
    private Path directory;

    @Test
    void textDrawsTheSymbolsBeforeAndAfter() {
        assertThat(Run.of(DECIDE + EXAMPLE).out()).contains("""
                  symbol     0  1  2  3  4  5  6  7  8  9 10 11 12 13
                  before     .  . [====] .  .  .  .  .  .  .  .  .  .  resource 1, format 2: 4-bit HARQ-ACK
                            [=============] .  .  .  .  .  .  .  .  .  resource 3, format 1: positive SR 1
                             .  .  .  .  .  .  .  .  . [====] .  .  .  resource 4, format 2: CSI 0 (10+0 bits)
                             .  .  .  .  .  .  .  .  .  .  .  . [====] resource 5, format 2: CSI 1 (11+0 bits)
                  after      .  .  .  .  .  .  . [===================] resource 2, format 3: HARQ-ACK + SR + CSI
                """);
    }

    @Test
    void aPuschOfAFinerNumerologyIsDrawnWhereItIsInTime() {
        String slot =
                "slots: [{slot: 0, pusch: [{cell: 1, mu: 2, slot: 1, start: 0, length: 8, prbs: 9, dmrsSymbols: [2], qm: 2, codeRate: 120, tbs: 320}]}]";
        assertThat(Run.withInput(slot, DECIDE + "- --rrc ../examples/rrc/cell.asn1.txt")
                        .out())
                .contains(" . ".repeat(7) + "[##########]" + " . ".repeat(3) + " PUSCH 0");
    }

    @Test
    void colourOnlyAddsEscapes() {
        String coloured = Run.of(DECIDE + EXAMPLE + " --color always").out();
        assertThat(coloured).contains("\u001b[34m[====]\u001b[0m");
        assertThat(coloured.replaceAll("\u001b\\[\\d+m", ""))
                .isEqualTo(Run.of(DECIDE + EXAMPLE + " --color never").out());
    }

    @Test
    void noColorIsRespected() {
        assertThat(ColourOptions.When.AUTO.applies(Map.of(), true)).isTrue();
        assertThat(ColourOptions.When.AUTO.applies(Map.of("NO_COLOR", "1"), true))
                .isFalse();
        assertThat(ColourOptions.When.AUTO.applies(Map.of(), false)).isFalse();
    }

    @Test
    void pageShowsRoundsChannelsDropsAndSlack() throws IOException {
        Path page = directory.resolve("slot.html");
        assertThat(Run.of(DECIDE + EXAMPLE + " --format json --html " + page))
                .isEqualTo(Run.of(DECIDE + EXAMPLE + " --format json"));
        assertThat(Files.readString(page))
                .containsSubsequence(
                        "Due",
                        "Round 1",
                        "not in this round: CSI 0",
                        "in: positive SR 1",
                        "grid-column:8/span 7",
                        "out: 4-bit HARQ-ACK, positive SR 1",
                        "Round 2",
                        "in: CSI 1",
                        "Sent",
                        "21 of 30 bits",
                        "CSI report 1",
                        "code-rate, TS 38.213 9.2.5.2",
                        "proc1",
                        "slack 1024 Tc",
                        "</html>")
                .doesNotContain("Round 3", "<script", "href", "src=", "url(");
    }

    @Test
    void aNameStaysText() throws IOException {
        Path page = directory.resolve("slot.html");
        String scenario = Files.readString(EXAMPLE).replaceFirst("name: .*", "name: '</h1><script>&'");
        Run.withInput(scenario, DECIDE + "- --html " + page);
        assertThat(Files.readString(page))
                .contains("&lt;/h1&gt;&lt;script&gt;&amp;")
                .doesNotContain("<script");
    }

    @Test
    void badInputLeavesTheEarlierPage() throws IOException {
        Path page = Files.writeString(directory.resolve("slot.html"), "earlier");
        Run run = Run.withInput(Files.readString(EXAMPLE) + "---\nslots: 3\n", DECIDE + "- --html " + page);
        assertThat(run.status()).isEqualTo(2);
        assertThat(page).hasContent("earlier");
        assertThat(directory.toFile().list()).containsExactly("slot.html");
    }

    @Test
    void unusableTargetsAreRefused() throws IOException {
        Path copy = Files.copy(EXAMPLE, directory.resolve("copy.yaml"));
        assertThat(Run.of(DECIDE + copy + " --html " + copy).err()).contains("would overwrite");
        assertThat(Run.of(DECIDE + copy + " --html " + directory).err()).contains("not a regular file");
        assertThat(Run.of(DECIDE + copy + " --html " + directory.resolve("a/b.html"))
                        .err())
                .contains("no such directory");
    }
}
