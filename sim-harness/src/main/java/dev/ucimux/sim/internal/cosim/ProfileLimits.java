package dev.ucimux.sim.internal.cosim;

import dev.ucimux.internal.records.Occasion;
import dev.ucimux.internal.records.SlotRequest;
import dev.ucimux.kernel.Feature;
import dev.ucimux.kernel.Profile;
import dev.ucimux.model.CsiReportConfig;
import dev.ucimux.model.CsiSize;
import dev.ucimux.model.HarqAck;
import dev.ucimux.model.LastSymbol;
import dev.ucimux.model.Pdcch;
import dev.ucimux.model.Pdsch;
import dev.ucimux.model.PucchConfig;
import dev.ucimux.model.Pusch;
import dev.ucimux.model.Reason;
import dev.ucimux.model.SidelinkConfig;
import dev.ucimux.model.Slot;
import dev.ucimux.model.UeConfig;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Says when a slot must be over-limit. The reference has no limits, and the kernel must not judge its own. */
final class ProfileLimits {
    private record Channel(int slot, OptionalInt mu, Optional<Boolean> extendedCp) {}

    private ProfileLimits() {}

    static Optional<Reason> exceeded(Profile profile, UeConfig config, Slot slot) {
        int receptions = slot.harqAck().stream()
                .mapToInt(ack -> ack.pdsch().size()
                        + ack.releases().size()
                        + (ack.psfch().isPresent() ? 1 : 0))
                .sum();
        if (profile.without().stream().anyMatch(feature -> uses(feature, config, slot))) {
            return Optional.of(Reason.FEATURE_LIMIT);
        } else if (slot.harqAck().size() > profile.harqAcks()) {
            return Optional.of(Reason.HARQ_ACK_LIMIT);
        } else if (slot.sr().size() > profile.srs()) {
            return Optional.of(Reason.SR_LIMIT);
        } else if (slot.csi().size() > profile.csiReports()) {
            return Optional.of(Reason.CSI_LIMIT);
        } else if (slot.pusch().size() > profile.puschs()) {
            return Optional.of(Reason.PUSCH_LIMIT);
        } else if (receptions > profile.receptions()) {
            return Optional.of(Reason.RECEPTION_LIMIT);
        }
        boolean fits = slot.timingAdvanceTc() <= SlotRequest.MOST_TIMING_ADVANCE_TC
                && slot.pusch().stream().mapToLong(ProfileLimits::levels).sum()
                        <= (long) SlotRequest.LEVELS_PER_PUSCH * profile.puschs()
                && channels(slot).allMatch(channel -> isNear(channel, config, slot));
        return fits ? Optional.empty() : Optional.of(Reason.RECORD_LIMIT);
    }

    private static long levels(Pusch pusch) {
        return (pusch.csi().stream().mapToInt(CsiSize::part2SharedBits).sum() > 0 ? 1 : 0)
                + pusch.csi().stream().filter(size -> size.part2FirstBits() > 0).count()
                + pusch.csi().stream()
                        .filter(size -> size.part2SecondBits() > 0)
                        .count();
    }

    /** As {@link Feature} defines each. */
    static boolean uses(Feature feature, UeConfig config, Slot slot) {
        Stream<PucchConfig> pucchs = Stream.of(config.pucchOf(0), config.pucchOf(1));
        return switch (feature) {
            case TWO_PRIORITIES ->
                slot.harqAck().stream().anyMatch(ack -> ack.priority() == 1)
                        || slot.pusch().stream().anyMatch(pusch -> pusch.priority() == 1)
                        || slot.sr().stream()
                                .anyMatch(sr -> config.pucchOfSr(sr.id())
                                                .flatMap(pucch -> pucch.srResource(sr.id()))
                                                .orElseThrow()
                                                .priority()
                                        == 1);
            case SUBSLOTS -> pucchs.anyMatch(pucch -> pucch.subslotLength().isPresent());
            case CORESET_POOLS ->
                config.separateFeedback() || slot.pusch().stream().anyMatch(pusch -> pusch.coresetPoolIndex() == 1);
            case SIDELINK ->
                slot.harqAck().stream().anyMatch(ack -> ack.sidelinkPriority().isPresent());
            case PUCCH_REPETITION ->
                pucchs.anyMatch(pucch -> IntStream.range(0, 5)
                                .anyMatch(format -> pucch.formatConfig(format).nrofSlots() > 1)
                        || pucch.resources().stream()
                                .anyMatch(resource -> resource.repetitionSlots().orElse(1) > 1));
            case SIMULTANEOUS_PUSCH -> config.simultaneousPucchPusch() || config.simultaneousPucchPuschSamePriority();
            case INTERLACES ->
                Stream.concat(pucchs, config.sidelink().map(SidelinkConfig::pucch).stream())
                        .flatMap(pucch -> pucch.resources().stream())
                        .anyMatch(resource -> !resource.interlaces().isEmpty());
            case EXTENDED_CP ->
                config.extendedCp()
                        || channels(slot)
                                .anyMatch(channel -> channel.extendedCp().orElse(false));
            case ASSUMED_CSI_SIZES ->
                slot.csi().stream().anyMatch(report -> report.assumedSize().isPresent());
            case LTM_REPORTS -> slot.csi().stream().anyMatch(report -> report.id() >= CsiReportConfig.FIRST_LTM_ID);
            case SWITCHING_TIMES ->
                slot.pusch().stream().anyMatch(pusch -> pusch.bwpSwitch() || pusch.switchingGapUs() > 0);
            case CSI_RS_TIMES ->
                slot.pusch().stream().anyMatch(pusch -> pusch.csiRs().isPresent());
        };
    }

    private static Stream<Channel> channels(Slot slot) {
        Stream.Builder<Channel> channels = Stream.builder();
        Consumer<Pdcch> pdcchs = pdcch -> channels.add(new Channel(pdcch.slot(), pdcch.mu(), pdcch.extendedCp()));
        Consumer<LastSymbol> symbols = last -> channels.add(new Channel(last.slot(), last.mu(), last.extendedCp()));
        for (HarqAck ack : slot.harqAck()) {
            ack.releases().forEach(pdcchs);
            ack.psfch().ifPresent(symbols);
            for (Pdsch pdsch : ack.pdsch()) {
                channels.add(new Channel(pdsch.slot(), pdsch.mu(), pdsch.extendedCp()));
                pdsch.pdcch().ifPresent(pdcchs);
            }
        }
        for (Pusch pusch : slot.pusch()) {
            channels.add(new Channel(slot.slot(), OptionalInt.empty(), pusch.extendedCp()));
            pusch.pdcch().ifPresent(pdcchs);
            pusch.csiRs().ifPresent(symbols);
        }
        return channels.build();
    }

    private static boolean isNear(Channel channel, UeConfig config, Slot slot) {
        int subframes = (channel.slot() >> channel.mu().orElse(config.mu())) - (slot.slot() >> config.mu());
        return subframes >= Occasion.EARLIEST_SUBFRAME && subframes <= Occasion.LATEST_SUBFRAME;
    }
}
