package dev.ucimux.sim.stimulus;

import dev.ucimux.model.CsiReport;
import dev.ucimux.model.CsiSize;
import dev.ucimux.model.HarqAck;
import dev.ucimux.model.Pdcch;
import dev.ucimux.model.Pdsch;
import dev.ucimux.model.Pusch;
import dev.ucimux.model.Slot;
import dev.ucimux.model.SrOccasion;
import dev.ucimux.model.SrResource;
import dev.ucimux.model.UeConfig;
import java.util.List;

/** A slot of {@link Mix#TYPICAL}, as far as the configuration and the limits allow. */
final class TypicalSlot {
    /** The slots of 1,024 frames at 30 kHz. */
    private static final int SLOTS = 20_480;

    private TypicalSlot() {}

    static Slot draw(Choices choices, UeConfig config, Limits limits) {
        // Enough slots for the processing times, which are constant in time from 120 kHz up.
        int gap = 4 << Math.max(0, config.mu() - 3);
        int number = gap + 4 + choices.below(SLOTS);
        Slot.Builder slot = Slot.builder().slot(number).timingAdvanceTc(1024 * choices.below(32));

        int symbols = config.extendedCp() ? 12 : 14;
        int pdschs = choices.between(1, 4);
        HarqAck.Builder harqAck = Indicators.withPri(choices, config.pucch()).bits(pdschs);
        for (int i = 0; i < Math.min(pdschs, limits.receptions()); i++) {
            int received = number - gap - i;
            harqAck.addPdsch(Pdsch.builder()
                    .slot(received)
                    .start(2)
                    .length(symbols - 2)
                    .pdcch(pdcch(received))
                    .build());
        }
        slot.addHarqAck(harqAck.build());

        List<SrResource> srs = config.pucch().srResources();
        if (choices.oneIn(2) && !srs.isEmpty() && limits.srs() > 0) {
            slot.addSr(SrOccasion.builder()
                    .id(choices.oneOf(srs).id())
                    .positive(choices.oneIn(5))
                    .build());
        }
        if (choices.oneIn(3) && !config.csiReports().isEmpty() && limits.csiReports() > 0) {
            CsiSize size = CsiSize.builder().part1Bits(choices.between(4, 11)).build();
            slot.addCsi(CsiReport.builder()
                    .id(choices.oneOf(config.csiReports()).id())
                    .size(size)
                    .build());
        }
        if (choices.oneIn(3) && limits.puschs() > 0) {
            slot.addPusch(pusch(choices, symbols, pdcch(number - gap)));
        }
        return slot.build();
    }

    private static Pusch pusch(Choices choices, int symbols, Pdcch pdcch) {
        int prbs = choices.between(4, 273);
        int qm = choices.oneOf(2, 4, 6, 8);
        int codeRateX2048 = 2 * choices.between(120, 948);
        return Pusch.builder()
                .start(0)
                .length(symbols)
                .prbs(prbs)
                .addDmrsSymbols(2, 11)
                .qm(qm)
                .codeRateX2048(codeRateX2048)
                .tbs(CornerPusch.plausibleTbs(12L * 12 * prbs * qm, codeRateX2048))
                .pdcch(pdcch)
                .build();
    }

    private static Pdcch pdcch(int slot) {
        return Pdcch.builder().slot(slot).start(0).length(2).build();
    }
}
