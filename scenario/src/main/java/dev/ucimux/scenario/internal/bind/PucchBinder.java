package dev.ucimux.scenario.internal.bind;

import dev.ucimux.model.PucchConfig;
import dev.ucimux.model.PucchFormatConfig;
import dev.ucimux.model.PucchResource;
import dev.ucimux.model.PucchResourceSet;
import dev.ucimux.model.SpsPucchAn;
import dev.ucimux.model.SrResource;
import dev.ucimux.scenario.internal.rrc.ExtensionLists;
import dev.ucimux.scenario.internal.tree.Enumerated;
import dev.ucimux.scenario.internal.tree.Field;
import dev.ucimux.scenario.internal.tree.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Binds PUCCH-Config. */
final class PucchBinder {
    private static final List<String> FORMATS = List.of("format0", "format1", "format2", "format3", "format4");
    private static final String RESOURCE_EXTENSION = "resourceToAddModListExt";
    private static final String SR_EXTENSION = "schedulingRequestResourceToAddModListExt";

    private PucchBinder() {}

    static PucchConfig bind(Field written) {
        RrcKeys.screen(
                written,
                Unsupported.IN_PUCCH_CONFIG,
                "resourceSetToAddModList",
                "resourceToAddModList",
                RESOURCE_EXTENSION,
                "format0",
                "format1",
                "format2",
                "format3",
                "format4",
                "schedulingRequestResourceToAddModList",
                SR_EXTENSION,
                "multi-CSI-PUCCH-ResourceList",
                "sps-PUCCH-AN-List");
        Node folded = ExtensionLists.fold(written.node());
        Field pucch = Field.rrcRoot(Node.choice(folded.place(), written.key(), folded))
                .get(written.key());
        List<PucchFormatConfig> formats = FORMATS.stream()
                .map(key -> pucch.find(key)
                        .map(PucchBinder::formatConfig)
                        .orElse(PucchFormatConfig.builder().build()))
                .toList();
        PucchConfig.Builder config = PucchConfig.builder()
                .resources(pucch.list("resourceToAddModList", PucchBinder::resource))
                .resourceSets(pucch.list("resourceSetToAddModList", PucchBinder::resourceSet))
                .format2(formats.get(2))
                .format3(formats.get(3))
                .format4(formats.get(4))
                .srResources(pucch.list("schedulingRequestResourceToAddModList", PucchBinder::sr))
                .multiCsiResources(pucch.list("multi-CSI-PUCCH-ResourceList", Field::integer))
                .spsPucchAnList(pucch.list("sps-PUCCH-AN-List", PucchBinder::spsEntry));
        return ModelChecks.build(pucch, config::build);
    }

    private static PucchFormatConfig formatConfig(Field format) {
        RrcKeys.screen(
                format,
                Unsupported.IN_FORMAT_CONFIG,
                "maxCodeRate",
                "additionalDMRS",
                "pi2BPSK",
                "simultaneousHARQ-ACK-CSI");
        PucchFormatConfig.Builder config = PucchFormatConfig.builder()
                .additionalDmrs(format.flag("additionalDMRS"))
                .pi2Bpsk(format.flag("pi2BPSK"))
                .simultaneousHarqAckCsi(format.flag("simultaneousHARQ-ACK-CSI"));
        format.find("maxCodeRate").ifPresent(rate -> config.maxCodeRateX100(rate.number(Enumerated.MAX_CODE_RATE)));
        return ModelChecks.build(format, config::build);
    }

