package dev.ucimux.model;

import static dev.ucimux.model.Checks.SYMBOLS;
import static dev.ucimux.model.Checks.at;
import static dev.ucimux.model.Checks.oneOf;
import static dev.ucimux.model.Checks.range;
import static dev.ucimux.model.Checks.require;

import dev.ucimux.internal.tables.UciSizes;

/** The ranges of a slot's values, and their agreement with a configuration, named as in a scenario. */
final class SlotChecks {
    /** 275 PRBs of 156 REs, with 4 layers of 256QAM at the highest code rate (TS 38.214 6.1.4.2). */
    private static final int MAX_TBS = 1_277_992;

    private SlotChecks() {}

    static void check(Slot slot) {
        range("slot", slot.slot(), 0, Integer.MAX_VALUE);
        range("timingAdvanceTc", slot.timingAdvanceTc(), 0, Integer.MAX_VALUE);
        Checks.size("harqAck", slot.harqAck(), 0, 1);
        Checks.uniqueIds("sr", "id", slot.sr(), SrOccasion::id);
        Checks.uniqueIds("csi", "id", slot.csi(), CsiReport::id);
    }

    static void check(HarqAck harqAck) {
        range("bits", harqAck.bits(), 1, UciSizes.MAX_BITS);
        harqAck.pri().ifPresent(pri -> range("pri", pri, 0, 7));
        require(
                harqAck.firstCce().isPresent() == harqAck.coresetCces().isPresent(),
                harqAck.firstCce().isPresent() ? "firstCce" : "coresetCces",
                "firstCce and coresetCces go together");
        harqAck.coresetCces().ifPresent(cces -> {
            range("coresetCces", cces, 1, 135);
            range("firstCce", harqAck.firstCce().orElseThrow(), 0, cces - 1);
        });
        if (harqAck.pri().isEmpty()) {
            String problem = "HARQ-ACK that answers a DCI needs that DCI's pri, and is not sps";
            require(harqAck.releases().isEmpty(), "releases", problem);
            require(harqAck.pdsch().stream().allMatch(pdsch -> pdsch.pdcch().isEmpty()), "pdsch", problem);
        }
    }

    static void check(Pdcch pdcch) {
        range("slot", pdcch.slot(), 0, Integer.MAX_VALUE);
        symbols(pdcch.start(), pdcch.length(), 1, 3);
        pdcch.mu().ifPresent(mu -> Checks.numerology("mu", mu));
    }

    static void check(Pdsch pdsch) {
        range("slot", pdsch.slot(), 0, Integer.MAX_VALUE);
        symbols(pdsch.start(), pdsch.length(), 2, SYMBOLS);
        pdsch.mu().ifPresent(mu -> Checks.numerology("mu", mu));
        pdsch.capability().ifPresent(capability -> range("capability", capability, 1, 2));
    }

    static void check(SrOccasion sr) {
        range("id", sr.id(), 1, 8);
    }

    static void check(CsiReport report) {
        range("id", report.id(), 0, 47);
    }

    static void check(CsiSize size) {
        range("part1Bits", size.part1Bits(), 1, UciSizes.MAX_BITS);
        range("part2Bits", size.part2SharedBits(), 0, UciSizes.MAX_BITS);
        range("part2Bits", size.part2FirstBits(), 0, UciSizes.MAX_BITS);
        range("part2Bits", size.part2SecondBits(), 0, UciSizes.MAX_BITS);
        range("part2Bits", size.part2Bits(), 0, UciSizes.MAX_BITS);
    }

