package dev.ucimux.cli;

import dev.ucimux.model.Decision;
import dev.ucimux.model.Engine;
import dev.ucimux.model.UeConfig;
import dev.ucimux.model.UeSlot;
import dev.ucimux.scenario.Scenario;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gathers slots across scenarios, because hardware engines are fast only on many slots at once. */
final class Batcher {
    static final int SLOTS = 4096;

    /** Takes the decisions in input order. */
    interface Receiver {
        void accept(Scenario scenario, int slotIndex, Decision decision);
    }

    private record Origin(Scenario scenario, int slotIndex) {}

    private final Engine engine;
    private final Receiver receiver;
    private final Map<UeConfig, Integer> ues = new HashMap<>();
    private final List<UeSlot> batch = new ArrayList<>();
    private final List<Origin> origins = new ArrayList<>();

    Batcher(Engine engine, Receiver receiver) {
        this.engine = engine;
        this.receiver = receiver;
    }

    void add(Scenario scenario) {
        int next = 0;
        while (next < scenario.slots().size()) {
            int ue = ueFor(scenario.config());
            for (; next < scenario.slots().size() && batch.size() < SLOTS; next++) {
                batch.add(new UeSlot(ue, scenario.slots().get(next)));
                origins.add(new Origin(scenario, next));
            }
            if (batch.size() == SLOTS) {
                flush();
            }
        }
    }

    /** Numbers start from 0 in each batch, so an engine's memory does not grow with the input. */
    private int ueFor(UeConfig config) {
        Integer ue = ues.get(config);
        if (ue == null) {
            ue = ues.size();
            ues.put(config, ue);
            engine.configure(ue, config);
        }
        return ue;
    }

    void flush() {
        if (batch.isEmpty()) {
            return;
        }
        List<Decision> decisions = engine.decide(List.copyOf(batch));
        for (int i = 0; i < origins.size(); i++) {
            receiver.accept(origins.get(i).scenario(), origins.get(i).slotIndex(), decisions.get(i));
        }
        batch.clear();
        origins.clear();
        ues.clear();
    }
}
