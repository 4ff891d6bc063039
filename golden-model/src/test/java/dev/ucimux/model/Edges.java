package dev.ucimux.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.function.IntFunction;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.params.provider.Arguments;

/** Rows and assertions for tables of valid and invalid input. */
final class Edges {
    private Edges() {}

    static Arguments range(String field, int min, int max, IntFunction<?> make) {
        return arguments(field, min, max, make);
    }

    static Arguments mistake(String field, String problem, ThrowingCallable make) {
        return arguments(field, problem, make);
    }

    static void assertRange(String field, int min, int max, IntFunction<?> make) {
        assertThatCode(() -> make.apply(min)).doesNotThrowAnyException();
        assertThatCode(() -> make.apply(max)).doesNotThrowAnyException();
        assertRefused(field, "", () -> make.apply(min - 1));
        assertRefused(field, "", () -> make.apply(max + 1));
    }

    static void assertRefused(String field, String problem, ThrowingCallable make) {
        assertThatThrownBy(make).isInstanceOfSatisfying(InvalidInputException.class, refusal -> {
            assertThat(refusal.field()).isEqualTo(field);
            assertThat(refusal.problem()).contains(problem);
        });
    }
}
