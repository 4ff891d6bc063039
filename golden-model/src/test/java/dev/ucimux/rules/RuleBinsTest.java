package dev.ucimux.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ucimux.internal.coverage.Probe;
import dev.ucimux.internal.coverage.Rule;
import dev.ucimux.model.Decision;
import dev.ucimux.model.Engine;
import dev.ucimux.model.UeConfig;
import dev.ucimux.model.UeSlot;
import dev.ucimux.reference.ReferenceEngine;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Ties the coverage bins to the rows of docs/conformance.md. */
class RuleBinsTest {
    private static final Set<Rule> ACTED = EnumSet.noneOf(Rule.class);

    /** The bin, then the test's class and method. */
    static Stream<List<String>> rows() throws IOException {
        return ConformancePageTest.rows()
                .map(row -> row.replaceAll(".*\\| `([\\w-]+)` \\| `\\w+` \\| `(\\w+)\\.(\\w+)` \\|$", "$1 $2 $3"))
                .map(names -> List.of(names.split(" ", -1)));
    }

    @Test
    void everyRowHasItsOwnBin() throws IOException {
        assertThat(rows().map(RuleBinsTest::rule)).containsExactly(Rule.values());
    }

    @ParameterizedTest
    @MethodSource("rows")
    void theTestOfARowFillsItsBin(List<String> row) throws ClassNotFoundException {
        Class<?> rules = Class.forName("dev.ucimux.rules." + row.get(1));
        Class<?> nested = Stream.of(AllRules.class.getDeclaredClasses())
                .filter(rules::isAssignableFrom)
                .findFirst()
                .orElseThrow();
        var method = Stream.of(rules.getDeclaredMethods())
                .filter(candidate -> candidate.getName().equals(row.get(2)))
                .findFirst()
                .orElseThrow();
        ACTED.clear();
        LauncherFactory.create()
                .execute(LauncherDiscoveryRequestBuilder.request()
                        .selectors(DiscoverySelectors.selectNestedMethod(List.of(Probed.class), nested, method))
                        .build());
        assertThat(ACTED).contains(rule(row));
    }

    private static Rule rule(List<String> row) {
        return Rule.valueOf(row.get(0).toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    static class Probed extends AllRules implements Probe, Engine {
        private final ReferenceEngine reference = new ReferenceEngine();

        @Override
        protected Engine engineUnderTest() {
            return this;
        }

        @Override
        public void configure(int ue, UeConfig config) {
            reference.configure(ue, config);
        }

        @Override
        public List<Decision> decide(List<UeSlot> batch) {
            return batch.stream()
                    .map(request -> reference.decide(request.ue(), request.slot(), this))
                    .toList();
        }

        @Override
        public void rule(Rule rule) {
            ACTED.add(rule);
        }
    }
}
