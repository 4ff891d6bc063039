package dev.ucimux.fpga.internal;

import dev.ucimux.internal.hw.Envelope;
import dev.ucimux.kernel.Profile;
import dev.ucimux.model.Decision;
import dev.ucimux.model.Engine;
import dev.ucimux.model.InvalidInputException;
import dev.ucimux.model.UeConfig;
import dev.ucimux.model.UeSlot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Decides slots on a block. With more UEs than contexts, the one unused the longest gives up its context. */
public final class BlockEngine implements Engine {
    private final RecordLink link;
    private final RecordCodec codec;
    private final ContextTable contexts;
    private final Map<Integer, UeConfig> configs = new HashMap<>();

    public BlockEngine(RecordLink link, Profile profile) {
        this.link = link;
        codec = new RecordCodec(profile);
        contexts = new ContextTable(profile.contexts());
    }

    @Override
    public void configure(int ue, UeConfig config) {
        configs.put(ue, config);
    }

    @Override
    public List<Decision> decide(List<UeSlot> batch) {
        try {
            List<long[]> records = new ArrayList<>();
            batch.forEach(slot -> append(slot, records));
            List<long[]> answers = link.exchange(records);
            List<Decision> decisions = new ArrayList<>(batch.size());
            for (int i = 0; i < records.size(); i++) {
                RecordCodec.checkEnvelope(records.get(i), answers.get(i));
                if (Envelope.kind(records.get(i)[0]) == Envelope.REQUEST) {
                    decisions.add(
                            codec.decision(batch.get(decisions.size()).slot().slot(), answers.get(i)));
                }
            }
            return decisions;
        } catch (RuntimeException e) {
            // The block may not have received the configurations of this batch.
            contexts.clear();
            throw e;
        }
    }

    private void append(UeSlot slot, List<long[]> records) {
        UeConfig config = configs.get(slot.ue());
        if (config == null) {
            throw new InvalidInputException("ue", slot.ue() + " is not configured");
        }
        ContextTable.Place place = contexts.place(slot.ue(), config);
        if (place.needsLoading()) {
            records.add(codec.configure(place.context(), config));
        }
        records.add(codec.request(place.context(), config, slot.slot()));
    }

    @Override
    public void close() {
        link.close();
    }
}
