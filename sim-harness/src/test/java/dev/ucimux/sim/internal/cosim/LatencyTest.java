package dev.ucimux.sim.internal.cosim;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ucimux.kernel.KernelEngine;
import dev.ucimux.kernel.Profile;
import dev.ucimux.model.CsiReport;
import dev.ucimux.model.CsiReportConfig;
import dev.ucimux.model.CsiSize;
import dev.ucimux.model.Engine;
import dev.ucimux.model.Grant;
import dev.ucimux.model.HarqAck;
import dev.ucimux.model.Pdcch;
import dev.ucimux.model.Pdsch;
import dev.ucimux.model.PucchConfig;
import dev.ucimux.model.PucchFormatConfig;
import dev.ucimux.model.PucchResource;
import dev.ucimux.model.PucchResourceSet;
import dev.ucimux.model.Pusch;
import dev.ucimux.model.SidelinkConfig;
import dev.ucimux.model.Slot;
import dev.ucimux.model.SrOccasion;
import dev.ucimux.model.SrResource;
import dev.ucimux.model.UeConfig;
import dev.ucimux.sim.Simulations;
import dev.ucimux.sim.internal.verilator.SimulatedLink;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The slowest slots that we can build, each alone in the default block. Both have the longest request, and an overlap
 * that stays, so that every step of the rounds runs. Their SRs either merge one after another or are groups of their own.
 */
class LatencyTest {
    /** One symbol at 120 kHz is 1,338 cycles at 150 MHz. */
    private static final int BOUND_CYCLES = 1300;

    private static final PucchFormatConfig REPEATED =
            PucchFormatConfig.builder().nrofSlots(2).maxCodeRateX100(80).build();

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void staysWithinOneSymbol(int srSymbols) {
        UeConfig config = config(srSymbols);
        Engine kernel = new KernelEngine();
        kernel.configure(0, config);
        assertThat(kernel.decide(0, slot()).reason()).isEmpty();
        try (SimulatedLink link = new SimulatedLink(Simulations.of(Profile.standard()), 1)) {
            Comparison comparison = new Comparison(Profile.standard(), link);
            comparison.configure(0, config);
            assertThat(comparison.run()).isEmpty();
            comparison.add(0, slot());
            assertThat(comparison.run()).isEmpty();
            System.out.println("latency with SRs of " + srSymbols + " symbols: " + link.maxLatency() + " cycles");
            assertThat(link.maxLatency()).isBetween(BOUND_CYCLES / 2L, (long) BOUND_CYCLES);
        }
    }

    private static UeConfig config(int srSymbols) {
        PucchConfig.Builder low =
                harqAckOn(8, 2).format2(REPEATED).addResources(resource(9, 2, 11, 1), resource(10, 2, 12, 1));
        for (int id = 1; id <= 8; id++) {
            low.addResources(resource(id, 0, 8 - id, srSymbols))
                    .addSrResources(SrResource.builder().id(id).resource(id).build());
        }
        return UeConfig.builder()
                .mu(1)
                .uciMuxWithDiffPrio(true)
                .pucch(low.build())
                .highPriorityPucch(
                        harqAckOn(1, 1).subslotLength(2).format0(REPEATED).build())
                .sidelink(
                        SidelinkConfig.builder().pucch(harqAckOn(10, 1).build()).build())
                .csiReports(IntStream.range(0, 4)
                        .mapToObj(id -> CsiReportConfig.builder()
                                .id(id)
                                .resource(9 + id % 2)
                                .build())
                        .toList())
                .build();
    }

    private static Slot slot() {
        Pdsch pdsch = Pdsch.builder()
                .slot(1)
                .start(2)
                .length(12)
                .pdcch(Pdcch.builder().slot(1).start(0).length(2).build())
                .build();
        HarqAck harqAck = HarqAck.builder().bits(1).pri(0).build();
        CsiSize twoLevels = CsiSize.builder()
                .part1Bits(4)
                .part2FirstBits(9)
                .part2SecondBits(9)
                .build();
        Pusch pusch = Pusch.builder()
                .start(0)
                .length(9)
                .prbs(50)
                .addDmrsSymbols(2)
                .qm(2)
                .codeRateX2048(1024)
                .tbs(4096)
                .grant(Grant.SP_CSI)
                .csi(Collections.nCopies(16, twoLevels))
                .build();
        return Slot.builder()
                .slot(9)
                .addHarqAck(harqAck.withPdsch(Collections.nCopies(32, pdsch)), harqAck.withSidelinkPriority(1))
                .addHarqAck(
                        harqAck.withPriority(1).withSubslot(4),
                        harqAck.withPriority(1).withSubslot(6))
                .sr(IntStream.rangeClosed(1, 8)
                        .mapToObj(
                                id -> SrOccasion.builder().id(id).positive(true).build())
                        .toList())
                .csi(IntStream.range(0, 4)
                        .mapToObj(id -> CsiReport.builder()
                                .id(id)
                                .size(twoLevels)
                                .assumedSize(twoLevels)
                                .build())
                        .toList())
                .pusch(IntStream.range(0, 4).mapToObj(pusch::withCell).toList())
                .build();
    }

    private static PucchConfig.Builder harqAckOn(int start, int length) {
        return PucchConfig.builder()
                .addResources(resource(0, 0, start, length))
                .addResourceSets(
                        PucchResourceSet.builder().id(0).resources(List.of(0)).build());
    }

    private static PucchResource resource(int id, int format, int start, int length) {
        return PucchResource.builder()
                .id(id)
                .format(format)
                .start(start)
                .length(length)
                .build();
    }
}
