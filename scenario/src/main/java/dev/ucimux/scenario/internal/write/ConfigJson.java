package dev.ucimux.scenario.internal.write;

import dev.ucimux.internal.tables.UciSizes;
import dev.ucimux.model.BetaOffsets;
import dev.ucimux.model.ConfiguredGrantConfig;
import dev.ucimux.model.CsiReportConfig;
import dev.ucimux.model.PucchConfig;
import dev.ucimux.model.PucchFormatConfig;
import dev.ucimux.model.PucchResource;
import dev.ucimux.model.UciOnPusch;
import dev.ucimux.model.UeConfig;
import dev.ucimux.scenario.internal.tree.Enumerated;
import java.util.List;

/** Writes the fields of a scenario's {@code config}. */
public final class ConfigJson {
    private final JsonOutput json;

    public ConfigJson(JsonOutput json) {
        this.json = json;
    }

    public void write(UeConfig config) {
        json.put("subcarrierSpacing", Enumerated.SUBCARRIER_SPACING.nameOf(config.mu()));
        json.object("pucch-Config", () -> pucch(config.pucch()));
        json.objectsIfAny("csi-ReportConfigToAddModList", config.csiReports(), this::report);
        config.n1PucchAn().ifPresent(id -> json.object("sps-Config", () -> json.put("n1PUCCH-AN", id)));
        json.object("pusch-Config", () -> pusch(config));
        if (!config.configuredGrant().equals(ConfiguredGrantConfig.builder().build())) {
            json.object("configuredGrantConfig", () -> configuredGrant(config.configuredGrant()));
        }
        if (config.pdschCapability() == 2) {
            json.object("pdsch-ServingCellConfig", () -> json.put("processingType2Enabled", true));
        }
        if (config.puschCapability() == 2) {
            json.object("pusch-ServingCellConfig", () -> json.put("processingType2Enabled", true));
        }
        if (!config.additionalDmrs()) {
            Runnable position = () -> json.put("dmrs-AdditionalPosition", "pos0");
            json.object("pdsch-Config", () -> json.object("dmrs-DownlinkForPDSCH-MappingTypeA", position));
        }
    }

    private void pucch(PucchConfig pucch) {
        json.objectsIfAny("resourceSetToAddModList", pucch.resourceSets(), set -> {
            json.put("pucch-ResourceSetId", set.id());
            json.numbers("resourceList", set.resources());
            json.putUnless("maxPayloadSize", set.maxPayloadSize(), UciSizes.MAX_BITS);
        });
        json.objectsIfAny("resourceToAddModList", pucch.resources(), this::resource);
        if (pucch.resources().stream().anyMatch(ConfigJson::needsExtension)) {
            json.objects("resourceToAddModListExt-v1610", pucch.resources(), this::extension);
        }
        for (int format = 2; format <= 4; format++) {
            PucchFormatConfig settings = pucch.formatConfig(format);
            if (!settings.equals(PucchFormatConfig.builder().build())) {
                json.object("format" + format, () -> formatConfig(settings));
            }
        }
        json.objectsIfAny("schedulingRequestResourceToAddModList", pucch.srResources(), sr -> {
            json.put("schedulingRequestResourceId", sr.id());
            json.put("resource", sr.resource());
        });
        if (!pucch.multiCsiResources().isEmpty()) {
            json.numbers("multi-CSI-PUCCH-ResourceList", pucch.multiCsiResources());
        }
        json.objectsIfAny("sps-PUCCH-AN-List-r16", pucch.spsPucchAnList(), entry -> {
            json.put("sps-PUCCH-AN-ResourceID-r16", entry.resource());
            json.putUnless("maxPayloadSize-r16", entry.maxPayloadSize(), UciSizes.MAX_BITS);
        });
    }

    private void resource(PucchResource resource) {
        json.put("pucch-ResourceId", resource.id());
        json.putIf(resource.frequencyHopping(), "intraSlotFrequencyHopping", "enabled");
        json.object("format", () -> json.object("format" + resource.format(), () -> shape(resource)));
    }

    private void shape(PucchResource resource) {
        if (resource.format() == 2 || resource.format() == 3) {
            json.put("nrofPRBs", resource.prbs());
        }
        json.put("nrofSymbols", resource.length());
        json.put("startingSymbolIndex", resource.start());
        if (resource.format() == 4) {
            json.put("occ-Length", Enumerated.OCC_LENGTH.nameOf(resource.occLength()));
        }
    }

