package dev.ucimux.signoff.internal.rtl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExplanationsTest {
    @Test
    void aPatternMatchesWholeKeysOrIsStale() {
        Explanations explanations = new Explanations("x.txt", "# note\na/\\d\n  one\n  two\n\nb\n  three\n");
        assertThat(explanations.of("a/1")).contains("one two");
        assertThat(explanations.of("a/12")).isEmpty();
        assertThat(explanations.stale(List.of("a/1", "bb"))).containsExactly("b");
    }

    @ParameterizedTest
    @CsvSource({
        "' why', x.txt:1: a reason comes before",
        "'a; why;b', x.txt:3: a pattern has no reason",
        "'#;(', x.txt:2: Unclosed"
    })
    void aMistakeIsNamedWithItsLine(String lines, String message) {
        assertThatThrownBy(() -> new Explanations("x.txt", lines.replace(';', '\n')))
                .hasMessageStartingWith(message);
    }

    @Test
    void theProjectsOwnCanBeRead() {
        assertThat(Explanations.resource("survivors.txt").of("Start/ticket/negated-condition/1"))
                .isPresent();
        assertThat(Explanations.resource("unreached.txt").of("Timeline/rom_MuxTimes46#1/100"))
                .isPresent();
        assertThat(Explanations.resource("unreached.txt").of("Timeline/rom_MuxTimes46#1/011"))
                .isEmpty();
    }
}
