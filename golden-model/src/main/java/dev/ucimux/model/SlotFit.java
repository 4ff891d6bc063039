package dev.ucimux.model;

import static dev.ucimux.model.Checks.at;
import static dev.ucimux.model.Checks.range;
import static dev.ucimux.model.Checks.require;

import dev.ucimux.internal.tables.ProcessingTimes;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Whether a slot suits a configuration, named as in a scenario. */
final class SlotFit {
    private SlotFit() {}

    static void check(UeConfig config, Slot slot) {
        for (int i = 0; i < slot.harqAck().size(); i++) {
            codebook(config, slot.harqAck(), i);
        }
        for (int i = 0; i < slot.sr().size(); i++) {
            int id = slot.sr().get(i).id();
            if (config.pucchOfSr(id).isEmpty()) {
                throw new InvalidInputException(at("sr", i) + ".id", "no SR resource " + id + " is configured");
            }
        }
        for (int i = 0; i < slot.csi().size(); i++) {
            int id = slot.csi().get(i).id();
            if (config.csiReport(id).isEmpty()) {
                throw new InvalidInputException(
                        at("csi", i) + ".id", "no CSI report " + id + " is configured on PUCCH");
            }
        }
        for (int i = 0; i < slot.pusch().size(); i++) {
            Pusch pusch = slot.pusch().get(i);
            within("pusch", i, () -> {
                puschSlot(config.mu(), slot.slot(), pusch);
                puschOffsets(config, pusch);
                cyclicPrefix(config, "", pusch.mu(), pusch.extendedCp(), pusch.start() + pusch.length());
                pusch.pdcch().ifPresent(pdcch -> cyclicPrefix(config, "pdcch.", pdcch));
                pusch.csiRs().ifPresent(last -> cyclicPrefix(config, "csiRs.", last));
            });
        }
    }

    private static void codebook(UeConfig config, List<HarqAck> all, int index) {
        HarqAck harqAck = all.get(index);
        boolean sidelink = harqAck.sidelinkPriority().isPresent();
        if (sidelink && config.sidelink().isEmpty()) {
            throw new InvalidInputException(at("harqAck", index) + ".sidelinkPriority", "needs sl-PUCCH-Config");
        }
        PucchConfig pucch = sidelink ? config.sidelink().orElseThrow().pucch() : config.pucchOf(harqAck.priority());
        boolean lacksCce = harqAck.pri().isPresent()
                && harqAck.bits() <= 2
                && harqAck.firstCce().isEmpty();
        if (lacksCce
                && pucch.resourceSet(0)
                        .filter(set -> set.resources().size() > 8)
                        .isPresent()) {
            throw new InvalidInputException(
                    at("harqAck", index), "set 0 has over 8 resources: give firstCce and coresetCces");
        }
        for (int i = 0; i < index; i++) {
            if (sameCodebook(config, all.get(i), harqAck)) {
                throw new InvalidInputException(
                        at("harqAck", index),
                        "is the same codebook as " + at("harqAck", i) + ": they must differ in priority or subslot,"
                                + " or in coresetPoolIndex with separate feedback");
            }
        }
        within("harqAck", index, () -> {
            int symbols = Checks.symbolsPerSlot(config.extendedCp());
            range(
                    "subslot",
                    harqAck.subslot(),
                    0,
                    symbols / pucch.subslotLength().orElse(symbols) - 1);
            require(!config.separateFeedback() || harqAck.priority() == 0, "priority", "is 0 with separate feedback");
            receptions(config, harqAck);
        });
    }

    private static boolean sameCodebook(UeConfig config, HarqAck a, HarqAck b) {
        return a.sidelinkPriority().isPresent() == b.sidelinkPriority().isPresent()
                && a.priority() == b.priority()
                && a.subslot() == b.subslot()
                && (!config.separateFeedback() || a.coresetPoolIndex() == b.coresetPoolIndex());
    }

    private static void receptions(UeConfig config, HarqAck harqAck) {
        for (int i = 0; i < harqAck.pdsch().size(); i++) {
            Pdsch pdsch = harqAck.pdsch().get(i);
            within("pdsch", i, () -> {
                cyclicPrefix(config, "", pdsch.mu(), pdsch.extendedCp(), pdsch.start() + pdsch.length());
                pdsch.pdcch().ifPresent(pdcch -> cyclicPrefix(config, "pdcch.", pdcch));
            });
        }
        for (int i = 0; i < harqAck.releases().size(); i++) {
            Pdcch release = harqAck.releases().get(i);
            within("releases", i, () -> cyclicPrefix(config, "", release));
        }
        harqAck.psfch().ifPresent(last -> {
            range("psfch.mu", last.mu().orElse(config.mu()), 0, ProcessingTimes.LAST_SIDELINK_MU);
            cyclicPrefix(config, "psfch.", last);
        });
    }

    private static void cyclicPrefix(UeConfig config, String path, Pdcch pdcch) {
        cyclicPrefix(config, path, pdcch.mu(), pdcch.extendedCp(), pdcch.start() + pdcch.length());
    }

    private static void cyclicPrefix(UeConfig config, String path, LastSymbol last) {
        cyclicPrefix(config, path, last.mu(), last.extendedCp(), last.symbol() + 1);
    }

    private static void cyclicPrefix(UeConfig config, String path, OptionalInt mu, Optional<Boolean> given, int end) {
        boolean at60kHz = mu.orElse(config.mu()) == 2;
        if (given.orElse(at60kHz && config.extendedCp())) {
            require(at60kHz, path + "extendedCp", "needs mu 2");
            require(end <= Checks.symbolsPerSlot(true), path + "extendedCp", "leaves a slot only 12 symbols");
        }
    }

    private static void within(String list, int index, Runnable checks) {
        try {
            checks.run();
        } catch (InvalidInputException e) {
            throw new InvalidInputException(at(list, index) + "." + e.field(), e.problem());
        }
    }

    private static void puschSlot(int pucchMu, int pucchSlot, Pusch pusch) {
        int finer = pusch.mu().orElse(pucchMu) - pucchMu;
        if (pusch.slot().isEmpty()) {
            require(finer <= 0, "slot", "is needed when mu is larger than the PUCCH's");
            return;
        }
        int slot = pusch.slot().getAsInt();
        if (finer > 0 ? slot >> finer != pucchSlot : slot != pucchSlot >> -finer) {
            throw new InvalidInputException("slot", slot + " shares no time with PUCCH slot " + pucchSlot);
        }
    }

    private static void puschOffsets(UeConfig config, Pusch pusch) {
        indicator(pusch, config.uciOnPuschOf(pusch.grant(), pusch.priority()).betaOffsets());
        indicator(pusch, config.crossPriorityOffsetsOf(pusch.grant(), pusch.priority()));
        ConfiguredGrantConfig grant = config.configuredGrantOf(pusch.priority());
        require(
                pusch.cgUciBits() == 0 || grant.betaOffsetCgUci().isPresent(),
                "cgUciBits",
                "configuredGrantConfig has no betaOffsetCG-UCI");
        require(
                pusch.utoUciBits() == 0 || grant.betaOffsetUtoUci().isPresent(),
                "utoUciBits",
                "configuredGrantConfig has no betaOffsetUTO-UCI");
    }

    private static void indicator(Pusch pusch, List<?> offsets) {
        if (offsets.size() > 1) {
            range("betaIndicator", pusch.betaIndicator(), 0, offsets.size() - 1);
        }
    }
}
