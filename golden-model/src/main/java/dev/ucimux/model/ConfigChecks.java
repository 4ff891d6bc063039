package dev.ucimux.model;

import static dev.ucimux.model.Checks.at;
import static dev.ucimux.model.Checks.oneOf;
import static dev.ucimux.model.Checks.range;
import static dev.ucimux.model.Checks.require;
import static dev.ucimux.model.Checks.size;
import static dev.ucimux.model.Checks.uniqueIds;

import dev.ucimux.internal.tables.BetaTables;
import dev.ucimux.internal.tables.UciSizes;

/** The ranges and cross-references of TS 38.331, named as its fields are. */
final class ConfigChecks {
    private static final int LAST_BETA_INDEX = 31;

    private ConfigChecks() {}

    static void check(UeConfig config) {
        Checks.numerology("subcarrierSpacing", config.mu());
        range("pdschCapability", config.pdschCapability(), 1, 2);
        range("puschCapability", config.puschCapability(), 1, 2);
        String reports = "csi-ReportConfigToAddModList";
        uniqueIds(reports, "reportConfigId", config.csiReports(), CsiReportConfig::id);
        for (int i = 0; i < config.csiReports().size(); i++) {
            largeResource(
                    config.pucch(),
                    at(reports, i) + ".pucch-Resource",
                    config.csiReports().get(i).resource());
        }
        config.n1PucchAn().ifPresent(id -> smallResource(config.pucch(), "sps-Config.n1PUCCH-AN", id));
    }

    static void check(PucchConfig pucch) {
        String sets = "resourceSetToAddModList";
        String srs = "schedulingRequestResourceToAddModList";
        uniqueIds("resourceToAddModList", "pucch-ResourceId", pucch.resources(), PucchResource::id);
        uniqueIds(sets, "pucch-ResourceSetId", pucch.resourceSets(), PucchResourceSet::id);
        uniqueIds(srs, "schedulingRequestResourceId", pucch.srResources(), SrResource::id);
        for (int i = 0; i < pucch.resourceSets().size(); i++) {
            PucchResourceSet set = pucch.resourceSets().get(i);
            for (int j = 0; j < set.resources().size(); j++) {
                harqAckResource(
                        pucch,
                        at(at(sets, i) + ".resourceList", j),
                        set.resources().get(j),
                        set.id());
            }
        }
        for (int i = 0; i < pucch.srResources().size(); i++) {
            smallResource(
                    pucch, at(srs, i) + ".resource", pucch.srResources().get(i).resource());
        }
        size("multi-CSI-PUCCH-ResourceList", pucch.multiCsiResources(), 0, 2);
        for (int i = 0; i < pucch.multiCsiResources().size(); i++) {
            largeResource(
                    pucch,
                    at("multi-CSI-PUCCH-ResourceList", i),
                    pucch.multiCsiResources().get(i));
        }
        size("sps-PUCCH-AN-List", pucch.spsPucchAnList(), 0, 4);
        for (int i = 0; i < pucch.spsPucchAnList().size(); i++) {
            String field = at("sps-PUCCH-AN-List", i) + ".sps-PUCCH-AN-ResourceID";
            harqAckResource(pucch, field, pucch.spsPucchAnList().get(i).resource(), i);
        }
    }

    static void check(PucchResource resource) {
        range("pucch-ResourceId", resource.id(), 0, 127);
        range("format", resource.format(), 0, 4);
        boolean isShort = resource.format() == 0 || resource.format() == 2;
        range("nrofSymbols", resource.length(), isShort ? 1 : 4, isShort ? 2 : 14);
        range("startingSymbolIndex", resource.start(), 0, isShort ? 13 : 10);
        Checks.withinSlot("nrofSymbols", resource.start(), resource.length());
        switch (resource.format()) {
            case 2 -> range("nrofPRBs", resource.prbs(), 1, 16);
            case 3 -> oneOf("nrofPRBs", resource.prbs(), 1, 2, 3, 4, 5, 6, 8, 9, 10, 12, 15, 16);
            default -> oneOf("nrofPRBs", resource.prbs(), 1);
        }
        switch (resource.format()) {
            case 2, 3 -> oneOf("occ-Length", resource.occLength(), 1, 2, 4);
            case 4 -> oneOf("occ-Length", resource.occLength(), 2, 4);
            default -> oneOf("occ-Length", resource.occLength(), 1);
        }
    }

