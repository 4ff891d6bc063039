package dev.ucimux.scenario.internal.bind;

import dev.ucimux.model.CsiDelay;
import dev.ucimux.model.CsiReport;
import dev.ucimux.model.CsiSize;
import dev.ucimux.model.Grant;
import dev.ucimux.model.HarqAck;
import dev.ucimux.model.Pdcch;
import dev.ucimux.model.Pdsch;
import dev.ucimux.model.Pusch;
import dev.ucimux.model.Slot;
import dev.ucimux.model.SrOccasion;
import dev.ucimux.model.UeConfig;
import dev.ucimux.scenario.internal.tree.Field;
import dev.ucimux.scenario.internal.tree.Node;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/** Binds one entry of a scenario's {@code slots}. */
public final class SlotBinder {
    private static final List<String> SLOT_KEYS = List.of("slot", "timingAdvanceTc", "harqAck", "sr", "csi", "pusch");
    private static final List<String> HARQ_ACK_KEYS =
            List.of("bits", "pri", "firstCce", "coresetCces", "sps", "priority", "pdsch", "releases");
    private static final List<String> PDSCH_KEYS = List.of(
            "slot", "start", "length", "mu", "mappingType", "capability", "additionalDmrs", "dmrsOnSymbol12", "pdcch");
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
            "csiDelay");

    private SlotBinder() {}

    /** {@code cellAgrees} tells whether {@code config} also describes the PUSCH of a cell. */
    public static Slot bind(Field field, UeConfig config, IntPredicate cellAgrees) {
        field.only(SLOT_KEYS);
        List<Field> codebooks = field.items("harqAck");
        if (codebooks.size() > 1) {
            throw Unsupported.refusal(codebooks.get(1), "a second HARQ-ACK codebook in a slot");
        }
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

    private static void lowPriorityOnly(Field field) {
        field.find("priority").ifPresent(priority -> {
            if (priority.integer() == 1) {
                throw Unsupported.refusal(priority, "priority 1");
            }
            if (priority.integer() != 0) {
                throw priority.error(priority.integer() + " is outside 0..1");
            }
        });
    }

    private static HarqAck harqAck(Field field) {
        field.only(HARQ_ACK_KEYS);
        lowPriorityOnly(field);
        OptionalInt pri = field.optionalInteger("pri");
        if (pri.isPresent() == field.flag("sps")) {
            throw field.error("needs either pri or sps: true" + (pri.isPresent() ? ", not both" : ""));
        }
        HarqAck.Builder harqAck = HarqAck.builder()
                .bits(field.integer("bits"))
                .pri(pri)
                .firstCce(field.optionalInteger("firstCce"))
                .coresetCces(field.optionalInteger("coresetCces"))
                .pdsch(field.list("pdsch", SlotBinder::pdsch))
                .releases(field.list("releases", SlotBinder::pdcch));
        return ModelChecks.build(field, harqAck::build);
    }

    private static Pdsch pdsch(Field field) {
        field.only(PDSCH_KEYS);
        Pdsch.Builder pdsch = Pdsch.builder()
                .slot(field.integer("slot"))
                .start(field.integer("start"))
                .length(field.integer("length"))
                .mu(field.optionalInteger("mu"))
                .capability(field.optionalInteger("capability"))
                .additionalDmrs(field.find("additionalDmrs").map(Field::bool))
                .dmrsOnSymbol12(field.flag("dmrsOnSymbol12"))
                .pdcch(field.find("pdcch").map(SlotBinder::pdcch));
        field.find("mappingType")
                .ifPresent(type -> pdsch.mappingTypeB(
                        type.oneOf(List.of("A", "B", "typeA", "typeB")).endsWith("B")));
        return ModelChecks.build(field, pdsch::build);
    }

    private static Pdcch pdcch(Field field) {
        field.only(List.of("slot", "start", "length", "mu"));
        Pdcch.Builder pdcch = Pdcch.builder()
                .slot(field.integer("slot"))
                .start(field.integer("start"))
                .length(field.integer("length"))
                .mu(field.optionalInteger("mu"));
        return ModelChecks.build(field, pdcch::build);
    }

    private static SrOccasion sr(Field field) {
        field.only(List.of("id", "positive"));
        SrOccasion.Builder sr = SrOccasion.builder()
                .id(field.integer("id"))
                .positive(field.get("positive").bool());
        return ModelChecks.build(field, sr::build);
    }

    private static CsiReport report(Field field) {
        field.only(List.of("id", "part1Bits", "part2Bits"));
        return ModelChecks.build(
                field, CsiReport.builder().id(field.integer("id")).size(csiSize(field))::build);
    }

    private static CsiSize puschReport(Field field) {
        field.only(List.of("part1Bits", "part2Bits"));
        return csiSize(field);
    }

    private static CsiSize csiSize(Field field) {
        CsiSize.Builder size = CsiSize.builder().part1Bits(field.integer("part1Bits"));
        field.find("part2Bits").ifPresent(part2 -> {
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
        return ModelChecks.build(field, size::build);
    }

    private static Pusch pusch(Field field) {
        field.only(PUSCH_KEYS);
        lowPriorityOnly(field);
        Pusch.Builder pusch = Pusch.builder()
                .mu(field.optionalInteger("mu"))
                .slot(field.optionalInteger("slot"))
                .start(field.integer("start"))
                .length(field.integer("length"))
                .prbs(field.integer("prbs"))
                .dmrsSymbols(dmrsSymbols(field.get("dmrsSymbols")))
                .qm(field.integer("qm"))
                .codeRateX2048(field.get("codeRate").halves())
                .tbs(field.optionalInteger("tbs").orElse(0))
                .pdcch(field.find("pdcch").map(SlotBinder::pdcch))
                .capability(field.optionalInteger("capability"))
                .dmrsOnlyFirstSymbol(field.flag("dmrsOnlyFirstSymbol"))
                .csi(field.list("csi", SlotBinder::puschReport));
        field.optionalInteger("cell").ifPresent(pusch::cell);
        field.optionalInteger("layers").ifPresent(pusch::layers);
        field.optionalInteger("betaIndicator").ifPresent(pusch::betaIndicator);
        field.optionalInteger("cgUciBits").ifPresent(pusch::cgUciBits);
        field.optionalInteger("utoUciBits").ifPresent(pusch::utoUciBits);
        field.find("grant").ifPresent(grant -> pusch.grant(grant.oneOf(Grant.values(), Grant::code)));
        field.find("csiDelay").ifPresent(delay -> {
            if (delay.is("z3")) {
                throw Unsupported.refusal(delay, "the delay Z3 of beam reports");
            }
            pusch.csiDelay(delay.oneOf(CsiDelay.values(), CsiDelay::code));
        });
        return ModelChecks.build(field, pusch::build);
    }

    private static Set<Integer> dmrsSymbols(Field list) {
        Set<Integer> symbols = new LinkedHashSet<>();
        for (Field symbol : list.items()) {
            if (!symbols.add(symbol.integer())) {
                throw symbol.error(symbol.integer() + " is given twice");
            }
        }
        return symbols;
    }
}
