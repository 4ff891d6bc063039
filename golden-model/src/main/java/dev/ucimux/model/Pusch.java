package dev.ucimux.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.immutables.value.Value;

/** A PUSCH that shares time with the slot. */
@Value.Immutable
public interface Pusch extends WithPusch {
    @Value.Default
    default int cell() {
        return 0;
    }

    /** The PUCCH cell's when empty. */
    OptionalInt mu();

    /** Needed when {@link #mu} is larger than the PUCCH's. */
    OptionalInt slot();

    int start();

    int length();

    int prbs();

    /** Indexes in the slot. */
    Set<Integer> dmrsSymbols();

    int qm();

    int codeRateX2048();

    @Value.Default
    default int layers() {
        return 1;
    }

    /** 0 without UL-SCH. */
    int tbs();

    @Value.Default
    default Grant grant() {
        return Grant.DCI_0_1;
    }

    /** Counts only where the grant has that field and the offsets are dynamic. */
    @Value.Default
    default int betaIndicator() {
        return 0;
    }

    Optional<Pdcch> pdcch();

    /** As configured when empty. */
    OptionalInt capability();

    @Value.Default
    default boolean dmrsOnlyFirstSymbol() {
        return false;
    }

    @Value.Default
    default int cgUciBits() {
        return 0;
    }

    @Value.Default
    default int utoUciBits() {
        return 0;
    }

    /** Its own reports, best first: semi-persistent with {@link Grant#SP_CSI}, else aperiodic. */
    List<CsiSize> csi();

    @Value.Default
    default CsiDelay csiDelay() {
        return CsiDelay.Z1;
    }

    @Value.Check
    default void check() {
        SlotChecks.check(this);
    }

    static Builder builder() {
        return new Builder();
    }

    /** Builds a {@link Pusch}. */
    final class Builder extends ImmutablePusch.Builder {}
}
