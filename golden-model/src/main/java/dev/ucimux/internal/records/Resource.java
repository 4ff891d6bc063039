package dev.ucimux.internal.records;

import dev.ucimux.internal.hw.Wire;

/** A PUCCH resource, with its format's settings folded in. */
public final class Resource {
    public static final int ALL_SYMBOLS = (1 << 14) - 1;

    @Wire(max = 127, doc = "pucch-ResourceId")
    public int id;

    @Wire(max = 4, doc = "PUCCH format")
    public int format;

    @Wire(max = ALL_SYMBOLS, doc = "bit n is symbol n; 0 if the resource is not configured")
    public int symbols;

    @Wire(min = 1, max = 16, doc = "nrofPRBs")
    public int prbs = 1;

    @Wire(min = 1, max = 144, doc = "subcarriers times symbols that carry UCI in one PRB; 1 on formats 0 and 1")
    public int resPerPrb = 1;

    @Wire(min = 8, max = 160, doc = "Qm times maxCodeRate times 100; 8 on formats 0 and 1")
    public int bitsPerReX100 = 8;

    public void copyFrom(Resource other) {
        id = other.id;
        format = other.format;
        symbols = other.symbols;
        prbs = other.prbs;
        resPerPrb = other.resPerPrb;
        bitsPerReX100 = other.bitsPerReX100;
    }

    public void clear() {
        id = 0;
        format = 0;
        symbols = 0;
        prbs = 1;
        resPerPrb = 1;
        bitsPerReX100 = 8;
    }

    public boolean isLong() {
        return format != 0 && format != 2;
    }

    public int capacityX100() {
        return prbs * resPerPrb * bitsPerReX100;
    }
}
