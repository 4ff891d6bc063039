package dev.ucimux.reference;

import dev.ucimux.model.Grant;
import dev.ucimux.model.Pdcch;
import dev.ucimux.model.Pusch;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A PUSCH with its place in time.
 *
 * @param index in the slot's list
 */
record PlacedPusch(int index, Pusch pusch, int mu, Span span) {
    static List<PlacedPusch> all(SlotContext context) {
        List<PlacedPusch> placed = new ArrayList<>();
        for (Pusch pusch : context.slot().pusch()) {
            int mu = context.mu(pusch.mu());
            int slot = pusch.slot()
                    .orElseGet(() -> context.slot().slot() >> (context.config().mu() - mu));
            placed.add(new PlacedPusch(placed.size(), pusch, mu, Span.of(mu, slot, pusch.start(), pusch.length())));
        }
        return placed;
    }

    boolean scheduledByDci() {
        return switch (pusch.grant()) {
            case DCI_0_0, DCI_0_1, DCI_0_2, DCI_0_3 -> true;
            case CONFIGURED_TYPE_1, CONFIGURED_TYPE_2, SP_CSI, MSG3 -> false;
        };
    }

    /** A retransmission of Msg3 has one too. The PDCCH that activated a grant schedules no single PUSCH. */
    Optional<Pdcch> schedulingPdcch() {
        return scheduledByDci() || pusch.grant() == Grant.MSG3 ? pusch.pdcch() : Optional.empty();
    }

    boolean hasUlSch() {
        return pusch.tbs() > 0;
    }

    boolean hasOwnReports() {
        return !pusch.csi().isEmpty();
    }

    boolean hasAperiodicCsi() {
        return hasOwnReports() && pusch.grant() != Grant.SP_CSI;
    }

    @Override
    public String toString() {
        return "PUSCH " + index;
    }
}
