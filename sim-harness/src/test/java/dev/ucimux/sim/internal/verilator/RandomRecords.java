package dev.ucimux.sim.internal.verilator;

import dev.ucimux.internal.hw.RecordLayout;
import dev.ucimux.internal.hw.RowLayout;
import dev.ucimux.internal.hw.Section;
import dev.ucimux.internal.hw.WireField;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;

/** Records of any layout whose fields are in range, however little sense they make together. */
final class RandomRecords {
    private RandomRecords() {}

    static long[] wellFormed(RecordLayout layout, long envelope, RandomGenerator random) {
        Map<WireField, Integer> counts = layout.sections().stream()
                .filter(section -> section.selector().isPresent())
                .collect(Collectors.toMap(section -> section.selector().get(), section -> count(section, random)));
        long[] header = row(layout.header(), counts, random);
        header[0] |= envelope;
        List<long[]> rows = new ArrayList<>(List.of(header));
        for (Section section : layout.sections()) {
            for (int i = section.selector().map(counts::get).orElse(section.capacity()); i > 0; i--) {
                rows.add(row(section.row(), Map.of(), random));
            }
        }
        return rows.stream().flatMapToLong(Arrays::stream).toArray();
    }

    /** With a flipped bit, cut short, made longer, or all noise. */
    static long[] damaged(long[] record, RandomGenerator random) {
        long[] words = record.clone();
        return switch (random.nextInt(6)) {
            case 0 -> Arrays.copyOf(words, 1 + random.nextInt(words.length));
            case 1 -> Arrays.copyOf(words, words.length + 1 + random.nextInt(3));
            case 2 -> random.longs(1 + random.nextInt(4)).toArray();
            default -> {
                words[random.nextInt(words.length)] ^= 1L << random.nextInt(Long.SIZE);
                yield words;
            }
        };
    }

    private static int count(Section section, RandomGenerator random) {
        int most = section.capacity() + (random.nextInt(30) == 0 ? 2 : 0);
        return (int) Math.min(random.nextInt(most + 1), section.selector().get().max());
    }

    private static long[] row(RowLayout layout, Map<WireField, Integer> fixed, RandomGenerator random) {
        long[] words = new long[layout.words()];
        for (WireField field : layout.fields()) {
            // Most records must get past the checks of features and lost values.
            boolean refuses = List.of("features", "truncated").contains(field.name()) && random.nextInt(20) > 0;
            long value = refuses ? 0 : fixed.containsKey(field) ? fixed.get(field) : value(field, random);
            words[field.word()] |= (value << field.offset()) & field.mask();
        }
        return words;
    }

    private static long value(WireField field, RandomGenerator random) {
        return switch (random.nextInt(8)) {
            case 0 -> field.min();
            case 1 -> field.max();
            case 2, 3, 4 -> Math.max(field.min(), random.nextLong(Math.min(field.max(), 15) + 1));
            default -> random.nextLong(field.min(), field.max() + 1);
        };
    }
}
