package dev.ucimux.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.immutables.value.Value;

/** The part of a UE's RRC configuration (TS 38.331) that bears on UCI multiplexing. */
@Value.Immutable
public interface UeConfig extends WithUeConfig {
    /** Numerology of the PUCCH cell's uplink BWP. */
    int mu();

    PucchConfig pucch();

    /** The reports that travel on PUCCH in this BWP. */
    List<CsiReportConfig> csiReports();

    /** SPS-Config's resource for HARQ-ACK, used without {@code sps-PUCCH-AN-List}. */
    OptionalInt n1PucchAn();

    /** For every PUSCH but those of DCI 0_2; configured grants take only its scaling. */
    @Value.Default
    default UciOnPusch uciOnPusch() {
        return UciOnPusch.builder().build();
    }

    /** For PUSCHs scheduled by DCI 0_2. */
    @Value.Default
    default UciOnPusch uciOnPuschDci02() {
        return UciOnPusch.builder().build();
    }

    @Value.Default
    default ConfiguredGrantConfig configuredGrant() {
        return ConfiguredGrantConfig.builder().build();
    }

    /** 2 with {@code processingType2Enabled} in PDSCH-ServingCellConfig. */
    @Value.Default
    default int pdschCapability() {
        return 1;
    }

    /** 2 with {@code processingType2Enabled} in PUSCH-ServingCellConfig. */
    @Value.Default
    default int puschCapability() {
        return 1;
    }

    /** False when {@code dmrs-AdditionalPosition} is pos0 for every configured PDSCH mapping type. */
    @Value.Default
    default boolean additionalDmrs() {
        return true;
    }

    default Optional<CsiReportConfig> csiReport(int id) {
        return csiReports().stream().filter(report -> report.id() == id).findFirst();
    }

    /**
     * Checks what a slot cannot check alone: its ids, numerologies and indicators against this configuration.
     *
     * @throws InvalidInputException with a path that starts at the slot
     */
    default void validate(Slot slot) {
        SlotChecks.against(this, slot);
    }

    @Value.Check
    default void check() {
        ConfigChecks.check(this);
    }

    static Builder builder() {
        return new Builder();
    }

    /** Builds a {@link UeConfig}. */
    final class Builder extends ImmutableUeConfig.Builder {}
}
