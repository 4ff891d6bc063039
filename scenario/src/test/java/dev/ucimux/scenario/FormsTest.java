package dev.ucimux.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Encodings, syntax errors and limits. */
class FormsTest {
    private static final String MARK = Character.toString(0xFEFF);

    private static void assertRefused(String text, String message) {
        assertThatThrownBy(() -> Inputs.scenarios(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void encodingsAndLineEndsDoNotMatter(String charset) {
        for (String mark : List.of("", MARK)) {
            Function<Path, InputStream> saved = file -> new ByteArrayInputStream(
                    (mark + Inputs.text(file).replace("\n", "\r\n")).getBytes(Charset.forName(charset)));
            for (Path file : List.of(Inputs.EVERY_FIELD, Inputs.JSON, Inputs.TWO_LINES)) {
                assertThat(Inputs.all(ScenarioReader.open(saved.apply(file), "in")))
                        .usingRecursiveComparison()
                        .isEqualTo(Inputs.scenarios(Inputs.text(file)));
            }
            for (Path file : List.of(Inputs.ASN1_LOG, Inputs.SRSRAN_LOG)) {
                assertThat(RrcLog.read(saved.apply(file), "log", warning -> {}).config(1))
                        .isEqualTo(Inputs.log(Inputs.text(file)).config(1));
            }
        }
    }

    @Test
    void enumerationsTakeAnyLetterCase() {
        String text = Inputs.text(Inputs.EVERY_FIELD);
        String shouted = Pattern.compile(": [a-z]\\w*(?=[,}\n])")
                .matcher(text)
                .replaceAll(value -> value.group().toUpperCase(Locale.ROOT));
        assertThat(shouted).contains("ZERODOT08", "RELEASE", "DCI0_2", "KHZ15");
        assertThat(Inputs.scenario(shouted)).usingRecursiveComparison().isEqualTo(Inputs.scenario(text));
    }

    @Test
    void yamlMayHoldSeveralDocuments() {
        String text = Inputs.text(Inputs.EVERY_FIELD);
        assertThat(Inputs.scenarios(text + "---\n" + text + "---\n")).hasSize(2);
    }

    @Test
    void jsonLinesAreReadAsTheyArrive() {
        byte[] line = Inputs.text(Inputs.TWO_LINES).getBytes(StandardCharsets.UTF_8);
        InputStream endless = new InputStream() {
            private int position;

            @Override
            public int read() {
                return line[position++ % line.length];
            }

            @Override
            public int read(byte[] buffer, int offset, int length) {
                buffer[offset] = (byte) read();
                return 1;
            }
        };
        assertThat(Stream.generate(ScenarioReader.open(endless, "in")::next).limit(1000))
                .allMatch(Optional::isPresent);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            `` | in: is empty
            [1, 2] | in:1:1: expected a scenario
            {"slots": [\\n{"slot": 1} | in:2:12: the input is cut off, in the document that starts on line 1
            {"slots": [],\\n"slots": []} | in:2:1: 'slots' is given twice, first on line 1
            {"slots": [}} | in:1:12: not valid JSON: Unexpected close marker '}'
            slots: [\\n  {slot: 1 | in:2:11: the input is cut off while parsing a flow mapping that starts on line 2
            slots: a: b | in:1:9: not valid YAML: mapping values are not allowed here
            slots: *none | in:1:8: the alias 'none' has no complete anchor
            slots: &loop [*loop] | the alias 'loop' has no complete anchor
            slots: !include other.yaml | the YAML tag '!include' is not supported
            [a]: b | a key must be a name
            """)
    void syntaxErrors(String text, String message) {
        assertRefused(text.replace("\\n", "\n"), message);
    }

    @Test
    void aliasesCannotBlowUp() {
        StringBuilder wide = new StringBuilder("a0: &a0 [x, x]\n");
        StringBuilder deep = new StringBuilder("a0: &a0 [x]\n");
        for (int i = 1; i < 200; i++) {
            wide.append("a%d: &a%<d [*a%d, *a%<d]\n".formatted(i, i - 1));
            deep.append("a%d: &a%<d [*a%d]\n".formatted(i, i - 1));
        }
        assertRefused(wide.toString(), "more than 5000000 values");
        assertRefused(deep.toString(), "nested more than 100 levels deep");
    }

    @Test
    void limits() {
        assertRefused("{\"a\": " + "[".repeat(5000), "nested more than 100 levels deep");
        assertRefused("a: " + "[".repeat(5000), "nested more than 100 levels deep");
        assertRefused("a: " + "x".repeat(200_000), "a line of YAML may have 100000 characters");
        assertRefused("{\"a\": \"" + "x".repeat(2_000_000) + "\"}", "exceeds the maximum allowed (1000000)");
        assertThatThrownBy(() -> Inputs.log("value X ::= " + "{".repeat(5000))).hasMessageContaining("levels deep");
        assertThatThrownBy(() -> Inputs.log("{\"a\": " + "[".repeat(5000))).hasMessageContaining("levels deep");
    }

    @Test
    void filesThatAreNotText() {
        byte[] gzip = {0x1f, (byte) 0x8b, 8, 0};
        assertThatThrownBy(() -> ScenarioReader.open(new ByteArrayInputStream(gzip), "in")
                        .next())
                .hasMessage("in: is compressed; unpack it first");
        assertThatThrownBy(() -> ScenarioReader.open(Path.of("src"))).hasMessage("src: is a directory, not a file");
        assertThatThrownBy(() -> ScenarioReader.open(Path.of("absent"))).hasMessage("absent: no such file");
        byte[] latin1 =
                Inputs.edited(Inputs.EVERY_FIELD, "every field", "Málaga").getBytes(StandardCharsets.ISO_8859_1);
        assertThatThrownBy(() -> ScenarioReader.open(new ByteArrayInputStream(latin1), "in")
                        .next())
                .hasMessageContaining("name: is not valid UTF-8");
    }
}