    static void check(Pusch pusch) {
        range("cell", pusch.cell(), 0, 31);
        pusch.mu().ifPresent(mu -> Checks.numerology("mu", mu));
        symbols(pusch.start(), pusch.length(), 1, SYMBOLS);
        range("prbs", pusch.prbs(), 1, 275);
        require(!pusch.dmrsSymbols().isEmpty(), "dmrsSymbols", "needs at least one symbol");
        for (int symbol : pusch.dmrsSymbols()) {
            range("dmrsSymbols", symbol, pusch.start(), pusch.start() + pusch.length() - 1);
        }
        oneOf("qm", pusch.qm(), 1, 2, 4, 6, 8);
        require(
                pusch.codeRateX2048() > 0 && pusch.codeRateX2048() < 2048,
                "codeRate",
                "must be above 0 and below 1024");
        range("layers", pusch.layers(), 1, 4);
        range("tbs", pusch.tbs(), 0, MAX_TBS);
        range("betaIndicator", pusch.betaIndicator(), 0, 3);
        pusch.capability().ifPresent(capability -> range("capability", capability, 1, 2));
        Checks.size("csi", pusch.csi(), 0, 16);
        grant(pusch);
    }

    private static void grant(Pusch pusch) {
        boolean configured = pusch.grant() == Grant.CONFIGURED_TYPE_1 || pusch.grant() == Grant.CONFIGURED_TYPE_2;
        range("cgUciBits", pusch.cgUciBits(), 0, 63);
        range("utoUciBits", pusch.utoUciBits(), 0, 8);
        require(configured || pusch.cgUciBits() == 0, "cgUciBits", "only a configured grant carries CG-UCI");
        require(configured || pusch.utoUciBits() == 0, "utoUciBits", "only a configured grant carries UTO-UCI");
        require(pusch.cgUciBits() == 0 || pusch.utoUciBits() == 0, "utoUciBits", "cannot go with cgUciBits");
        require(pusch.tbs() > 0 || !pusch.csi().isEmpty(), "tbs", "a PUSCH without UL-SCH needs csi of its own");
        require(!configured || pusch.tbs() > 0, "tbs", "a configured grant carries UL-SCH");
        require(pusch.grant() != Grant.MSG3 || pusch.csi().isEmpty(), "csi", "Msg3 carries no UCI");
    }

    private static void symbols(int start, int length, int shortest, int longest) {
        range("start", start, 0, SYMBOLS - 1);
        range("length", length, shortest, longest);
        Checks.withinSlot("length", start, length);
    }

    static void against(UeConfig config, Slot slot) {
        boolean needsCce = config.pucch()
                .resourceSet(0)
                .map(set -> set.resources().size() > 8)
                .orElse(false);
        for (int i = 0; i < slot.harqAck().size(); i++) {
            HarqAck harqAck = slot.harqAck().get(i);
            if (needsCce
                    && harqAck.pri().isPresent()
                    && harqAck.bits() <= 2
                    && harqAck.firstCce().isEmpty()) {
                throw new InvalidInputException(
                        at("harqAck", i), "set 0 has over 8 resources: give firstCce and coresetCces");
            }
        }
        for (int i = 0; i < slot.sr().size(); i++) {
            int id = slot.sr().get(i).id();
            if (config.pucch().srResource(id).isEmpty()) {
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
            try {
                puschSlot(config.mu(), slot.slot(), slot.pusch().get(i));
                puschOffsets(config, slot.pusch().get(i));
            } catch (InvalidInputException e) {
                throw new InvalidInputException(at("pusch", i) + "." + e.field(), e.problem());
            }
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
        UciOnPusch uci = pusch.grant() == Grant.DCI_0_2 ? config.uciOnPuschDci02() : config.uciOnPusch();
        if (uci.betaOffsets().size() > 1) {
            range("betaIndicator", pusch.betaIndicator(), 0, uci.betaOffsets().size() - 1);
        }
        ConfiguredGrantConfig grant = config.configuredGrant();
        require(
                pusch.cgUciBits() == 0 || grant.betaOffsetCgUci().isPresent(),
                "cgUciBits",
                "configuredGrantConfig has no betaOffsetCG-UCI");
        require(
                pusch.utoUciBits() == 0 || grant.betaOffsetUtoUci().isPresent(),
                "utoUciBits",
                "configuredGrantConfig has no betaOffsetUTO-UCI");
    }
}
