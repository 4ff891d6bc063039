package dev.ucimux.scenario.internal.bind;

import dev.ucimux.model.CsiReportConfig;
import dev.ucimux.scenario.internal.tree.Field;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Binds the CSI-ReportConfigs that travel on PUCCH in the active uplink BWP. */
final class CsiBinder {
    private static final String REPORTS = "csi-ReportConfigToAddModList";
    private static final String BWP = "uplinkBandwidthPartId";
    private static final List<String> TYPES =
            List.of("periodic", "semiPersistentOnPUCCH", "semiPersistentOnPUSCH", "aperiodic");
    private static final List<String> QUANTITIES = List.of(
            "none",
            "cri-RI-PMI-CQI",
            "cri-RI-i1",
            "cri-RI-i1-CQI",
            "cri-RI-CQI",
            "cri-RI-LI-PMI-CQI",
            "cri-RSRP",
            "ssb-Index-RSRP",
            "cri-SINR",
            "ssb-Index-SINR",
            "cri-RSRP-Index",
            "ssb-Index-RSRP-Index",
            "cri-SINR-Index",
            "ssb-Index-SINR-Index");

    private static final int LAST_ID = 47;

    private final List<CsiReportConfig> reports = new ArrayList<>();
    private final Map<String, Field> places;
    private final int ownCell;
    private final boolean bwpIsGiven;
    private final List<Field> unprintedQuantities = new ArrayList<>();
    private OptionalInt bwp;

    private CsiBinder(Field config, Map<String, Field> places) {
        this.places = places;
        ownCell = config.optionalInteger("servCellIndex").orElse(0);
        bwp = config.optionalInteger("firstActiveUplinkBWP-Id");
        bwpIsGiven = bwp.isPresent();
    }

    /** Adds to {@code places} where each report came from, since those off PUCCH are left out. */
    static List<CsiReportConfig> bind(Field config, Map<String, Field> places, Consumer<String> warnings) {
        CsiBinder binder = new CsiBinder(config, places);

        for (Field entry : config.items(REPORTS)) {
            RrcKeys.screen(
                    entry, Unsupported.IN_REPORT, "reportConfigId", "carrier", "reportConfigType", "reportQuantity");
            binder.add(entry, "reportConfigId", "reportConfigType", 0);
        }
        for (Field entry : config.items("ltm-CSI-ReportConfigToAddModList")) {
            RrcKeys.screen(entry, "ltm-CSI-ReportConfigId", "ltm-ReportConfigType", "carrier", "reportQuantity");
            binder.add(entry, "ltm-CSI-ReportConfigId", "ltm-ReportConfigType", CsiReportConfig.FIRST_LTM_ID);
        }
        // The quantity only ranks reports, so it does not matter for a lone one.
        if (binder.reports.size() > 1 && !binder.unprintedQuantities.isEmpty()) {
            warnings.accept(
                    binder.unprintedQuantities
                            .get(0)
                            .describe(
                                    "is empty; reports with no codebook, CQI table or interference resource are taken to carry RSRP"));
        }
        return binder.reports;
    }

    private Optional<Field> resource(Field type) {
        if (!type.key().equals("periodic") && !type.key().equals("semiPersistentOnPUCCH")) {
            return Optional.empty();
        }
        RrcKeys.screen(type, "pucch-CSI-ResourceList");
        List<Field> inBwp = type.get("pucch-CSI-ResourceList").items().stream()
                .filter(this::isInBwp)
                .toList();
        if (inBwp.size() > 1) {
            throw inBwp.get(1).error("is a second resource for the same BWP");
        }
        return inBwp.stream().findFirst().map(entry -> entry.get("pucch-Resource"));
    }

    private boolean isInBwp(Field entry) {
        RrcKeys.screen(entry, BWP, "pucch-Resource");
        OptionalInt named = entry.optionalInteger(BWP);
        if (bwp.isEmpty()) {
            bwp = named;
        }
        boolean matches = named.isEmpty() || named.equals(bwp);
        if (!matches && !bwpIsGiven) {
            throw entry.get(BWP)
                    .error("the reports name several BWPs: choose one with firstActiveUplinkBWP-Id under config");
        }
        return matches;
    }

    private void add(Field entry, String idKey, String typeKey, int firstId) {
        Field type = entry.get(typeKey).choice(TYPES);
        resource(type).ifPresent(resource -> {
            Field id = entry.get(idKey);
            if (id.integer() < 0 || id.integer() > LAST_ID) {
                throw id.error(id.integer() + " is outside 0.." + LAST_ID);
            }
            String path = REPORTS + "[" + reports.size() + "].";
            places.put(path + "reportConfigId", id);
            places.put(path + "pucch-Resource", resource);
            // An LTM report names no quantity: it carries L1-RSRP.
            boolean ltmRsrp = firstId > 0 && entry.all("reportQuantity").isEmpty();
            CsiReportConfig.Builder report = CsiReportConfig.builder()
                    .id(firstId + id.integer())
                    .resource(resource.integer())
                    .semiPersistent(type.key().equals("semiPersistentOnPUCCH"))
                    .beamReport(ltmRsrp || isBeamReport(entry))
                    .cell(entry.optionalInteger("carrier").orElse(ownCell));
            reports.add(ModelChecks.build(entry, report::build));
        });
    }

    /** A later release's quantity overrides the first one (TS 38.331, CSI-ReportConfig). */
    private boolean isBeamReport(Field entry) {
        Optional<Field> quantity = entry.all("reportQuantity").stream().max(Comparator.comparing(Field::fullKey));
        // Release 18's only quantity is time-domain channel properties.
        if (quantity.isEmpty() || quantity.get().fullKey().endsWith("-r18")) {
            return false;
        }
        if (!quantity.get().isEmptyMapping()) {
            String name = quantity.get().choice(QUANTITIES).key();
            return name.contains("RSRP") || name.contains("SINR");
        }
        // srsRAN prints nothing for an alternative of type NULL. Those of later releases are all RSRP or SINR.
        if (!quantity.get().fullKey().equals("reportQuantity")) {
            return true;
        }
        unprintedQuantities.add(quantity.get());
        return Stream.of("codebookConfig", "cqi-Table", "csi-IM-ResourcesForInterference")
                .allMatch(key -> entry.all(key).isEmpty());
    }
}
