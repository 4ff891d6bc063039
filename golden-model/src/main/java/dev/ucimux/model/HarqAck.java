package dev.ucimux.model;

import java.util.List;
import java.util.OptionalInt;
import org.immutables.value.Value;

/** A HARQ-ACK codebook, and the receptions that it acknowledges. */
@Value.Immutable
public interface HarqAck extends WithHarqAck {
    int bits();

    /** The last DCI's PUCCH resource indicator; empty when only SPS receptions are acknowledged. */
    OptionalInt pri();

    /** Of that DCI; needed when set 0 has over 8 resources. */
    OptionalInt firstCce();

    /** Of its CORESET; needed with {@link #firstCce}. */
    OptionalInt coresetCces();

    List<Pdsch> pdsch();

    /** DCIs that are acknowledged but schedule no PDSCH. */
    List<Pdcch> releases();

    @Value.Check
    default void check() {
        SlotChecks.check(this);
    }

    static Builder builder() {
        return new Builder();
    }

    /** Builds a {@link HarqAck}. */
    final class Builder extends ImmutableHarqAck.Builder {}
}
