package dev.ucimux.sim.internal.cosim;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One of several parts of a run, counted from 1. Together they have exactly the run's random slots. */
public record Shard(int index, int count) {
    public static final Shard WHOLE = new Shard(1, 1);

    public Shard {
        if (index < 1 || index > count) {
            throw new IllegalArgumentException("expected I/N with I from 1 to N");
        }
    }

    /** From {@code I/N}. */
    public static Shard parse(String text) {
        Matcher numbers = Pattern.compile("(\\d{1,9})/(\\d{1,9})").matcher(text);
        return numbers.matches()
                ? new Shard(Integer.parseInt(numbers.group(1)), Integer.parseInt(numbers.group(2)))
                : new Shard(0, 0);
    }

    long firstChunk(long chunks) {
        return chunks * (index - 1) / count;
    }

    long endChunk(long chunks) {
        return chunks * index / count;
    }

    @Override
    public String toString() {
        return index + "/" + count;
    }
}
