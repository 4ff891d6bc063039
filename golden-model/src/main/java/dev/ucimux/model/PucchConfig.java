package dev.ucimux.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.immutables.value.Value;

/** PUCCH-Config. */
@Value.Immutable
public interface PucchConfig extends WithPucchConfig {
    List<PucchResource> resources();

    List<PucchResourceSet> resourceSets();

    /** Only its {@code nrofSlots} counts. */
    @Value.Default
    default PucchFormatConfig format0() {
        return PucchFormatConfig.builder().build();
    }

    /** Only its {@code nrofSlots} counts. */
    @Value.Default
    default PucchFormatConfig format1() {
        return PucchFormatConfig.builder().build();
    }

    @Value.Default
    default PucchFormatConfig format2() {
        return PucchFormatConfig.builder().build();
    }

    @Value.Default
    default PucchFormatConfig format3() {
        return PucchFormatConfig.builder().build();
    }

    @Value.Default
    default PucchFormatConfig format4() {
        return PucchFormatConfig.builder().build();
    }

    List<SrResource> srResources();

    /** Resource ids of {@code multi-CSI-PUCCH-ResourceList}. */
    List<Integer> multiCsiResources();

    List<SpsPucchAn> spsPucchAnList();

    /** {@code subslotLengthForPUCCH}. With it, HARQ-ACK's resources start relative to their sub-slot. */
    OptionalInt subslotLength();

    default Optional<PucchResource> resource(int id) {
        return Checks.withId(resources(), PucchResource::id, id);
    }

    default Optional<PucchResourceSet> resourceSet(int id) {
        return Checks.withId(resourceSets(), PucchResourceSet::id, id);
    }

    default Optional<SrResource> srResource(int id) {
        return Checks.withId(srResources(), SrResource::id, id);
    }

    /** The settings common to all resources of a format. */
    default PucchFormatConfig formatConfig(int format) {
        return switch (format) {
            case 0 -> format0();
            case 1 -> format1();
            case 2 -> format2();
            case 3 -> format3();
            case 4 -> format4();
            default -> throw new IllegalArgumentException("there is no format " + format);
        };
    }

    @Value.Check
    default void check() {
        PucchChecks.check(this);
    }

    static Builder builder() {
        return new Builder();
    }

    /** Builds a {@link PucchConfig}. */
    final class Builder extends ImmutablePucchConfig.Builder {}
}
