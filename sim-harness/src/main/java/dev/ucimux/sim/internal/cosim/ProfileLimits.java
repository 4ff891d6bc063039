package dev.ucimux.sim.internal.cosim;

import dev.ucimux.internal.records.Occasion;
import dev.ucimux.internal.records.SlotRequest;
import dev.ucimux.kernel.Profile;
import dev.ucimux.model.CsiSize;
import dev.ucimux.model.HarqAck;
import dev.ucimux.model.Pdcch;
import dev.ucimux.model.Pusch;
import dev.ucimux.model.Reason;
import dev.ucimux.model.Slot;
import dev.ucimux.model.UeConfig;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Says when a slot must be over-limit. The reference has no limits, and the kernel must not judge its own. */
final class ProfileLimits {
    private ProfileLimits() {}

    static Optional<Reason> exceeded(Profile profile, UeConfig config, Slot slot) {
        int receptions = slot.harqAck().stream()
                .mapToInt(ack -> ack.pdsch().size() + ack.releases().size())
                .sum();
        if (slot.sr().size() > profile.srs()) {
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
                && pdcchs(slot).allMatch(pdcch -> isNear(pdcch.slot(), pdcch.mu(), config, slot))
                && slot.harqAck().stream()
                        .flatMap(ack -> ack.pdsch().stream())
                        .allMatch(pdsch -> isNear(pdsch.slot(), pdsch.mu(), config, slot));
        return fits ? Optional.empty() : Optional.of(Reason.RECORD_LIMIT);
    }

    private static long levels(Pusch pusch) {
        return (pusch.csi().stream().mapToInt(CsiSize::part2SharedBits).sum() > 0 ? 1 : 0)
                + pusch.csi().stream().filter(size -> size.part2FirstBits() > 0).count()
                + pusch.csi().stream()
                        .filter(size -> size.part2SecondBits() > 0)
                        .count();
    }

    private static Stream<Pdcch> pdcchs(Slot slot) {
        return Stream.concat(
                slot.harqAck().stream().flatMap(ProfileLimits::pdcchs),
                slot.pusch().stream().flatMap(pusch -> pusch.pdcch().stream()));
    }

    private static Stream<Pdcch> pdcchs(HarqAck ack) {
        return Stream.concat(ack.releases().stream(), ack.pdsch().stream().flatMap(pdsch -> pdsch.pdcch().stream()));
    }

    private static boolean isNear(int number, OptionalInt mu, UeConfig config, Slot slot) {
        int subframes = (number >> mu.orElse(config.mu())) - (slot.slot() >> config.mu());
        return subframes >= Occasion.EARLIEST_SUBFRAME && subframes <= Occasion.LATEST_SUBFRAME;
    }
}
