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

    /** The only PUCCH-Config, or the first of {@code pucch-ConfigurationList}. */
    PucchConfig pucch();

    /** The reports that travel on PUCCH in this BWP. */
    List<CsiReportConfig> csiReports();

    /** SPS-Config's resource for HARQ-ACK, used without {@code sps-PUCCH-AN-List}. */
    OptionalInt n1PucchAn();

    /** For every PUSCH but those of DCI 0_2 and those with a list; configured grants take only its scaling. */
    @Value.Default
    default UciOnPusch uciOnPusch() {
        return UciOnPusch.builder().build();
    }

    /** The first entry of {@code uci-OnPUSCH-ListDCI-0-2}. */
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

    /** Whether the PUCCH cell's uplink BWP has the extended cyclic prefix, which needs mu 2. */
    @Value.Default
    default boolean extendedCp() {
        return false;
    }

    /** The index of the serving cell that has the PUCCH. */
    @Value.Default
    default int pucchCell() {
        return 0;
    }

    /** The second of {@code pucch-ConfigurationList}. */
    Optional<PucchConfig> highPriorityPucch();

    /** {@code n1PUCCH-AN} of an SPS-Config with {@code harq-CodebookID} 2. */
    OptionalInt highPriorityN1PucchAn();

    /** The second entry of {@code uci-OnPUSCH-ListDCI-0-2}. */
    Optional<UciOnPusch> highPriorityUciOnPuschDci02();

    /** A configured grant with {@code phy-PriorityIndex} p1. */
    Optional<ConfiguredGrantConfig> highPriorityConfiguredGrant();

    /** {@code uci-OnPUSCH-ListDCI-0-1}, by priority. */
    List<UciOnPusch> uciOnPuschListDci01();

    /** {@code uci-OnPUSCH-ListDCI-0-3}, by priority. */
    List<UciOnPusch> uciOnPuschListDci03();

    /** For every PUSCH but configured grants and those of DCI 0_2. */
    @Value.Default
    default CrossPriorityLists crossPriority() {
        return CrossPriorityLists.builder().build();
    }

    @Value.Default
    default CrossPriorityLists crossPriorityDci02() {
        return CrossPriorityLists.builder().build();
    }

    /** {@code uci-MuxWithDiffPrio}. */
    @Value.Default
    default boolean uciMuxWithDiffPrio() {
        return false;
    }

    /** {@code simultaneousPUCCH-PUSCH}, for channels of different priorities. */
    @Value.Default
    default boolean simultaneousPucchPusch() {
        return false;
    }

    /** {@code simultaneousPUCCH-PUSCH-SamePriority}. */
    @Value.Default
    default boolean simultaneousPucchPuschSamePriority() {
        return false;
    }

    /** Whether {@code ackNackFeedbackMode} is separate. */
    @Value.Default
    default boolean separateFeedback() {
        return false;
    }

    /** {@code sTx-2Panel}. */
    @Value.Default
    default boolean twoPanels() {
        return false;
    }

    Optional<SidelinkConfig> sidelink();

    @Value.Default
    default TimingCapabilities timing() {
        return TimingCapabilities.builder().build();
    }

    /** The PUCCH-Config that serves a priority: the first, unless there is a second. */
    default PucchConfig pucchOf(int priority) {
        return priority == 0 ? pucch() : highPriorityPucch().orElse(pucch());
    }

    /** The PUCCH-Config that lists an SR resource, whatever the SR's priority. */
    default Optional<PucchConfig> pucchOfSr(int id) {
        return pucch().srResource(id).isPresent()
                ? Optional.of(pucch())
                : highPriorityPucch().filter(second -> second.srResource(id).isPresent());
    }

    default ConfiguredGrantConfig configuredGrantOf(int priority) {
        return priority == 0 ? configuredGrant() : highPriorityConfiguredGrant().orElse(configuredGrant());
    }

    /** The settings for a PUSCH of this grant and priority. A list with one entry serves both priorities. */
    default UciOnPusch uciOnPuschOf(Grant grant, int priority) {
        List<UciOnPusch> list = switch (grant) {
            case DCI_0_1, SP_CSI -> uciOnPuschListDci01();
            case DCI_0_2 ->
                List.of(uciOnPuschDci02(), highPriorityUciOnPuschDci02().orElse(uciOnPuschDci02()));
            case DCI_0_3 -> uciOnPuschListDci03();
            case DCI_0_0, CONFIGURED_TYPE_1, CONFIGURED_TYPE_2, MSG3 -> List.of();
        };
        return list.isEmpty() ? uciOnPusch() : list.get(Math.min(priority, list.size() - 1));
    }

    /** The offsets for HARQ-ACK of the other priority on a PUSCH of this grant and priority. */
    default List<CrossPriorityOffsets> crossPriorityOffsetsOf(Grant grant, int priority) {
        CrossPriorityLists lists = switch (grant) {
            case DCI_0_0, DCI_0_1, DCI_0_3, SP_CSI, MSG3 -> crossPriority();
            case DCI_0_2 -> crossPriorityDci02();
            case CONFIGURED_TYPE_1, CONFIGURED_TYPE_2 ->
                configuredGrantOf(priority).crossPriority();
        };
        return priority == 0 ? lists.priority1() : lists.priority0();
    }

    default Optional<CsiReportConfig> csiReport(int id) {
        return Checks.withId(csiReports(), CsiReportConfig::id, id);
    }

    /**
     * Checks what a slot cannot check alone: its ids, numerologies and indicators against this configuration.
     *
     * @throws InvalidInputException with a path that starts at the slot
     */
    default void validate(Slot slot) {
        SlotFit.check(this, slot);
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
