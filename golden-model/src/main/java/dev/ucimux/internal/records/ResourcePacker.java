package dev.ucimux.internal.records;

import dev.ucimux.model.PucchConfig;
import dev.ucimux.model.PucchFormatConfig;
import dev.ucimux.model.PucchResource;

/** Resolves the resource ids of one PUCCH-Config into rows. */
record ResourcePacker(PucchConfig pucch) {
    /** A resource's own repetitions count only where a DCI indicates it (TS 38.213 9.2.6). */
    void pack(int id, boolean indicatedByDci, Resource row) {
        PucchResource resource = pucch.resource(id).orElseThrow();
        int slots = pucch.formatConfig(resource.format()).nrofSlots();
        row.id = id;
        row.format = resource.format();
        row.symbols = ((1 << resource.length()) - 1) << resource.start();
        row.prbs = resource.interlaces().stream().reduce(Integer::sum).orElse(resource.prbs());
        row.repetitionsLog2 = Integer.numberOfTrailingZeros(
                indicatedByDci ? resource.repetitionSlots().orElse(slots) : slots);
    }

    /** TS 38.213 9.2.5.2. */
    void pack(int id, boolean indicatedByDci, LargeResource row) {
        pack(id, indicatedByDci, row.resource);
        PucchResource resource = pucch.resource(id).orElseThrow();
        PucchFormatConfig common = pucch.formatConfig(resource.format());
        boolean isShort = resource.format() == 2;
        int qm = !isShort && common.pi2Bpsk() ? 1 : 2;
        int rate = common.maxCodeRateX100().orElseThrow();
        int resPerPrb = isShort ? 8 * resource.length() : 12 * (resource.length() - dmrsSymbols(resource, common));
        row.resPerPrb = resPerPrb / resource.occLength();
        row.bitsPerReX100 = qm * rate;
        row.lowPriorityBitsPerReX100 = qm * common.maxCodeRateLowPriorityX100().orElse(rate);
        row.firstInterlace =
                resource.interlaces().isEmpty() ? 0 : resource.interlaces().get(0) - 9;
    }

    /** TS 38.211 Table 6.4.1.3.3.2-1. */
    private static int dmrsSymbols(PucchResource resource, PucchFormatConfig common) {
        if (resource.length() == 4 && !resource.frequencyHopping()) {
            return 1;
        }
        return resource.length() >= 10 && common.additionalDmrs() ? 4 : 2;
    }
}
