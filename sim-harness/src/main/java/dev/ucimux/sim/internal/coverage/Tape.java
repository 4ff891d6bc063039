package dev.ucimux.sim.internal.coverage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/** The choices behind one random draw, so that the draw can be made again with a few of them changed. */
record Tape(List<Choice> choices) {
    static final Tape BLANK = new Tape(List.of());

    record Choice(int value, int bound) {}

    record Draw<T>(T result, Tape tape) {}

    /** Draws with these choices, and with fresh ones where they run out or no longer fit. */
    <T> Draw<T> play(RandomGenerator fresh, Function<RandomGenerator, T> draw) {
        List<Choice> made = new ArrayList<>();
        T result = draw.apply(new RandomGenerator() {
            private int next;

            @Override
            public int nextInt(int bound) {
                next = align(next, bound);
                boolean fits = next < choices.size() && choices.get(next).bound == bound;
                int value = fits ? choices.get(next++).value : fresh.nextInt(bound);
                made.add(new Choice(value, bound));
                return value;
            }

            @Override
            public long nextLong() {
                throw new UnsupportedOperationException("stimulus makes its choices through nextInt(bound)");
            }
        });
        return new Draw<>(result, new Tape(made));
    }

    /** A changed choice can spare or add a few later ones; the bounds show where the tape goes on. */
    private int align(int from, int bound) {
        int reach = 4;
        for (int i = from; i < Math.min(choices.size(), from + reach); i++) {
            if (choices.get(i).bound == bound) {
                return i;
            }
        }
        return from;
    }

    Tape mutated(RandomGenerator random) {
        List<Choice> changed = new ArrayList<>(choices);
        for (int i = random.nextInt(3); i >= 0 && !changed.isEmpty(); i--) {
            // Of two places the one with more values: those are the sizes and times that have thresholds.
            int one = random.nextInt(changed.size());
            int other = random.nextInt(changed.size());
            int place = changed.get(one).bound >= changed.get(other).bound ? one : other;
            changed.set(place, mutated(changed.get(place), random));
        }
        return new Tape(changed);
    }

    private static Choice mutated(Choice choice, RandomGenerator random) {
        long step = 1L << random.nextInt(Integer.SIZE - Integer.numberOfLeadingZeros(choice.bound));
        long moved = choice.value + (random.nextBoolean() ? step : -step);
        boolean nudge = moved >= 0 && moved < choice.bound && random.nextBoolean();
        // A rare event is always the last value of its choice.
        int any = random.nextBoolean() ? random.nextInt(choice.bound) : choice.bound - 1;
        return new Choice(nudge ? (int) moved : any, choice.bound);
    }
}
