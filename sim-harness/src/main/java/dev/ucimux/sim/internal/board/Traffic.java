package dev.ucimux.sim.internal.board;

import dev.ucimux.internal.hw.Envelope;
import dev.ucimux.internal.hw.RecordMachine;
import dev.ucimux.internal.kernel.UciKernel;
import dev.ucimux.kernel.Profile;
import java.util.List;
import java.util.stream.IntStream;

/** Records, and what a block fresh from reset must answer to them. */
public record Traffic(List<long[]> records, List<long[]> answers) {
    public static Traffic of(Profile profile, List<long[]> records) {
        RecordMachine<?, ?, ?> model = new RecordMachine<>(new UciKernel(profile), profile.contexts());
        return new Traffic(records, records.stream().map(model::answer).toList());
    }

    /** A request of one word to each of so many contexts. Its fault tells whether the context is configured. */
    public static List<long[]> probes(int contexts) {
        return IntStream.range(0, contexts)
                .mapToObj(context -> new long[] {Envelope.of(Envelope.REQUEST, context, context)})
                .toList();
    }

    Traffic first(int count) {
        return new Traffic(records.subList(0, count), answers.subList(0, count));
    }
}
