package dev.ucimux.signoff.internal.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.ucimux.signoff.internal.fuzz.Outcome.Agreed;
import dev.ucimux.signoff.internal.fuzz.Outcome.Refused;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Replays each file that the fuzzer has left in {@code fuzz-regressions}. It must agree with the JVM as a graph,
 * and as RTL if it failed there; or, with a line {@code // Refused with: TEXT}, get that compile error.
 */
class RegressionsTest {
    private static final Pattern REFUSAL = Pattern.compile("(?m)^// Refused with: (.+)$");

    @TestFactory
    Stream<DynamicTest> pastFailures() throws IOException, URISyntaxException {
        List<Path> files;
        try (Stream<Path> folder =
                Files.list(Path.of(getClass().getResource("/fuzz-regressions").toURI()))) {
            files = folder.sorted().toList();
        }
        assertThat(files).isNotEmpty();
        List<String> sources = new ArrayList<>();
        for (Path file : files) {
            sources.add(Files.readString(file));
        }
        try (Bench bench = new Bench(Steps.REAL)) {
            List<Outcome> outcomes = new ArrayList<>(bench.replay(sources, false));
            List<Integer> ofRtl = IntStream.range(0, files.size())
                    .filter(i -> sources.get(i).contains("// Found at stage rtl"))
                    .boxed()
                    .toList();
            List<Outcome> simulated =
                    bench.rtl.run(ofRtl.stream().map(outcomes::get).toList());
            for (int i = 0; i < ofRtl.size(); i++) {
                outcomes.set(ofRtl.get(i), simulated.get(i));
            }
            return IntStream.range(0, files.size())
                    .mapToObj(i -> dynamicTest(
                            files.get(i).getFileName().toString(), () -> check(sources.get(i), outcomes.get(i))));
        }
    }

    private static void check(String source, Outcome outcome) {
        Matcher refusal = REFUSAL.matcher(source);
        if (refusal.find()) {
            assertThat(outcome)
                    .isInstanceOfSatisfying(
                            Refused.class,
                            refused -> assertThat(refused.message())
                                    .matches("(?s)Fuzzed.java:\\d+: .*")
                                    .contains(refusal.group(1)));
        } else {
            assertThat(outcome).isInstanceOf(Agreed.class);
        }
    }
}
