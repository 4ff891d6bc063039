package dev.ucimux.scenario.internal.write;

import dev.ucimux.internal.tables.BetaTables;
import dev.ucimux.internal.tables.UciSizes;
import dev.ucimux.model.BetaOffsets;
import dev.ucimux.model.ConfiguredGrantConfig;
import dev.ucimux.model.CsiReportConfig;
import dev.ucimux.model.PucchConfig;
import dev.ucimux.model.PucchFormatConfig;
import dev.ucimux.model.PucchResource;
import dev.ucimux.model.PucchResourceSet;
import dev.ucimux.model.SpsPucchAn;
import dev.ucimux.model.UciOnPusch;
import dev.ucimux.model.UeConfig;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A configuration as text for people. */
public final class ConfigText {
    private final Rows rows = new Rows(20);

    private ConfigText() {}

    public static String of(UeConfig config) {
        ConfigText text = new ConfigText();
        text.cell(config);
        text.resources(config.pucch());
        text.uses(config);
        text.pusch(config);
        return text.rows.text();
    }

    private void cell(UeConfig config) {
        rows.heading("Cell");
        rows.row("spacing", (15 << config.mu()) + " kHz (mu " + config.mu() + ")");
        String dmrs = config.additionalDmrs() ? ", with additional DM-RS" : ", without additional DM-RS";
        rows.row("PDSCH", "processing capability " + config.pdschCapability() + dmrs);
        rows.row("PUSCH", "processing capability " + config.puschCapability());
    }

    private void resources(PucchConfig pucch) {
        rows.heading("PUCCH resources");
        for (PucchResource resource : pucch.resources()) {
            rows.row(
                    "resource " + resource.id(),
                    Rows.shape(resource.format(), resource.start(), resource.length(), resource.prbs())
                            + (resource.frequencyHopping() ? ", hopping" : "")
                            + (resource.occLength() > 1 ? ", OCC length " + resource.occLength() : ""));
        }
        for (int format = 2; format <= 4; format++) {
            PucchFormatConfig settings = pucch.formatConfig(format);
            List<String> parts = new ArrayList<>();
            settings.maxCodeRateX100().ifPresent(rate -> parts.add("code rate up to " + Decimals.exact(rate, 100)));
            if (settings.additionalDmrs()) {
                parts.add("additional DM-RS");
            }
            if (settings.pi2Bpsk()) {
                parts.add("pi/2-BPSK");
            }
            if (settings.simultaneousHarqAckCsi()) {
                parts.add("HARQ-ACK with CSI");
            }
            if (!parts.isEmpty()) {
                rows.row("format " + format, String.join(", ", parts));
            }
        }
    }

    private void uses(UeConfig config) {
        PucchConfig pucch = config.pucch();
        rows.heading("UCI on PUCCH");
        for (PucchResourceSet set : pucch.resourceSets()) {
            rows.row("set " + set.id(), limit(set.id(), set.maxPayloadSize()) + resourceList(set.resources()));
        }
        config.n1PucchAn().ifPresent(id -> rows.row("SPS", "resource " + id));
        for (int i = 0; i < pucch.spsPucchAnList().size(); i++) {
            SpsPucchAn entry = pucch.spsPucchAnList().get(i);
            rows.row("SPS list " + i, limit(i, entry.maxPayloadSize()) + "resource " + entry.resource());
        }
        pucch.srResources().forEach(sr -> rows.row("SR " + sr.id(), "resource " + sr.resource()));
        for (CsiReportConfig report : config.csiReports()) {
            rows.row(
                    "CSI report " + report.id(),
                    "resource " + report.resource() + (report.semiPersistent() ? ", semi-persistent" : ", periodic")
                            + (report.beamReport() ? ", RSRP or SINR" : "") + ", cell " + report.cell());
        }
        if (!pucch.multiCsiResources().isEmpty()) {
            rows.row("multi-CSI", resourceList(pucch.multiCsiResources()));
        }
    }

    /** The first and fourth limits are fixed (TS 38.213 9.2.1). */
    private static String limit(int position, int maxPayloadSize) {
        int bits = switch (position) {
            case 0 -> 2;
            case 3 -> UciSizes.MAX_BITS;
            default -> maxPayloadSize;
        };
        return "up to " + bits + " bits: ";
    }

    private static String resourceList(List<Integer> ids) {
        return (ids.size() == 1 ? "resource " : "resources ") + Rows.numbers(ids);
    }

    private void pusch(UeConfig config) {
        rows.heading("UCI on PUSCH");
        uciOnPusch("", config.uciOnPusch());
        if (!config.uciOnPuschDci02().equals(UciOnPusch.builder().build())) {
            uciOnPusch("DCI 0_2 ", config.uciOnPuschDci02());
        }
        ConfiguredGrantConfig grant = config.configuredGrant();
        if (!grant.equals(ConfiguredGrantConfig.builder().build())) {
            rows.row("CG beta", betas(grant.betaOffsets()));
            grant.betaOffsetCgUci().ifPresent(index -> rows.row("CG-UCI beta", harqAckBetas(index)));
            grant.betaOffsetUtoUci().ifPresent(index -> rows.row("UTO-UCI beta", harqAckBetas(index)));
            if (grant.cgUciMultiplexing()) {
                rows.row("CG-UCI", "multiplexed with HARQ-ACK");
            }
        }
    }

    private void uciOnPusch(String prefix, UciOnPusch uci) {
        rows.row(prefix + "alpha", Decimals.exact(uci.scalingX100(), 100).toPlainString());
        List<BetaOffsets> offsets =
                uci.betaOffsets().isEmpty() ? List.of(BetaOffsets.builder().build()) : uci.betaOffsets();
        for (int i = 0; i < offsets.size(); i++) {
            rows.row(prefix + (offsets.size() == 1 ? "beta" : "beta " + i), betas(offsets.get(i)));
        }
    }

    private static String betas(BetaOffsets offsets) {
        return "HARQ-ACK " + harqAckBetas(offsets.ackIndex1(), offsets.ackIndex2(), offsets.ackIndex3())
                + "; CSI Part 1 " + csiBetas(offsets.csiPart1Index1(), offsets.csiPart1Index2())
                + "; Part 2 " + csiBetas(offsets.csiPart2Index1(), offsets.csiPart2Index2());
    }

    private static String harqAckBetas(int... indexes) {
        return values(IntStream.of(indexes).map(BetaTables::harqAckX40));
    }

    private static String csiBetas(int... indexes) {
        return values(IntStream.of(indexes).map(BetaTables::csiX40));
    }

    private static String values(IntStream betasX40) {
        return betasX40.mapToObj(beta -> Decimals.beta(beta).toPlainString()).collect(Collectors.joining(", "));
    }
}
