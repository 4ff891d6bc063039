package dev.ucimux.scenario.internal.bind;

import dev.ucimux.model.CsiDelay;
import dev.ucimux.model.CsiReport;
import dev.ucimux.model.CsiSize;
import dev.ucimux.model.Grant;
import dev.ucimux.model.HarqAck;
import dev.ucimux.model.NominalRepetition;
import dev.ucimux.model.Pusch;
import dev.ucimux.model.Slot;
import dev.ucimux.model.SrOccasion;
import dev.ucimux.model.UeConfig;
import dev.ucimux.scenario.internal.tree.Field;
import dev.ucimux.scenario.internal.tree.Node;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/** Binds one entry of a scenario's {@code slots}. */
public final class SlotBinder {
    private static final List<String> SLOT_KEYS = List.of("slot", "timingAdvanceTc", "harqAck", "sr", "csi", "pusch");
    private static final List<String> HARQ_ACK_KEYS = List.of(
            "bits",
            "pri",
            "firstCce",
            "coresetCces",
            "sps",
            "priority",
            "pdsch",
            "releases",
            "subslot",
            "coresetPoolIndex",
            "values",
            "startedSlotsAgo",
            "sidelinkPriority",
            "psfch");
    private static final List<String> PUSCH_KEYS = List.of(
            "cell",
            "mu",
            "slot",
            "priority",
            "start",
            "length",
            "prbs",
            "dmrsSymbols",
            "qm",
            "codeRate",
            "layers",
            "tbs",
            "grant",
            "betaIndicator",
            "pdcch",
            "capability",
            "dmrsOnlyFirstSymbol",
            "cgUciBits",
            "utoUciBits",
            "csi",
            "csiDelay",
            "csiRs",
            "coresetPoolIndex",
            "extendedCp",
            "sameBandAsPucch",
            "ptrsSymbols",
            "ptrsSubcarriers",
            "tbSlots",
            "nominalRepetition",
            "codeBlocksSent",
            "bwpSwitch",
            "switchingGapUs",
            "firstAfterActivation");

    private SlotBinder() {}

    /** {@code cellAgrees} tells whether {@code config} also describes the PUSCH of a cell. */
    public static Slot bind(Field field, UeConfig config, IntPredicate cellAgrees) {
        field.only(SLOT_KEYS);
        Slot.Builder builder = Slot.builder()
                .slot(field.integer("slot"))
                .harqAck(field.list("harqAck", SlotBinder::harqAck))
                .sr(field.list("sr", SlotBinder::sr))
                .csi(field.list("csi", SlotBinder::report))
                .pusch(field.list("pusch", SlotBinder::pusch));
        field.optionalInteger("timingAdvanceTc").ifPresent(builder::timingAdvanceTc);
        Slot slot = ModelChecks.build(field, () -> {
            Slot built = builder.build();
            config.validate(built);
            return built;
        });
        for (int i = 0; i < slot.pusch().size(); i++) {
            if (!cellAgrees.test(slot.pusch().get(i).cell())) {
                throw Unsupported.refusal(
                        field.items("pusch").get(i), "a PUSCH on an SCell whose UCI settings differ from the SpCell's");
            }
        }
        return slot;
    }

    private static HarqAck harqAck(Field field) {
        field.only(HARQ_ACK_KEYS);
        OptionalInt pri = field.optionalInteger("pri");
        if (pri.isPresent() == field.flag("sps")) {
            throw field.error("needs either pri or sps: true" + (pri.isPresent() ? ", not both" : ""));
        }
        HarqAck.Builder harqAck = HarqAck.builder()
                .bits(field.integer("bits"))
                .pri(pri)
                .values(field.list("values", Field::integer))
                .sidelinkPriority(field.optionalInteger("sidelinkPriority"))
                .psfch(field.find("psfch").map(ReceptionBinder::lastSymbol))
                .firstCce(field.optionalInteger("firstCce"))
                .coresetCces(field.optionalInteger("coresetCces"))
                .pdsch(field.list("pdsch", ReceptionBinder::pdsch))
                .releases(field.list("releases", ReceptionBinder::pdcch));
        field.optionalInteger("priority").ifPresent(harqAck::priority);
        field.optionalInteger("subslot").ifPresent(harqAck::subslot);
        field.optionalInteger("coresetPoolIndex").ifPresent(harqAck::coresetPoolIndex);
        field.optionalInteger("startedSlotsAgo").ifPresent(harqAck::startedSlotsAgo);
        return ModelChecks.build(field, harqAck::build);
    }

    private static SrOccasion sr(Field field) {
        field.only(List.of("id", "positive", "startedSlotsAgo"));
        SrOccasion.Builder sr = SrOccasion.builder()
                .id(field.integer("id"))
                .positive(field.get("positive").bool());
        field.optionalInteger("startedSlotsAgo").ifPresent(sr::startedSlotsAgo);
        return ModelChecks.build(field, sr::build);
    }

