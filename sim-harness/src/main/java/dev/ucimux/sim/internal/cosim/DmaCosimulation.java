package dev.ucimux.sim.internal.cosim;

import dev.ucimux.kernel.Profile;
import dev.ucimux.model.UeSlot;
import dev.ucimux.sim.internal.board.DmaLink;
import dev.ucimux.sim.internal.board.Memory;
import dev.ucimux.sim.stimulus.Mix;
import dev.ucimux.sim.stimulus.Workload;
import java.nio.LongBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongConsumer;

/**
 * Compares the models through the top level and its rings, and counts cycles. With typical slots the memory is ideal:
 * a word a cycle each way after a fixed latency. With corners it pauses at random.
 *
 * @param library the simulation of the profile's top level
 */
public record DmaCosimulation(Profile profile, Path library, Mix mix, int memoryLatency) {
    private static final int BATCH_SLOTS = 4096;
    private static final int RING_ORDER = 16;
    private static final int MOST_UES = 64;
    private static final int LONE_SLOTS = 64;

    /** Its cycles are those of whole batches. Its latency is that of some further slots, each alone in the block. */
    public CosimReport run(long slots, long seed, LongConsumer progress) {
        Workload workload = new Workload(profile, mix, Math.min(MOST_UES, profile.contexts()), seed);
        Memory memory = new Memory(LongBuffer.allocate(2 << RING_ORDER), memoryLatency, mix == Mix.CORNERS, seed);
        try (DmaLink link = new DmaLink(library, profile, memory)) {
            Comparison comparison = new Comparison(profile, link);
            for (int ue = 0; ue < workload.configs().size(); ue++) {
                comparison.configure(ue, workload.configs().get(ue));
            }
            comparison.run();
            CosimReport report = CosimReport.EMPTY;
            while (report.slots() < slots) {
                int size = (int) Math.min(BATCH_SLOTS, slots - report.slots());
                List<Mismatch> found = compare(comparison, workload.slots(size));
                report = report.then(part(size, link.cycles(), 0, found));
                progress.accept(report.slots());
            }
            report = report.then(new CosimReport(0, 0, 0, 0, comparison.statuses(), Optional.empty()));
            for (UeSlot slot : workload.slots(LONE_SLOTS)) {
                List<Mismatch> found = compare(comparison, List.of(slot));
                report = report.then(part(0, 0, link.cycles(), found));
            }
            return report;
        }
    }

    private static List<Mismatch> compare(Comparison comparison, List<UeSlot> slots) {
        slots.forEach(slot -> comparison.add(slot.ue(), slot.slot()));
        return comparison.run();
    }

    private static CosimReport part(int slots, long cycles, long latency, List<Mismatch> found) {
        return new CosimReport(
                slots, found.size(), cycles, latency, Map.of(), found.stream().findFirst());
    }
}
