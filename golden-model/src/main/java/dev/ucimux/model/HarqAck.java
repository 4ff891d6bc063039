package dev.ucimux.model;

import java.util.List;
import java.util.Optional;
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

    /** The PHY priority index: 0 or 1. */
    @Value.Default
    default int priority() {
        return 0;
    }

    /** Which sub-slot it is due in, where its priority's PUCCH-Config has them. */
    @Value.Default
    default int subslot() {
        return 0;
    }

    /** Counts only with separate feedback. */
    @Value.Default
    default int coresetPoolIndex() {
        return 0;
    }

    /** The values of 1 or 2 bits, first bit first and 1 for ACK, if the cyclic shift of format 0 is wanted. */
    List<Integer> values();

    /** How many slots, or sub-slots, ago its first repetition was due. Counts only if its PUCCH repeats (TS 38.213 9.2.6). */
    @Value.Default
    default int startedSlotsAgo() {
        return 0;
    }

    /** Makes it sidelink HARQ-ACK, with this smallest priority value: 1 to 8. */
    OptionalInt sidelinkPriority();

    /** The last PSFCH occasion that sidelink HARQ-ACK reports on. */
    Optional<LastSymbol> psfch();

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
