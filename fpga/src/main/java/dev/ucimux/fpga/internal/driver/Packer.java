package dev.ucimux.fpga.internal.driver;

import dev.ucimux.fpga.internal.RecordCodec;
import dev.ucimux.kernel.Profile;
import dev.ucimux.model.InvalidInputException;
import dev.ucimux.model.UeConfig;
import dev.ucimux.model.UeSlot;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Knows the UEs, and makes records on the caller's thread. Their contexts and tags are filled in as they are sent. */
public final class Packer {
    private final Map<Integer, Batch.Ue> ues = new ConcurrentHashMap<>();
    private final Pool<RecordCodec> codecs;

    public Packer(Profile profile) {
        codecs = new Pool<>(() -> new RecordCodec(profile));
    }

    public void configure(int ue, UeConfig config) {
        ues.put(ue, new Batch.Ue(ue, config, codecs.use(codec -> codec.configure(0, config))));
    }

    public void release(int ue) {
        ues.remove(ue);
    }

    public Batch pack(List<UeSlot> slots) {
        return codecs.use(codec -> {
            List<Batch.Item> items = new ArrayList<>(slots.size());
            for (UeSlot slot : slots) {
                Batch.Ue ue = ues.get(slot.ue());
                if (ue == null) {
                    throw new InvalidInputException("ue", slot.ue() + " is not configured");
                }
                items.add(new Batch.Item(ue, slot.slot(), codec.request(0, ue.config(), slot.slot())));
            }
            return new Batch(items);
        });
    }
}
