package dev.ucimux.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Sample files, and ways to read text as a scenario or a log. */
final class Inputs {
    static final Path EVERY_FIELD = Path.of("src/test/resources/version1/every-field.yaml");
    static final Path TWO_LINES = Path.of("src/test/resources/version1/two.jsonl");
    static final Path JSON = Path.of("../examples/uci-on-pusch.json");
    static final Path ASN1_LOG = Path.of("../examples/rrc/cell.asn1.txt");
    static final Path SRSRAN_LOG = Path.of("../examples/rrc/setup.srsran.log");

    private Inputs() {}

    static String text(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The file's text with the first {@code from} replaced. */
    static String edited(Path file, String from, String to) {
        String text = text(file);
        assertThat(text).contains(from);
        return text.replaceFirst(Pattern.quote(from), Matcher.quoteReplacement(to));
    }

    static InputStream stream(String text) {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }

    static List<Scenario> all(ScenarioReader reader) {
        try (reader) {
            return Stream.generate(reader::next)
                    .takeWhile(Optional::isPresent)
                    .map(Optional::orElseThrow)
                    .toList();
        }
    }

    static List<Scenario> scenarios(String text) {
        return all(ScenarioReader.open(stream(text), "in"));
    }

    static Scenario scenario(String text) {
        return scenarios(text).get(0);
    }

    static Scenario scenario(String text, RrcLog log) {
        ScenarioReader reader = ScenarioReader.open(stream(text), "in");
        reader.useLog(log);
        return all(reader).get(0);
    }

    /** Fails on any warning. */
    static RrcLog log(String text) {
        return RrcLog.read(stream(text), "log", warning -> {
            throw new AssertionError(warning);
        });
    }
}
