package dev.ucimux.internal.records;

import dev.ucimux.internal.tables.UciSizes;
import dev.ucimux.model.BetaOffsets;
import dev.ucimux.model.CsiReportConfig;
import dev.ucimux.model.PucchConfig;
import dev.ucimux.model.PucchFormatConfig;
import dev.ucimux.model.PucchResource;
import dev.ucimux.model.PucchResourceSet;
import dev.ucimux.model.SpsPucchAn;
import dev.ucimux.model.UciOnPusch;
import dev.ucimux.model.UeConfig;
import java.util.List;

/** Flattens a configuration into a context. */
public final class ContextPacker {
    private final PucchConfig pucch;
    private final UeContext context = new UeContext();

    private ContextPacker(PucchConfig pucch) {
        this.pucch = pucch;
    }

    public static UeContext pack(UeConfig config) {
        ContextPacker packer = new ContextPacker(config.pucch());
        packer.harqAck(config);
        packer.srsAndReports(config);
        packer.pusch(config);
        packer.context.mu = config.mu();
        packer.context.pdschCapability2 = config.pdschCapability() == 2;
        packer.context.puschCapability2 = config.puschCapability() == 2;
        return packer.context;
    }

    private void harqAck(UeConfig config) {
        for (PucchResourceSet set : pucch.resourceSets()) {
            int firstRow = set.id() == 0 ? 0 : UeContext.SET1_ROW + 8 * (set.id() - 1);
            for (int i = 0; i < set.resources().size(); i++) {
                resource(set.resources().get(i), context.harqAck[firstRow + i]);
            }
            limit(context.sets, set.id(), set.maxPayloadSize());
        }
        context.set0Size =
                pucch.resourceSet(0).map(set -> set.resources().size()).orElse(0);
        List<SpsPucchAn> spsList = pucch.spsPucchAnList();
        for (int i = 0; i < spsList.size(); i++) {
            resource(spsList.get(i).resource(), context.harqAck[UeContext.SPS_ROW + i]);
            limit(context.spsList, i, spsList.get(i).maxPayloadSize());
        }
        if (spsList.isEmpty()) {
            config.n1PucchAn().ifPresent(id -> resource(id, context.harqAck[UeContext.SPS_ROW]));
        }
    }

    private static void limit(UeContext.PayloadLimits limits, int position, int maxPayloadSize) {
        switch (position) {
            case 1 -> limits.second = maxPayloadSize;
            case 2 -> limits.third = maxPayloadSize;
            case 3 -> limits.fourth = UciSizes.MAX_BITS;
            default -> {}
        }
    }

    private void srsAndReports(UeConfig config) {
        pucch.srResources().forEach(sr -> resource(sr.resource(), context.srs[sr.id() - 1]));
        for (CsiReportConfig report : config.csiReports()) {
            UeContext.Report row = context.reports[report.id()];
            resource(report.resource(), row.resource);
            row.semiPersistent = report.semiPersistent();
            row.beamReport = report.beamReport();
            row.cell = report.cell();
        }
        context.simultaneous = pucch.format2().simultaneousHarqAckCsi()
                || pucch.format3().simultaneousHarqAckCsi()
                || pucch.format4().simultaneousHarqAckCsi();
        List<Integer> multiCsi = pucch.multiCsiResources();
        if (!multiCsi.isEmpty()) {
            resource(multiCsi.get(0), context.multiCsiSmall);
            resource(multiCsi.get(multiCsi.size() - 1), context.multiCsiLarge);
            if (context.multiCsiLarge.capacityX100() < context.multiCsiSmall.capacityX100()) {
                context.multiCsiSmall.copyFrom(context.multiCsiLarge);
                resource(multiCsi.get(0), context.multiCsiLarge);
            }
        }
    }

    private void pusch(UeConfig config) {
        betas(config.uciOnPusch(), 0);
        betas(config.uciOnPuschDci02(), UeContext.DCI_0_2_ROW);
        betas(config.configuredGrant().betaOffsets(), context.betas[UeContext.CONFIGURED_GRANT_ROW]);
        context.alphaX100 = config.uciOnPusch().scalingX100();
        context.alphaDci02X100 = config.uciOnPuschDci02().scalingX100();
        context.cgUciMultiplexing = config.configuredGrant().cgUciMultiplexing();
        context.cgUciIndex = config.configuredGrant().betaOffsetCgUci().orElse(0);
        context.utoUciIndex = config.configuredGrant().betaOffsetUtoUci().orElse(0);
    }

    /** Semi-static offsets fill all four rows, so that the indicator makes no difference. */
    private void betas(UciOnPusch uci, int firstRow) {
        List<BetaOffsets> offsets =
                uci.betaOffsets().isEmpty() ? List.of(BetaOffsets.builder().build()) : uci.betaOffsets();
        for (int indicator = 0; indicator < 4; indicator++) {
            betas(offsets.get(indicator % offsets.size()), context.betas[firstRow + indicator]);
        }
    }

    private static void betas(BetaOffsets offsets, UeContext.Betas row) {
        row.ackIndex1 = offsets.ackIndex1();
        row.ackIndex2 = offsets.ackIndex2();
        row.ackIndex3 = offsets.ackIndex3();
        row.part1Index1 = offsets.csiPart1Index1();
        row.part1Index2 = offsets.csiPart1Index2();
        row.part2Index1 = offsets.csiPart2Index1();
        row.part2Index2 = offsets.csiPart2Index2();
    }

    /** TS 38.213 9.2.5.2. */
    private void resource(int id, Resource row) {
        PucchResource resource = pucch.resource(id).orElseThrow();
        row.id = id;
        row.format = resource.format();
        row.symbols = ((1 << resource.length()) - 1) << resource.start();
        row.prbs = resource.prbs();
        if (row.format >= 2) {
            PucchFormatConfig common = pucch.formatConfig(row.format);
            int resPerPrb =
                    row.format == 2 ? 8 * resource.length() : 12 * (resource.length() - dmrsSymbols(resource, common));
            row.resPerPrb = resPerPrb / resource.occLength();
            row.bitsPerReX100 = (row.format != 2 && common.pi2Bpsk() ? 1 : 2)
                    * common.maxCodeRateX100().orElseThrow();
        }
    }

    /** TS 38.211 Table 6.4.1.3.3.2-1. */
    private static int dmrsSymbols(PucchResource resource, PucchFormatConfig common) {
        if (resource.length() == 4 && !resource.frequencyHopping()) {
            return 1;
        }
        return resource.length() >= 10 && common.additionalDmrs() ? 4 : 2;
    }
}
