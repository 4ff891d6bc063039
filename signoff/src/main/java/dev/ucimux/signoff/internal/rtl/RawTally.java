package dev.ucimux.signoff.internal.rtl;

import dev.ucimux.internal.hw.Envelope;
import dev.ucimux.signoff.internal.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a run of raw records on one block has sent and found. */
final class RawTally {
    private static final int PROBLEMS_KEPT = 10;

    private final long[][] byKindAndFault = new long[Noise.Kind.values().length][Envelope.Fault.values().length];
    final List<String> problems = new ArrayList<>();
    long words;
    long cycles;
    long longestLatency;
    long differences;
    long breaches;
    long goodSlots;
    long wrongBatches;

    @SuppressWarnings("EnumOrdinal")
    void sent(Noise.Kind kind, long[] answer) {
        byKindAndFault[kind.ordinal()][Envelope.argument(answer[0])]++;
    }

    void compared(long[] record, long[] byKernel, long[] byRtl) {
        words += record.length;
        if (!Arrays.equals(byKernel, byRtl)) {
            differences++;
            note("to %s the kernel answers %s and the RTL %s".formatted(hex(record), hex(byKernel), hex(byRtl)));
        }
    }

    void note(String problem) {
        if (problems.size() < PROBLEMS_KEPT) {
            problems.add(problem);
        }
    }

    long rawRecords() {
        return Arrays.stream(byKindAndFault).flatMapToLong(Arrays::stream).sum();
    }

    /** For each kind, how often the answer had each {@link Envelope.Fault}. */
    @SuppressWarnings("EnumOrdinal")
    List<List<String>> rows(String profile) {
        return Arrays.stream(Noise.Kind.values())
                .map(kind -> Stream.concat(
                                Stream.of(profile, kind.label),
                                Arrays.stream(byKindAndFault[kind.ordinal()]).mapToObj(Numbers::count))
                        .toList())
                .toList();
    }

    private static String hex(long[] words) {
        return Arrays.stream(words).mapToObj(HexFormat.of()::toHexDigits).collect(Collectors.joining(" ", "[", "]"));
    }
}
