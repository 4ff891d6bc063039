package dev.ucimux.scenario.internal.write;

import dev.ucimux.model.ConfiguredGrantConfig;
import dev.ucimux.model.CsiReportConfig;
import dev.ucimux.model.PucchConfig;
import dev.ucimux.model.SrResource;
import dev.ucimux.model.TimingCapabilities;
import dev.ucimux.model.UeConfig;
import dev.ucimux.scenario.internal.tree.Enumerated;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the fields of a scenario's {@code config}. */
public final class ConfigJson {
    private final JsonOutput json;

    public ConfigJson(JsonOutput json) {
        this.json = json;
    }

    public void write(UeConfig config) {
        json.put("subcarrierSpacing", Enumerated.SUBCARRIER_SPACING.nameOf(config.mu()));
        json.putIf(config.extendedCp(), "cyclicPrefix", "extended");
        json.putUnless("servCellIndex", config.pucchCell(), 0);
        pucchConfigs(config);
        Map<Boolean, List<CsiReportConfig>> byLtm =
                config.csiReports().stream().collect(Collectors.partitioningBy(CsiReportConfig::isLtm));
        json.objectsIfAny("csi-ReportConfigToAddModList", byLtm.getOrDefault(false, List.of()), this::report);
        json.objectsIfAny("ltm-CSI-ReportConfigToAddModList-r18", byLtm.getOrDefault(true, List.of()), this::report);
        config.n1PucchAn().ifPresent(id -> json.object("sps-Config", () -> json.put("n1PUCCH-AN", id)));
        json.object("pusch-Config", () -> new PuschJson(json).write(config));
        if (!config.configuredGrant().equals(ConfiguredGrantConfig.builder().build())) {
            json.object("configuredGrantConfig", () -> new PuschJson(json).write(config.configuredGrant()));
        }
        priority1(config);
        json.putIf(config.separateFeedback(), "ackNackFeedbackMode-r16", "separate");
        json.putIf(config.simultaneousPucchPusch(), "simultaneousPUCCH-PUSCH-r17", "enabled");
        json.putIf(config.simultaneousPucchPuschSamePriority(), "simultaneousPUCCH-PUSCH-SamePriority-r17", "enabled");
        timing(config.timing());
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

    private void pucchConfigs(UeConfig config) {
        PucchJson pucchJson = new PucchJson(json, config.extendedCp());
        List<PucchConfig> both = Stream.concat(Stream.of(config.pucch()), config.highPriorityPucch().stream())
                .toList();
        if (both.size() == 1) {
            json.object("pucch-Config", () -> pucchJson.write(config.pucch()));
        } else {
            json.objects("pucch-ConfigurationList-r16", both, pucchJson::write);
        }
        if (both.stream().flatMap(pucch -> pucch.srResources().stream()).anyMatch(SrResource::linkRecovery)) {
            json.put("schedulingRequestID-BFR-SCell-r16", PucchJson.LINK_RECOVERY_ID);
        }
        config.sidelink().ifPresent(sidelink -> {
            json.object("sl-PUCCH-Config-r16", () -> pucchJson.write(sidelink.pucch()));
            json.putIfPresent("sl-N1PUCCH-AN-r16", sidelink.n1PucchAn());
            json.put("sl-PriorityThreshold-r16", sidelink.priorityThreshold());
            json.put("sl-PriorityThreshold-UL-URLLC-r16", sidelink.priorityThresholdUrllc());
        });
    }

    private void priority1(UeConfig config) {
        json.objectsIfAny(
                "sps-ConfigToAddModList-r16",
                config.highPriorityN1PucchAn().stream().boxed().toList(),
                id -> {
                    json.put("harq-CodebookID-r16", 2);
                    json.put("n1PUCCH-AN", id);
                });
        json.objectsIfAny(
                "configuredGrantConfigToAddModList-r16",
                config.highPriorityConfiguredGrant().stream().toList(),
                grant -> {
                    json.put("phy-PriorityIndex-r16", "p1");
                    new PuschJson(json).write(grant);
                });
        json.putIf(config.uciMuxWithDiffPrio(), "uci-MuxWithDiffPrio-r17", "enabled");
    }

    private void timing(TimingCapabilities timing) {
        TimingCapabilities usual = TimingCapabilities.builder().build();
        bySpacing("beamReportTiming", timing.beamReportTiming());
        bySpacing("beamSwitchTiming", timing.beamSwitchTiming());
        json.putIf(
                timing.bwpSwitchingDelay() != usual.bwpSwitchingDelay(),
                "bwp-SwitchingDelay",
                Enumerated.BWP_SWITCHING_DELAY.nameOf(timing.bwpSwitchingDelay()));
        json.putUnless("cancellationSymbols", timing.cancellationSymbols(), usual.cancellationSymbols());
    }

    private void bySpacing(String key, Map<Integer, Integer> symbolsByMu) {
        if (!symbolsByMu.isEmpty()) {
            json.object(
                    key,
                    () -> new TreeMap<>(symbolsByMu)
                            .forEach((mu, symbols) -> json.put("scs-" + (15 << mu) + "kHz", "sym" + symbols)));
        }
    }

    private void report(CsiReportConfig report) {
        json.put(
                report.isLtm() ? "ltm-CSI-ReportConfigId-r18" : "reportConfigId",
                report.id() % CsiReportConfig.FIRST_LTM_ID);
        json.put("carrier", report.cell());
        Runnable resources = () -> json.objects(
                "pucch-CSI-ResourceList", List.of(report.resource()), id -> json.put("pucch-Resource", id));
        String type = report.semiPersistent() ? "semiPersistentOnPUCCH" : "periodic";
        json.object(
                report.isLtm() ? "ltm-ReportConfigType-r18" : "reportConfigType", () -> json.object(type, resources));
        // The model keeps only the class of the quantity, so one member stands for each class.
        json.object("reportQuantity", () -> json.putNull(report.beamReport() ? "ssb-Index-RSRP" : "cri-RI-PMI-CQI"));
    }
}
