package dev.ucimux.signoff.internal.rtl;

import dev.ucimux.fpga.internal.RecordLink;
import dev.ucimux.internal.hw.Envelope;
import dev.ucimux.internal.hw.RecordMachine;
import dev.ucimux.internal.kernel.UciKernel;
import dev.ucimux.kernel.Profile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Sends raw records before each good request, and holds every answer to the kernel's. Its user sees only its own. */
final class NoisyLink implements RecordLink {
    private static final int LONGEST_BURST = 6;
    private static final int RAW_RECORDS_PER_CONFIGURE = 100;

    private final RecordLink link;
    private final RecordMachine<?, ?, ?> kernel;
    private final Noise noise;
    private final RawTally tally;
    private final Map<Integer, long[]> goodConfigures = new HashMap<>();
    private final Set<Integer> overwritten = new HashSet<>();
    private final List<long[]> sent = new ArrayList<>();
    private final List<long[]> expected = new ArrayList<>();

    NoisyLink(RecordLink link, Profile profile, Noise noise, RawTally tally) {
        this.link = link;
        this.noise = noise;
        this.tally = tally;
        kernel = new RecordMachine<>(new UciKernel(profile), profile.contexts());
    }

    @Override
    public List<long[]> exchange(List<long[]> records) {
        sent.clear();
        expected.clear();
        List<Integer> positions = new ArrayList<>();
        for (long[] good : records) {
            if (Envelope.kind(good[0]) == Envelope.CONFIGURE) {
                goodConfigures.put(Envelope.argument(good[0]), good);
                overwritten.remove(Envelope.argument(good[0]));
            } else {
                disturb(good);
            }
            positions.add(sent.size());
            send(good);
        }
        List<long[]> answers = link.exchange(sent);
        for (int i = 0; i < sent.size(); i++) {
            tally.compared(sent.get(i), expected.get(i), answers.get(i));
        }
        return positions.stream().map(answers::get).toList();
    }

    @Override
    public void close() {
        link.close();
    }

    private void disturb(long[] request) {
        int context = Envelope.argument(request[0]);
        long[] configure = goodConfigures.getOrDefault(context, request);
        for (int left = 1 + noise.random().nextInt(LONGEST_BURST); left > 0; left--) {
            Noise.Kind kind = noise.anyKind();
            long[] raw = noise.from(noise.random().nextInt(RAW_RECORDS_PER_CONFIGURE) == 0 ? configure : request, kind);
            tally.sent(kind, send(raw));
            if (Envelope.kind(raw[0]) == Envelope.CONFIGURE) {
                overwritten.add(Envelope.argument(raw[0]));
            }
        }
        // Any configure record replaces or removes its context, so a host has to load that again.
        if (overwritten.remove(context)) {
            send(configure);
        }
    }

    private long[] send(long[] record) {
        long[] answer = kernel.answer(record);
        sent.add(record);
        expected.add(answer);
        return answer;
    }
}
