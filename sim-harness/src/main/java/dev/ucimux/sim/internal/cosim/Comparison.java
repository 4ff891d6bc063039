package dev.ucimux.sim.internal.cosim;

import dev.ucimux.fpga.internal.BlockException;
import dev.ucimux.fpga.internal.RecordCodec;
import dev.ucimux.fpga.internal.RecordLink;
import dev.ucimux.internal.hw.RecordLayout;
import dev.ucimux.internal.hw.RecordMachine;
import dev.ucimux.internal.kernel.UciKernel;
import dev.ucimux.internal.records.SlotResult;
import dev.ucimux.kernel.Profile;
import dev.ucimux.model.Decision;
import dev.ucimux.model.Slot;
import dev.ucimux.model.Status;
import dev.ucimux.model.UeConfig;
import dev.ucimux.sim.internal.coverage.Coverage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Puts the same slots to the three models. The kernel's decision must equal the reference's, and the RTL's answer must
 * equal the kernel's in every bit.
 */
public final class Comparison {
    /** A record, and the slot it carries unless it configures. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Sent(long[] record, UeConfig config, Optional<Slot> slot) {}

    private final RecordLink link;
    private final RecordCodec codec;
    private final RecordMachine<?, ?, ?> kernel;
    private final Oracle oracle;
    private final RecordLayout resultLayout;
    private final Coverage coverage = new Coverage();
    private final UeConfig[] configs;
    private final List<Sent> batch = new ArrayList<>();
    private final Map<Status, Long> statuses = new EnumMap<>(Status.class);
    private int records;

    public Comparison(Profile profile, RecordLink link) {
        oracle = new Oracle(profile);
        resultLayout = RecordLayout.ofResult(new SlotResult(profile));
        this.link = link;
        codec = new RecordCodec(profile);
        kernel = new RecordMachine<>(new UciKernel(profile), profile.contexts());
        configs = new UeConfig[profile.contexts()];
    }

    public void configure(int context, UeConfig config) {
        configs[context] = config;
        batch.add(new Sent(codec.configure(context, config), config, Optional.empty()));
    }

    public void add(int context, Slot slot) {
        batch.add(new Sent(codec.request(context, configs[context], slot), configs[context], Optional.of(slot)));
    }

    /** How often the kernel has given each status. */
    Map<Status, Long> statuses() {
        return statuses;
    }

    Coverage coverage() {
        return coverage;
    }

    /** Runs what has been added since the last call. Throws {@link BlockException} if the RTL breaks the protocol. */
    public List<Mismatch> run() {
        List<Sent> sent = List.copyOf(batch);
        batch.clear();
        List<long[]> answers = link.exchange(sent.stream().map(Sent::record).toList());
        List<Mismatch> mismatches = new ArrayList<>();
        for (int i = 0; i < sent.size(); i++, records++) {
            Sent item = sent.get(i);
            long[] expected = kernel.answer(item.record());
            if (item.slot().isPresent()) {
                compare(item.config(), item.slot().get(), expected, answers.get(i))
                        .ifPresent(mismatches::add);
            } else if (!Arrays.equals(expected, answers.get(i))) {
                throw new BlockException("the block answered a configure record wrongly: "
                        + String.join("; ", Differences.ofWords(resultLayout, expected, answers.get(i))));
            }
        }
        return mismatches;
    }

    private Optional<Mismatch> compare(UeConfig config, Slot slot, long[] expected, long[] answer) {
        Decision byKernel = codec.decision(slot.slot(), expected);
        statuses.merge(byKernel.status(), 1L, Long::sum);
        Oracle.Verdict byReference = oracle.decide(config, slot);
        coverage.add(byReference.sample());
        if (!byKernel.equals(byReference.decision())) {
            return Optional.of(new Mismatch(
                    config,
                    slot,
                    records,
                    "the kernel differs from the reference",
                    Differences.ofDecisions(byReference.decision(), byKernel)));
        }
        if (!Arrays.equals(expected, answer)) {
            return Optional.of(new Mismatch(
                    config,
                    slot,
                    records,
                    "the RTL differs from the kernel",
                    Differences.ofWords(resultLayout, expected, answer)));
        }
        return Optional.empty();
    }
}
