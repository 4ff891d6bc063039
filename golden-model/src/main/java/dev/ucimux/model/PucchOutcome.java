package dev.ucimux.model;

import java.util.List;
import java.util.OptionalInt;
import org.immutables.value.Value;

/** A PUCCH that is sent. */
@Value.Immutable
public interface PucchOutcome extends WithPucchOutcome {
    int resourceId();

    int format();

    int start();

    int length();

    int prbs();

    int harqAckBits();

    /** Payload bits: 0 on formats 0 and 1. */
    int srBits();

    /** The id of the positive SR conveyed. */
    OptionalInt positiveSr();

    int csiPart1Bits();

    int csiPart2Bits();

    /** Ids, best first. */
    List<Integer> csiReports();

    static Builder builder() {
        return new Builder();
    }

    /** Builds a {@link PucchOutcome}. */
    final class Builder extends ImmutablePucchOutcome.Builder {}
}
