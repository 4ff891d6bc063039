package dev.ucimux.scenario.internal.write;

import dev.ucimux.model.CsiDelay;
import dev.ucimux.model.CsiSize;
import dev.ucimux.model.HarqAck;
import dev.ucimux.model.Pdcch;
import dev.ucimux.model.Pdsch;
import dev.ucimux.model.Pusch;
import dev.ucimux.model.Slot;
import java.util.List;
import java.util.OptionalInt;

/** Writes the fields of a scenario's slot, leaving out defaults. */
public final class SlotJson {
    private final JsonOutput json;

    public SlotJson(JsonOutput json) {
        this.json = json;
    }

    public void write(Slot slot) {
        json.put("slot", slot.slot());
        json.putUnless("timingAdvanceTc", slot.timingAdvanceTc(), 0);
        json.objectsIfAny("harqAck", slot.harqAck(), this::harqAck);
        json.objectsIfAny("sr", slot.sr(), sr -> {
            json.put("id", sr.id());
            json.put("positive", sr.positive());
        });
        json.objectsIfAny("csi", slot.csi(), report -> {
            json.put("id", report.id());
            csiSize(report.size());
        });
        json.objectsIfAny("pusch", slot.pusch(), this::pusch);
    }

    private void harqAck(HarqAck harqAck) {
        json.put("bits", harqAck.bits());
        json.putIfPresent("pri", harqAck.pri());
        json.putIfTrue("sps", harqAck.pri().isEmpty());
        json.putIfPresent("firstCce", harqAck.firstCce());
        json.putIfPresent("coresetCces", harqAck.coresetCces());
        json.objectsIfAny("pdsch", harqAck.pdsch(), this::pdsch);
        json.objectsIfAny("releases", harqAck.releases(), this::pdcch);
    }

    private void pdsch(Pdsch pdsch) {
        json.put("slot", pdsch.slot());
        symbols(pdsch.start(), pdsch.length(), pdsch.mu());
        json.putIf(pdsch.mappingTypeB(), "mappingType", "B");
        json.putIfPresent("capability", pdsch.capability());
        pdsch.additionalDmrs().ifPresent(additional -> json.put("additionalDmrs", additional));
        json.putIfTrue("dmrsOnSymbol12", pdsch.dmrsOnSymbol12());
        pdsch.pdcch().ifPresent(pdcch -> json.object("pdcch", () -> pdcch(pdcch)));
    }

    private void pdcch(Pdcch pdcch) {
        json.put("slot", pdcch.slot());
        symbols(pdcch.start(), pdcch.length(), pdcch.mu());
    }

    private void pusch(Pusch pusch) {
        json.putUnless("cell", pusch.cell(), 0);
        json.putIfPresent("slot", pusch.slot());
        symbols(pusch.start(), pusch.length(), pusch.mu());
        json.put("prbs", pusch.prbs());
        json.numbers("dmrsSymbols", pusch.dmrsSymbols());
        json.put("qm", pusch.qm());
        json.put("codeRate", Decimals.exact(pusch.codeRateX2048(), 2));
        json.putUnless("layers", pusch.layers(), 1);
        json.put("tbs", pusch.tbs());
        json.put("grant", pusch.grant().code());
        json.putUnless("betaIndicator", pusch.betaIndicator(), 0);
        pusch.pdcch().ifPresent(pdcch -> json.object("pdcch", () -> pdcch(pdcch)));
        json.putIfPresent("capability", pusch.capability());
        json.putIfTrue("dmrsOnlyFirstSymbol", pusch.dmrsOnlyFirstSymbol());
        json.putUnless("cgUciBits", pusch.cgUciBits(), 0);
        json.putUnless("utoUciBits", pusch.utoUciBits(), 0);
        json.objectsIfAny("csi", pusch.csi(), this::csiSize);
        json.putIf(pusch.csiDelay() != CsiDelay.Z1, "csiDelay", pusch.csiDelay().code());
    }

    private void symbols(int start, int length, OptionalInt mu) {
        json.put("start", start);
        json.put("length", length);
        json.putIfPresent("mu", mu);
    }

    private void csiSize(CsiSize size) {
        json.put("part1Bits", size.part1Bits());
        if (size.part2Bits() == size.part2FirstBits()) {
            json.putUnless("part2Bits", size.part2Bits(), 0);
        } else {
            json.numbers("part2Bits", List.of(size.part2SharedBits(), size.part2FirstBits(), size.part2SecondBits()));
        }
    }
}
