package dev.ucimux.sim.internal.coverage;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How many slots have filled each bin. */
public final class Coverage {
    private final long[] hits = new long[Plan.bins().size()];

    public void add(Sample sample) {
        BitSet filled = new BitSet(hits.length);
        sample.measure((bin, distance) -> {
            if (distance == 0) {
                filled.set(bin.index());
            }
        });
        filled.stream().forEach(index -> hits[index]++);
    }

    public void add(Bin bin, long slots) {
        hits[bin.index()] += slots;
    }

    public Coverage plus(Coverage other) {
        Coverage sum = new Coverage();
        Arrays.setAll(sum.hits, index -> hits[index] + other.hits[index]);
        return sum;
    }

    public long hits(Bin bin) {
        return hits[bin.index()];
    }

    /** Those that no slot has filled, less the waived ones. */
    public List<Bin> empty(Waivers waivers) {
        return waivers.required().stream().filter(bin -> hits(bin) == 0).toList();
    }

    /** Of the bins that are not waived. Rounded down, so that 100 means all. */
    public BigDecimal percent(Waivers waivers) {
        int required = waivers.required().size();
        return BigDecimal.valueOf(100L * (required - empty(waivers).size()))
                .divide(BigDecimal.valueOf(required), 2, RoundingMode.DOWN);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Coverage coverage && Arrays.equals(hits, coverage.hits);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(hits);
    }
}