    private static boolean needsExtension(PucchResource resource) {
        return resource.format() != 4 && resource.occLength() > 1;
    }

    private void extension(PucchResource resource) {
        if (needsExtension(resource)) {
            Runnable length = () -> json.put("occ-Length-v1610", Enumerated.OCC_LENGTH.nameOf(resource.occLength()));
            json.object("format-v1610", () -> json.object("occ-v1610", length));
        }
    }

    private void formatConfig(PucchFormatConfig format) {
        format.maxCodeRateX100().ifPresent(rate -> json.put("maxCodeRate", Enumerated.MAX_CODE_RATE.nameOf(rate)));
        json.putIfTrue("additionalDMRS", format.additionalDmrs());
        json.putIf(format.pi2Bpsk(), "pi2BPSK", "enabled");
        json.putIfTrue("simultaneousHARQ-ACK-CSI", format.simultaneousHarqAckCsi());
    }

    private void report(CsiReportConfig report) {
        json.put("reportConfigId", report.id());
        json.put("carrier", report.cell());
        Runnable resources = () -> json.objects(
                "pucch-CSI-ResourceList", List.of(report.resource()), id -> json.put("pucch-Resource", id));
        String type = report.semiPersistent() ? "semiPersistentOnPUCCH" : "periodic";
        json.object("reportConfigType", () -> json.object(type, resources));
        // The model keeps only the class of the quantity, so one member stands for each class.
        json.object("reportQuantity", () -> json.putNull(report.beamReport() ? "ssb-Index-RSRP" : "cri-RI-PMI-CQI"));
    }

    private void pusch(UeConfig config) {
        json.object("uci-OnPUSCH", () -> {
            List<BetaOffsets> offsets = config.uciOnPusch().betaOffsets();
            if (offsets.size() == 1) {
                json.object("betaOffsets", () -> json.object("semiStatic", () -> betaOffsets(offsets.get(0))));
            } else if (offsets.size() > 1) {
                json.object("betaOffsets", () -> json.objects("dynamic", offsets, this::betaOffsets));
            }
            json.put("scaling", Enumerated.SCALING.nameOf(config.uciOnPusch().scalingX100()));
        });
        if (!config.uciOnPuschDci02().equals(UciOnPusch.builder().build())) {
            json.objects("uci-OnPUSCH-ListDCI-0-2-r16", List.of(config.uciOnPuschDci02()), this::uciOnPuschDci02);
        }
    }

    private void uciOnPuschDci02(UciOnPusch uci) {
        List<BetaOffsets> offsets = uci.betaOffsets();
        if (!offsets.isEmpty()) {
            json.object("betaOffsetsDCI-0-2-r16", () -> {
                if (offsets.size() == 1) {
                    json.object("semiStaticDCI-0-2-r16", () -> betaOffsets(offsets.get(0)));
                } else {
                    String width = offsets.size() == 2 ? "oneBit-r16" : "twoBits-r16";
                    json.object("dynamicDCI-0-2-r16", () -> json.objects(width, offsets, this::betaOffsets));
                }
            });
        }
        json.put("scalingDCI-0-2-r16", Enumerated.SCALING.nameOf(uci.scalingX100()));
    }

    private void configuredGrant(ConfiguredGrantConfig grant) {
        json.object("uci-OnPUSCH", () -> json.object("semiStatic", () -> betaOffsets(grant.betaOffsets())));
        json.putIf(grant.cgUciMultiplexing(), "cg-UCI-Multiplexing-r16", "enabled");
        json.putIfPresent("betaOffsetCG-UCI-r16", grant.betaOffsetCgUci());
        grant.betaOffsetUtoUci()
                .ifPresent(index -> json.object("uto-UCI-Config-r18", () -> json.put("betaOffsetUTO-UCI-r18", index)));
    }

    private void betaOffsets(BetaOffsets offsets) {
        json.put("betaOffsetACK-Index1", offsets.ackIndex1());
        json.put("betaOffsetACK-Index2", offsets.ackIndex2());
        json.put("betaOffsetACK-Index3", offsets.ackIndex3());
        json.put("betaOffsetCSI-Part1-Index1", offsets.csiPart1Index1());
        json.put("betaOffsetCSI-Part1-Index2", offsets.csiPart1Index2());
        json.put("betaOffsetCSI-Part2-Index1", offsets.csiPart2Index1());
        json.put("betaOffsetCSI-Part2-Index2", offsets.csiPart2Index2());
    }
}