    private static PucchResource resource(Field entry) {
        RrcKeys.screen(
                entry,
                Unsupported.IN_RESOURCE,
                "pucch-ResourceId",
                "intraSlotFrequencyHopping",
                "format",
                RESOURCE_EXTENSION);
        Field shape = entry.get("format").choice(FORMATS);
        RrcKeys.screen(shape, "nrofSymbols", "startingSymbolIndex", "nrofPRBs", "occ-Length");
        int format = FORMATS.indexOf(shape.key());
        PucchResource.Builder resource = PucchResource.builder()
                .id(entry.integer("pucch-ResourceId"))
                .format(format)
                .start(shape.integer("startingSymbolIndex"))
                .length(shape.integer("nrofSymbols"))
                .prbs(
                        format == 2 || format == 3
                                ? shape.integer("nrofPRBs")
                                : shape.optionalInteger("nrofPRBs").orElse(1))
                .frequencyHopping(entry.flag("intraSlotFrequencyHopping"));
        Optional<Field> extended = entry.find(RESOURCE_EXTENSION).flatMap(PucchBinder::extendedOccLength);
        Optional<Field> occLength =
                format == 4 ? Optional.of(shape.get("occ-Length")) : extended.or(() -> shape.find("occ-Length"));
        occLength.ifPresent(length -> resource.occLength(length.number(Enumerated.OCC_LENGTH)));

        Map<String, Field> places = new HashMap<>(Map.of("pucch-ResourceId", entry.get("pucch-ResourceId")));
        occLength.ifPresent(length -> places.put("occ-Length", length));
        return ModelChecks.build(shape, places, resource::build);
    }

    private static Optional<Field> extendedOccLength(Field extension) {
        RrcKeys.screen(extension, Unsupported.IN_RESOURCE, "format");
        Optional<Field> length = Optional.empty();
        for (Field format : extension.all("format")) {
            RrcKeys.screen(format, Unsupported.IN_FORMAT_EXTENSION, "occ");
            Optional<Field> occ = format.find("occ");
            if (occ.isPresent()) {
                length = Optional.of(occ.get().get("occ-Length"));
            }
        }
        return length;
    }

    private static PucchResourceSet resourceSet(Field entry) {
        RrcKeys.screen(entry, "pucch-ResourceSetId", "resourceList", "maxPayloadSize", "maxPayloadMinus1");
        PucchResourceSet.Builder set = PucchResourceSet.builder()
                .id(entry.integer("pucch-ResourceSetId"))
                .resources(entry.list("resourceList", Field::integer));
        Optional<Field> earlyName = entry.find("maxPayloadMinus1");
        if (earlyName.isPresent() && entry.find("maxPayloadSize").isPresent()) {
            throw earlyName.get().error("is the early name of maxPayloadSize: give only one of them");
        }
        Optional<Field> size = entry.find("maxPayloadSize").or(() -> earlyName);
        size.ifPresent(bits -> set.maxPayloadSize(bits.integer()));
        return ModelChecks.build(entry, Map.of("maxPayloadSize", size.orElse(entry)), set::build);
    }

    private static SrResource sr(Field entry) {
        RrcKeys.screen(
                entry,
                Unsupported.IN_SR,
                "schedulingRequestResourceId",
                "resource",
                "periodicityAndOffset",
                SR_EXTENSION);
        entry.all(SR_EXTENSION)
                .forEach(extension -> RrcKeys.screen(extension, Unsupported.IN_SR, "periodicityAndOffset"));
        for (Field period : entry.all("periodicityAndOffset")) {
            for (String withinSlot : List.of("sym2", "sym6or7")) {
                if (period.is(withinSlot)
                        || (period.node() instanceof Node.Mapping
                                && period.entries().containsKey(withinSlot))) {
                    throw Unsupported.refusal(period, "an SR with several occasions in a slot");
                }
            }
        }
        SrResource.Builder sr = SrResource.builder()
                .id(entry.integer("schedulingRequestResourceId"))
                .resource(entry.integer("resource"));
        return ModelChecks.build(entry, sr::build);
    }

    private static SpsPucchAn spsEntry(Field entry) {
        RrcKeys.screen(entry, "sps-PUCCH-AN-ResourceID", "maxPayloadSize");
        SpsPucchAn.Builder sps = SpsPucchAn.builder().resource(entry.integer("sps-PUCCH-AN-ResourceID"));
        entry.optionalInteger("maxPayloadSize").ifPresent(sps::maxPayloadSize);
        return ModelChecks.build(entry, sps::build);
    }
}
