package dev.ucimux.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuditTest {
    private static final Path CELL = Path.of("../examples/rrc/cell.asn1.txt");
    private static final Path SMALL = Path.of("../examples/rrc/small.amarisoft.log");
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    private Path directory;

    /** {@code edits} are pairs of a pattern and its replacement. */
    private Run audit(Path log, String options, String... edits) throws IOException {
        String text = Files.readString(log);
        for (int i = 0; i < edits.length; i += 2) {
            assertThat(text).containsPattern(edits[i]);
            text = text.replaceFirst(edits[i], edits[i + 1]);
        }
        return Run.of("audit --format json --rrc " + Files.writeString(directory.resolve("log"), text) + " " + options);
    }

    private static Map<String, JsonNode> byName(Run run, String list) throws IOException {
        Map<String, JsonNode> named = new LinkedHashMap<>();
        JSON.readTree(run.out())
                .get(list)
                .forEach(entry -> named.put(entry.get("name").asText(), entry));
        return named;
    }

    private static List<Integer> deadlines(Run run) throws IOException {
        return byName(run, "timeline").values().stream()
                .map(entry -> entry.get("smallestSlots").asInt())
                .toList();
    }

    /** 17 sizes of HARQ-ACK on one PRI: without an SR, with a negative one and with a positive one. */
    @Test
    void aSoundConfigurationHasNoFindings() throws IOException {
        Run run = audit(SMALL, "--scs 30");
        assertThat(run.status()).isZero();
        assertThat(byName(run, "findings")).isEmpty();
        assertThat(run.out()).contains("\"cases\": 51", "\"periodSlots\": 10");
    }

    /** The resource holds 32 bits: 21 with their CRC of 11, or 20 and an SR bit. */
    @Test
    void codeRateIsExceededFromTheFirstBitTooMany() throws IOException {
        Run run = audit(SMALL, "--scs 30 --harq-ack-bits 22");
        JsonNode finding = byName(run, "findings").get("code-rate-exceeded-format2-32-bits");
        assertThat(finding.get("harqAckBits")).hasToString("[21,22]");
        assertThat(finding.get("cases").asInt()).isEqualTo(5);
        assertThat(run.status()).isZero();
    }

    @Test
    void theSrBitCanLeaveAPayloadWithoutAResource() throws IOException {
        Run run = audit(SMALL, "--scs 30 --harq-ack-bits 8", "resourceList \\{ 1 }", "$0, maxPayloadSize 8");
        assertThat(run.status()).isEqualTo(1);
        assertThat(byName(run, "findings").get("no-resource-set").at("/scenario/slots/0"))
                .isEqualTo(
                        JSON.readTree(
                                "{\"slot\": 9, \"harqAck\": [{\"bits\": 8, \"pri\": 0}], \"sr\": [{\"id\": 1, \"positive\": false}]}"));
    }

    /**
     * In symbols from the PDSCH's end, or the PDCCH's, to the start of the slot. At 30 kHz: 14 K1 - 14 >= 13 + 1,
     * 14 K2 - 2 >= 12 + 1 + 1 and 14 K2 - 2 >= 33 + 2. At 120 kHz: 24 + 1, 36 + 1 + 1 and 97 + 4.
     */
    @Test
    void smallestK1AndK2FollowTheProcessingTimes() throws IOException {
        assertThat(deadlines(audit(SMALL, "--scs 30"))).containsExactly(2, 2, 2, 3);
        assertThat(deadlines(audit(SMALL, "--scs 120"))).containsExactly(3, 3, 3, 8);
        assertThat(deadlines(audit(SMALL, "--scs 30 --timing-advance 20000"))).containsExactly(3, 3, 2, 3);
    }

    @Test
    void configuredK1ValuesAreCompared() throws IOException {
        Run run = audit(SMALL, "--scs 120", "format2 setup", "dl-DataToUL-ACK { 1, 2, 3 }, $0");
        assertThat(byName(run, "findings").get("k1-too-small").get("summary").asText())
                .contains("K1 = 1-2", "need 3");
    }

    @Test
    void onlyOccasionsThatCoincideAreTried() throws IOException {
        String outranked = "sr-2-other-sr-conveyed";
        assertThat(byName(audit(CELL, "--harq-ack-bits 1"), "findings")
                        .get(outranked)
                        .get("slots"))
                .hasToString("[9,29]");
        assertThat(byName(audit(CELL, "--harq-ack-bits 1", "sl20 : 9", "sl20 : 8"), "findings"))
                .doesNotContainKey(outranked);
        assertThat(audit(CELL, "", "sl20 : 9", "sl20 : 20").err()).contains("log:243:", "20 is outside 0..19");
    }

    @Test
    void simultaneousFlagThatDiffersIsWarnedOf() throws IOException {
        assertThat(byName(audit(CELL, "--harq-ack-bits 3", ",\\s*simultaneousHARQ-ACK-CSI true", ""), "findings"))
                .containsKey("simultaneous-harq-ack-csi-differs-format2");
    }

    @Test
    void everySavedScenarioShowsItsFinding() throws IOException {
        Path saved = directory.resolve("saved");
        Run run = audit(CELL, "--csi-bits 200 --csi-bits 2=20+60 --out " + saved);
        Map<String, JsonNode> findings = byName(run, "findings");
        assertThat(findings)
                .containsKeys(
                        "no-resource-for-pri",
                        "csi-0-code-rate",
                        "csiPart2-2-code-rate",
                        "sr-3-format0-sr-with-format1-harq-ack");
        for (String name : findings.keySet()) {
            Path page = directory.resolve("page");
            String decision = Run.of("decide --engine reference --format json --html " + page + " "
                            + saved.resolve(name + ".json"))
                    .out();
            if (name.startsWith("code-rate-exceeded")) {
                assertThat(page).content().contains("over maxCodeRate");
            } else {
                assertThat(decision)
                        .as(name)
                        .contains(name.replaceFirst("(\\w+)-(\\d+)-(.*)", "\"$1\", \"id\": $2, \"reason\": \"$3"));
            }
        }
        assertThat(byName(run, "timeline").keySet())
                .hasSize(4)
                .allSatisfy(name -> assertThat(Run.of("decide --engine reference " + saved.resolve(name + ".json"))
                                .out())
                        .contains("timeline-violation"));
    }

    @ParameterizedTest
    @CsvSource({
        "--csi-bits many, is not like 11",
        "--csi-bits 9=11, the reports on PUCCH are",
        "--csi-bits 0, --csi-bits 0: ",
        "--harq-ack-bits 0, must be from 1",
        "--timing-advance -1, negative",
        "--message 2, has no message 2"
    })
    void misuse(String options, String message) throws IOException {
        Run run = audit(CELL, options);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }
}