    static void check(PucchResourceSet set) {
        range("pucch-ResourceSetId", set.id(), 0, 3);
        size("resourceList", set.resources(), 1, set.id() == 0 ? 32 : 8);
        maxPayloadSize(set.maxPayloadSize());
    }

    static void check(SpsPucchAn entry) {
        maxPayloadSize(entry.maxPayloadSize());
    }

    static void check(PucchFormatConfig format) {
        format.maxCodeRateX100().ifPresent(rate -> oneOf("maxCodeRate", rate, 8, 15, 25, 35, 45, 60, 80));
    }

    static void check(SrResource sr) {
        range("schedulingRequestResourceId", sr.id(), 1, 8);
    }

    static void check(CsiReportConfig report) {
        range("reportConfigId", report.id(), 0, 47);
        range("carrier", report.cell(), 0, 31);
    }

    static void check(BetaOffsets offsets) {
        harqAckBeta("betaOffsetACK-Index1", offsets.ackIndex1());
        harqAckBeta("betaOffsetACK-Index2", offsets.ackIndex2());
        harqAckBeta("betaOffsetACK-Index3", offsets.ackIndex3());
        csiBeta("betaOffsetCSI-Part1-Index1", offsets.csiPart1Index1());
        csiBeta("betaOffsetCSI-Part1-Index2", offsets.csiPart1Index2());
        csiBeta("betaOffsetCSI-Part2-Index1", offsets.csiPart2Index1());
        csiBeta("betaOffsetCSI-Part2-Index2", offsets.csiPart2Index2());
    }

    static void check(UciOnPusch uci) {
        int count = uci.betaOffsets().size();
        require(count != 3 && count <= 4, "betaOffsets", "has " + count + " entries, not 1, 2 or 4");
        oneOf("scaling", uci.scalingX100(), 50, 65, 80, 100);
    }

    static void check(ConfiguredGrantConfig grant) {
        grant.betaOffsetCgUci().ifPresent(index -> harqAckBeta("betaOffsetCG-UCI", index));
        grant.betaOffsetUtoUci().ifPresent(index -> harqAckBeta("betaOffsetUTO-UCI", index));
    }

    private static void maxPayloadSize(int bits) {
        if (bits != UciSizes.MAX_BITS) {
            range("maxPayloadSize", bits, 4, 256);
        }
    }

    private static void harqAckBeta(String field, int index) {
        range(field, index, 0, LAST_BETA_INDEX);
        require(index <= BetaTables.LAST_HARQ_ACK_INDEX, field, index + " is reserved in TS 38.213 Table 9.3-1");
    }

    private static void csiBeta(String field, int index) {
        range(field, index, 0, LAST_BETA_INDEX);
        require(index <= BetaTables.LAST_CSI_INDEX, field, index + " is reserved in TS 38.213 Table 9.3-2");
    }

    private static void harqAckResource(PucchConfig pucch, String field, int id, int set) {
        if (set == 0) {
            smallResource(pucch, field, id);
        } else {
            largeResource(pucch, field, id);
        }
    }

    private static void smallResource(PucchConfig pucch, String field, int id) {
        int format = formatOf(pucch, field, id);
        require(format <= 1, field, "resource " + id + " has format " + format + ", but must have format 0 or 1");
    }

    private static void largeResource(PucchConfig pucch, String field, int id) {
        int format = formatOf(pucch, field, id);
        String has = "resource " + id + " has format " + format;
        require(format >= 2, field, has + ", but must have format 2, 3 or 4");
        require(
                pucch.formatConfig(format).maxCodeRateX100().isPresent(),
                field,
                has + ", but pucch-Config's format" + format + " has no maxCodeRate");
    }

    private static int formatOf(PucchConfig pucch, String field, int id) {
        return pucch.resource(id)
                .orElseThrow(() -> new InvalidInputException(field, "resourceToAddModList has no resource " + id))
                .format();
    }
}
