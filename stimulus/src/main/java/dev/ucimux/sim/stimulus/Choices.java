package dev.ucimux.sim.stimulus;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/** The only way to the random generator. A draw of 0 always gives false, the first or the smallest. */
final class Choices {
    private final RandomGenerator random;

    Choices(RandomGenerator random) {
        this.random = random;
    }

    int below(int bound) {
        return bound == 1 ? 0 : random.nextInt(bound);
    }

    int between(int min, int max) {
        return min + below(max - min + 1);
    }

    boolean percent(int chance) {
        return below(100) >= 100 - chance;
    }

    boolean oneIn(int times) {
        return below(times) == times - 1;
    }

    int oneOf(int... values) {
        return values[below(values.length)];
    }

    <T> T oneOf(List<T> values) {
        return values.get(below(values.size()));
    }

    /** Any value of the range, with small ones and the largest favoured. */
    int skewed(int min, int max) {
        return switch (below(8)) {
            case 0, 1, 2, 3, 4 -> between(min, Math.min(max, min + 3));
            case 5, 6 -> between(min, max);
            default -> max;
        };
    }

    OptionalInt maybe(int chance, int min, int max) {
        return percent(chance) ? OptionalInt.of(between(min, max)) : OptionalInt.empty();
    }

    /** So many different values in random order, or all if there are fewer. */
    <T> List<T> some(List<T> values, int count) {
        List<T> rest = new ArrayList<>(values);
        List<T> taken = new ArrayList<>();
        while (taken.size() < count && !rest.isEmpty()) {
            taken.add(rest.remove(below(rest.size())));
        }
        return taken;
    }

    <T> List<T> repeat(int count, Supplier<T> draw) {
        List<T> drawn = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            drawn.add(draw.get());
        }
        return drawn;
    }

    /** How many slots ago a repeated PUCCH began. */
    int age() {
        return percent(80) ? below(8) : skewed(0, 63);
    }

    int numerology() {
        return oneOf(0, 1, 2, 3, 5, 6);
    }
}
