package dev.ucimux.sim.stimulus;

import dev.ucimux.internal.tables.BetaTables;
import dev.ucimux.internal.tables.UciSizes;
import dev.ucimux.model.BetaOffsets;
import dev.ucimux.model.ConfiguredGrantConfig;
import dev.ucimux.model.CsiReportConfig;
import dev.ucimux.model.PucchConfig;
import dev.ucimux.model.PucchFormatConfig;
import dev.ucimux.model.PucchResourceSet;
import dev.ucimux.model.SpsPucchAn;
import dev.ucimux.model.SrResource;
import dev.ucimux.model.UciOnPusch;
import dev.ucimux.model.UeConfig;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A configuration in which every field can take every value. */
final class CornerConfig {
    private static final List<Integer> SR_IDS =
            IntStream.rangeClosed(1, 8).boxed().toList();
    private static final List<Integer> REPORT_IDS =
            IntStream.range(0, 48).boxed().toList();

    private final Choices choices;
    private final ResourcePool pool;

    /**
     * Whether each resource overlaps only the next: SRs 8 down to 1, a report, set 0, the later sets, another report.
     * Each merge then lands on the next step, for up to ten rounds, which scattered resources almost never reach.
     */
    private final boolean staircase;

    CornerConfig(Choices choices) {
        this.choices = choices;
        this.pool = new ResourcePool(choices);
        this.staircase = choices.percent(15);
    }

    UeConfig draw() {
        PucchConfig.Builder pucch = pucch();
        UeConfig.Builder config = UeConfig.builder()
                .mu(choices.numerology())
                .csiReports(reports())
                .uciOnPusch(uciOnPusch(1, 4))
                .uciOnPuschDci02(uciOnPusch(1, 2, 4))
                .configuredGrant(configuredGrant())
                .pdschCapability(choices.oneOf(1, 1, 2))
                .puschCapability(choices.oneOf(1, 1, 2))
                .additionalDmrs(!choices.percent(40));
        if (choices.percent(70)) {
            config.n1PucchAn(smallOnStep(9));
        }
        return config.pucch(pucch.resources(pool.resources()).build()).build();
    }

    private PucchConfig.Builder pucch() {
        boolean simultaneous = choices.percent(75);
        PucchConfig.Builder pucch = PucchConfig.builder()
                .resourceSets(sets())
                .format2(format(simultaneous))
                .format3(format(simultaneous))
                .format4(format(simultaneous))
                .multiCsiResources(choices.repeat(choices.oneOf(0, 0, 0, 1, 2, 2), pool::large));
        for (int id : choices.some(SR_IDS, staircase ? 8 : choices.between(0, 8))) {
            pucch.addSrResources(
                    SrResource.builder().id(id).resource(smallOnStep(8 - id)).build());
        }
        int spsEntries = choices.percent(40) ? choices.between(1, 4) : 0;
        for (int i = 0; i < spsEntries; i++) {
            pucch.addSpsPucchAnList(SpsPucchAn.builder()
                    .resource(i == 0 ? smallOnStep(9) : largeOnStep(10))
                    .maxPayloadSize(maxPayloadSize(i, i == spsEntries - 1))
                    .build());
        }
        return pucch;
    }

    private List<PucchResourceSet> sets() {
        List<Integer> ids = new ArrayList<>();
        for (int id = 0; id < 4; id++) {
            if (choices.percent(id < 2 ? 96 : 65)) {
                ids.add(id);
            }
        }
        List<PucchResourceSet> sets = new ArrayList<>();
        for (int id : ids) {
            int size = id == 0 && choices.percent(35) ? choices.between(9, 32) : choices.between(1, 8);
            sets.add(PucchResourceSet.builder()
                    .id(id)
                    .resources(choices.repeat(size, () -> id == 0 ? smallOnStep(9) : largeOnStep(10)))
                    .maxPayloadSize(maxPayloadSize(id, sets.size() == ids.size() - 1))
                    .build());
        }
        return choices.some(sets, sets.size());
    }

    /** Mostly ascending, with the last one open, as a network would have it. */
    private int maxPayloadSize(int index, boolean last) {
        if (!choices.percent(last ? 15 : 90)) {
            return UciSizes.MAX_BITS;
        }
        if (choices.percent(20)) {
            return choices.skewed(4, 256);
        }
        return 4 * (index <= 1 ? choices.between(1, 6) : choices.between(6, 64));
    }

    private PucchFormatConfig format(boolean simultaneous) {
        return PucchFormatConfig.builder()
                .maxCodeRateX100(choices.oneOf(8, 15, 25, 35, 45, 60, 80))
                .additionalDmrs(choices.percent(40))
                .pi2Bpsk(choices.percent(30))
                .simultaneousHarqAckCsi(simultaneous && choices.percent(75))
                .build();
    }

    private List<CsiReportConfig> reports() {
        int count = choices.percent(3) ? choices.skewed(8, REPORT_IDS.size()) : choices.between(0, 7);
        List<CsiReportConfig> reports = new ArrayList<>();
        for (int id : choices.some(REPORT_IDS, count)) {
            reports.add(CsiReportConfig.builder()
                    .id(id)
                    .resource(largeOnStep(reports.size() % 2 == 0 ? 8 : 11))
                    .semiPersistent(choices.percent(35))
                    .beamReport(choices.percent(35))
                    .cell(choices.percent(40) ? choices.skewed(0, 31) : 0)
                    .build());
        }
        return reports;
    }

    private UciOnPusch uciOnPusch(int... offsetCounts) {
        return UciOnPusch.builder()
                .betaOffsets(choices.repeat(choices.percent(85) ? choices.oneOf(offsetCounts) : 0, this::offsets))
                .scalingX100(choices.oneOf(100, 80, 65, 50))
                .build();
    }

    private ConfiguredGrantConfig configuredGrant() {
        return ConfiguredGrantConfig.builder()
                .betaOffsets(
                        choices.percent(85) ? offsets() : BetaOffsets.builder().build())
                .betaOffsetCgUci(choices.maybe(70, 0, BetaTables.LAST_HARQ_ACK_INDEX))
                .betaOffsetUtoUci(choices.maybe(60, 0, BetaTables.LAST_HARQ_ACK_INDEX))
                .cgUciMultiplexing(choices.percent(50))
                .build();
    }

    private BetaOffsets offsets() {
        return BetaOffsets.builder()
                .ackIndex1(choices.between(0, BetaTables.LAST_HARQ_ACK_INDEX))
                .ackIndex2(choices.between(0, BetaTables.LAST_HARQ_ACK_INDEX))
                .ackIndex3(choices.between(0, BetaTables.LAST_HARQ_ACK_INDEX))
                .csiPart1Index1(choices.between(0, BetaTables.LAST_CSI_INDEX))
                .csiPart1Index2(choices.between(0, BetaTables.LAST_CSI_INDEX))
                .csiPart2Index1(choices.between(0, BetaTables.LAST_CSI_INDEX))
                .csiPart2Index2(choices.between(0, BetaTables.LAST_CSI_INDEX))
                .build();
    }

    private int smallOnStep(int step) {
        return onStep() ? pool.at(0, step, 2) : pool.small();
    }

    private int largeOnStep(int step) {
        return onStep() ? pool.at(2, step, 2) : pool.large();
    }

    /** A few resources leave the staircase, so that long chains end in different ways. */
    private boolean onStep() {
        return staircase && !choices.percent(5);
    }
}
