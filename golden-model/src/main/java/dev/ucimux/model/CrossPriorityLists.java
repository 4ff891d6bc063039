package dev.ucimux.model;

import java.util.List;
import org.immutables.value.Value;

/** The cross-priority offsets of one kind of grant. Each list is empty, semi-static with one entry, or dynamic with two or four. */
@Value.Immutable
public interface CrossPriorityLists extends WithCrossPriorityLists {
    /** {@code betaOffsetsCrossPri0}: for HARQ-ACK of priority 0 on a PUSCH of priority 1. */
    List<CrossPriorityOffsets> priority0();

    /** {@code betaOffsetsCrossPri1}: for HARQ-ACK of priority 1 on a PUSCH of priority 0. */
    List<CrossPriorityOffsets> priority1();

    @Value.Check
    default void check() {
        BetaChecks.check(this);
    }

    static Builder builder() {
        return new Builder();
    }

    /** Builds a {@link CrossPriorityLists}. */
    final class Builder extends ImmutableCrossPriorityLists.Builder {}
}