    private static CsiReport report(Field field) {
        field.only(List.of("id", "part1Bits", "part2Bits", "assumedPart2Bits"));
        CsiReport.Builder report = CsiReport.builder()
                .id(field.integer("id"))
                .size(csiSize(field, "part2Bits"))
                .assumedSize(field.find("assumedPart2Bits").map(assumed -> csiSize(field, assumed.key())));
        return ModelChecks.build(field, report::build);
    }

    private static CsiSize puschReport(Field field) {
        field.only(List.of("part1Bits", "part2Bits"));
        return csiSize(field, "part2Bits");
    }

    private static CsiSize csiSize(Field field, String part2Key) {
        CsiSize.Builder size = CsiSize.builder().part1Bits(field.integer("part1Bits"));
        field.find(part2Key).ifPresent(part2 -> {
            if (!(part2.node() instanceof Node.Sequence)) {
                size.part2FirstBits(part2.integer());
                return;
            }
            List<IntConsumer> levels = List.of(size::part2SharedBits, size::part2FirstBits, size::part2SecondBits);
            List<Field> entries = part2.items();
            if (entries.isEmpty() || entries.size() > levels.size()) {
                throw part2.error("has " + entries.size() + " entries, not 1 to " + levels.size());
            }
            for (int i = 0; i < entries.size(); i++) {
                levels.get(i).accept(entries.get(i).integer());
            }
        });
        return ModelChecks.build(field, Map.of("part2Bits", field.find(part2Key).orElse(field)), size::build);
    }

    private static Pusch pusch(Field field) {
        field.only(PUSCH_KEYS);
        Pusch.Builder pusch = Pusch.builder()
                .mu(field.optionalInteger("mu"))
                .slot(field.optionalInteger("slot"))
                .start(field.integer("start"))
                .length(field.integer("length"))
                .prbs(field.integer("prbs"))
                .dmrsSymbols(symbols(field.get("dmrsSymbols")))
                .qm(field.integer("qm"))
                .codeRateX2048(field.get("codeRate").halves())
                .tbs(field.optionalInteger("tbs").orElse(0))
                .pdcch(field.find("pdcch").map(ReceptionBinder::pdcch))
                .capability(field.optionalInteger("capability"))
                .dmrsOnlyFirstSymbol(field.flag("dmrsOnlyFirstSymbol"))
                .extendedCp(field.find("extendedCp").map(Field::bool))
                .sameBandAsPucch(field.flag("sameBandAsPucch"))
                .nominalRepetition(field.find("nominalRepetition").map(SlotBinder::nominalRepetition))
                .codeBlocksSent(field.optionalInteger("codeBlocksSent"))
                .csiRs(field.find("csiRs").map(ReceptionBinder::lastSymbol))
                .bwpSwitch(field.flag("bwpSwitch"))
                .firstAfterActivation(field.flag("firstAfterActivation"))
                .csi(field.list("csi", SlotBinder::puschReport));
        field.optionalInteger("cell").ifPresent(pusch::cell);
        field.optionalInteger("layers").ifPresent(pusch::layers);
        field.optionalInteger("betaIndicator").ifPresent(pusch::betaIndicator);
        field.optionalInteger("cgUciBits").ifPresent(pusch::cgUciBits);
        field.optionalInteger("utoUciBits").ifPresent(pusch::utoUciBits);
        field.find("grant").ifPresent(grant -> pusch.grant(grant.oneOf(Grant.values(), Grant::code)));
        field.find("csiDelay").ifPresent(delay -> pusch.csiDelay(delay.oneOf(CsiDelay.values(), CsiDelay::code)));
        field.optionalInteger("priority").ifPresent(pusch::priority);
        field.optionalInteger("coresetPoolIndex").ifPresent(pusch::coresetPoolIndex);
        field.find("ptrsSymbols").ifPresent(list -> pusch.ptrsSymbols(symbols(list)));
        field.optionalInteger("ptrsSubcarriers").ifPresent(pusch::ptrsSubcarriers);
        field.optionalInteger("tbSlots").ifPresent(pusch::tbSlots);
        field.optionalInteger("switchingGapUs").ifPresent(pusch::switchingGapUs);
        return ModelChecks.build(field, pusch::build);
    }

    private static NominalRepetition nominalRepetition(Field field) {
        field.only(List.of("length", "dmrsSymbolCount", "ptrsSymbolCount"));
        NominalRepetition.Builder nominal = NominalRepetition.builder()
                .length(field.integer("length"))
                .dmrsSymbolCount(field.integer("dmrsSymbolCount"));
        field.optionalInteger("ptrsSymbolCount").ifPresent(nominal::ptrsSymbolCount);
        return ModelChecks.build(field, nominal::build);
    }

    private static Set<Integer> symbols(Field list) {
        Set<Integer> symbols = new LinkedHashSet<>();
        for (Field symbol : list.items()) {
            if (!symbols.add(symbol.integer())) {
                throw symbol.error(symbol.integer() + " is given twice");
            }
        }
        return symbols;
    }
}
