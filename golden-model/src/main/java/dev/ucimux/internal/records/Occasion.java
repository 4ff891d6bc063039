package dev.ucimux.internal.records;

import dev.ucimux.internal.hw.Wire;

/** The symbols of a channel. */
public final class Occasion {
    public static final int EARLIEST_SUBFRAME = -1024;
    public static final int LATEST_SUBFRAME = 63;

    @Wire(min = EARLIEST_SUBFRAME, max = LATEST_SUBFRAME, doc = "milliseconds after the subframe of the PUCCH slot")
    public int subframe;

    @Wire(max = 63, doc = "slot within that subframe")
    public int slot;

    @Wire(max = 6, doc = "numerology")
    public int mu;

    @Wire(max = 13, doc = "first symbol")
    public int start;

    @Wire(min = 1, max = 14, doc = "symbols")
    public int length = 1;
}
