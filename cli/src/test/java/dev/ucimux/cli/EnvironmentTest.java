package dev.ucimux.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnvironmentTest {
    private static final String MAIN = Main.class.getName();

    @TempDir
    private Path directory;

    private Map<String, String> bareEnvironment() {
        return Map.of("PATH", directory.toString());
    }

    @Test
    void doctorFindsWhatTheTestsInstall() {
        Run run = Run.of("doctor");
        assertThat(run.status()).as(run.out()).isZero();
        assertThat(run.out()).containsPattern("ok +verilator +\\d+\\.\\d+").contains("Nothing is missing");
    }

    @Test
    void doctorNamesWhatIsAbsentOrBroken() throws IOException {
        for (String program : List.of("make", "yosys")) {
            Path script = Files.writeString(
                    directory.resolve(program), "#!/bin/sh\necho 4.2\nexit " + (program.equals("make") ? 0 : 127));
            assertThat(script.toFile().setExecutable(true)).isTrue();
        }
        Run run = Child.java(bareEnvironment(), MAIN, "doctor");
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.out())
                .containsPattern("ok +make +4.2")
                .containsPattern("MISSING yosys +exits with 127")
                .contains("apt-get install verilator g++ yosys tshark");
    }

    @Test
    void aCaptureWithoutTsharkIsAMissingTool() throws IOException {
        Path capture = Files.write(directory.resolve("ue.pcap"), HexFormat.of().parseHex("d4c3b2a102000400"));
        Run run = Child.java(bareEnvironment(), MAIN, "config", "--rrc", capture.toString());
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err()).hasLineCount(1).contains("needs tshark");
    }

    @ParameterizedTest
    @CsvSource({"au, audit", "decide --ht, --html", "decide --engine r, reference rtl"})
    void bashCompletes(String typed, String offered) throws IOException {
        Path script = Files.writeString(
                directory.resolve("completion"), Run.of("completion").out());
        String press = """
                source "$1"; COMP_LINE="ucimux $2"; COMP_WORDS=($COMP_LINE); COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
                _complete_ucimux; echo "${COMPREPLY[*]}"
                """;
        assertThat(Child.run(Map.of(), List.of("bash", "-c", press, "bash", script.toString(), typed))
                        .out()
                        .split("\\s+"))
                .containsExactly(offered.split(" "));
    }

    /** The file is larger than the heap. */
    @Test
    void jsonLinesStreamInConstantMemory() throws IOException {
        String line = "{\"name\": \"" + "x".repeat(1000)
                + "\", \"config\": {\"pucch-Config\": {}}, \"slots\": [{\"slot\": %d}]}";
        Path file = Files.write(
                directory.resolve("long.jsonl"),
                IntStream.range(0, 50_000).mapToObj(line::formatted).toList());
        Run run = Child.java(
                Map.of(),
                "-Xmx40m",
                "-XX:+UseSerialGC",
                MAIN,
                "decide",
                file.toString(),
                "--scs",
                "30",
                "--format",
                "json");
        assertThat(run.err()).isEmpty();
        assertThat(run.out()).hasLineCount(50_000);
    }
}
