package dev.ucimux.fpga.internal;

import dev.ucimux.model.UeConfig;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;

/** Which UE has which of a block's contexts. When all are taken, the UE unused the longest gives up its own. */
public final class ContextTable {
    /** A UE's context, and whether its configuration has yet to be sent there. */
    public record Place(int context, boolean needsLoading) {}

    private record Resident(int context, UeConfig config) {}

    private final int contexts;
    private final Map<Integer, Resident> residents = new LinkedHashMap<>(16, 0.75f, true);

    public ContextTable(int contexts) {
        this.contexts = contexts;
    }

    public Place place(int ue, UeConfig config) {
        Resident resident = residents.get(ue);
        if (resident != null && resident.config().equals(config)) {
            return new Place(resident.context(), false);
        }
        int context = resident == null ? freeContext() : resident.context();
        residents.put(ue, new Resident(context, config));
        return new Place(context, true);
    }

    /** For a block that may have lost its contexts. */
    public void clear() {
        residents.clear();
    }

    private int freeContext() {
        if (residents.size() < contexts) {
            return residents.size();
        }
        Iterator<Resident> eldestFirst = residents.values().iterator();
        int context = eldestFirst.next().context();
        eldestFirst.remove();
        return context;
    }
}
