package com.example;

import dev.ucimux.fpga.FpgaEngine;
import dev.ucimux.fpga.FpgaException;
import dev.ucimux.fpga.FpgaOptions;
import dev.ucimux.model.Decision;
import dev.ucimux.model.HarqAck;
import dev.ucimux.model.PucchConfig;
import dev.ucimux.model.PucchFormatConfig;
import dev.ucimux.model.PucchOutcome;
import dev.ucimux.model.PucchResource;
import dev.ucimux.model.PucchResourceSet;
import dev.ucimux.model.Slot;
import dev.ucimux.model.SrOccasion;
import dev.ucimux.model.SrResource;
import dev.ucimux.model.UeConfig;
import dev.ucimux.model.UeSlot;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** Asks the block where a UE will send its UCI, as a gNB's scheduler would. The argument is a virtual board's root. */
public final class Scheduler {
    private static final int RNTI = 0x4601;

    private Scheduler() {}

    public static void main(String[] args) {
        FpgaOptions.Builder options = FpgaOptions.builder();
        if (args.length > 0) {
            // A simulated block is far slower than a real one.
            options.root(Path.of(args[0])).timeout(Duration.ofSeconds(30));
        }
        try (FpgaEngine block = FpgaEngine.open(options.build())) {
            block.configure(RNTI, config());
            block.decide(List.of(slot(8, 1), slot(9, 9))).forEach(Scheduler::print);
        } catch (FpgaException e) {
            System.err.println("scheduler: " + e.getMessage());
            System.exit(1);
        }
    }

    private static UeConfig config() {
        PucchConfig pucch = PucchConfig.builder()
                .addResources(
                        PucchResource.builder().id(0).format(1).start(0).length(14).build(),
                        PucchResource.builder().id(1).format(2).start(12).length(2).prbs(4).build(),
                        PucchResource.builder().id(2).format(1).start(0).length(14).build())
                .addResourceSets(
                        PucchResourceSet.builder().id(0).addResources(0).build(),
                        PucchResourceSet.builder().id(1).addResources(1).build())
                .format2(PucchFormatConfig.builder().maxCodeRateX100(25).build())
                .addSrResources(SrResource.builder().id(1).resource(2).build())
                .build();
        return UeConfig.builder().mu(1).pucch(pucch).build();
    }

    /** HARQ-ACK in a slot that also has a positive SR. */
    private static UeSlot slot(int number, int harqAckBits) {
        Slot slot = Slot.builder()
                .slot(number)
                .addHarqAck(HarqAck.builder().bits(harqAckBits).pri(0).build())
                .addSr(SrOccasion.builder().id(1).positive(true).build())
                .build();
        return new UeSlot(RNTI, slot);
    }

    private static void print(Decision decision) {
        decision.reason().ifPresent(reason -> System.out.printf("slot %d: %s%n", decision.slot(), reason.code()));
        for (PucchOutcome pucch : decision.pucch()) {
            System.out.printf("slot %d: PUCCH resource %d, PRBs %d%n", decision.slot(), pucch.resourceId(), pucch.prbs());
        }
    }
}
