package dev.ucimux.sim.internal.cosim;

import dev.ucimux.fpga.internal.BlockException;
import dev.ucimux.fpga.internal.RecordCodec;
import dev.ucimux.fpga.internal.RecordLink;
import dev.ucimux.internal.hw.RecordMachine;
import dev.ucimux.internal.kernel.UciKernel;
import dev.ucimux.kernel.Profile;
import dev.ucimux.model.Decision;
import dev.ucimux.model.Engine;
import dev.ucimux.model.Slot;
import dev.ucimux.model.Status;
import dev.ucimux.model.UeConfig;
import dev.ucimux.reference.ReferenceEngine;
import dev.ucimux.scenario.DecisionWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Puts the same slots to the three models. The kernel's decision must equal the reference's, and the RTL's answer must
 * equal the kernel's in every bit.
 */
public final class Comparison {
    /** A record, and the slot it carries unless it configures. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Sent(long[] record, UeConfig config, Optional<Slot> slot, int context) {}

    private final Profile profile;
    private final RecordLink link;
    private final RecordCodec codec;
    private final RecordMachine<?, ?, ?> kernel;
    private final Engine reference = new ReferenceEngine();
    private final UeConfig[] configs;
    private final List<Sent> batch = new ArrayList<>();
    private final Map<Status, Long> statuses = new EnumMap<>(Status.class);

    public Comparison(Profile profile, RecordLink link) {
        this.profile = profile;
        this.link = link;
        codec = new RecordCodec(profile);
        kernel = new RecordMachine<>(new UciKernel(profile), profile.contexts());
        configs = new UeConfig[profile.contexts()];
    }

    public void configure(int context, UeConfig config) {
        configs[context] = config;
        batch.add(new Sent(codec.configure(context, config), config, Optional.empty(), context));
    }

    UeConfig config(int context) {
        return configs[context];
    }

    public void add(int context, Slot slot) {
        batch.add(
                new Sent(codec.request(context, configs[context], slot), configs[context], Optional.of(slot), context));
    }

    /** How often the kernel has given each status. */
    Map<Status, Long> statuses() {
        return statuses;
    }

    /** Runs what has been added since the last call. Throws {@link BlockException} if the RTL breaks the protocol. */
    public List<Mismatch> run() {
        List<Sent> sent = List.copyOf(batch);
        batch.clear();
        List<long[]> answers = link.exchange(sent.stream().map(Sent::record).toList());
        List<Mismatch> mismatches = new ArrayList<>();
        for (int i = 0; i < sent.size(); i++) {
            Sent item = sent.get(i);
            long[] expected = kernel.answer(item.record());
            if (item.slot().isPresent()) {
                Slot slot = item.slot().get();
                difference(item, slot, expected, answers.get(i))
                        .ifPresent(text -> mismatches.add(new Mismatch(item.config(), slot, text)));
            } else if (Arrays.equals(expected, answers.get(i))) {
                reference.configure(item.context(), item.config());
            } else {
                throw new BlockException("the block answered a configure record with " + hex(answers.get(i)));
            }
        }
        return mismatches;
    }

    /** One slot on its own. */
    public Optional<Mismatch> alone(UeConfig config, Slot slot) {
        configure(0, config);
        add(0, slot);
        return run().stream().findFirst();
    }

    private Optional<String> difference(Sent item, Slot slot, long[] expected, long[] answer) {
        Decision byKernel = codec.decision(slot.slot(), expected);
        statuses.merge(byKernel.status(), 1L, Long::sum);
        Decision byReference = ProfileLimits.exceeded(profile, item.config(), slot)
                .map(reason -> Decision.refused(slot.slot(), reason))
                .orElseGet(() -> reference.decide(item.context(), slot));
        if (!byKernel.equals(byReference)) {
            return Optional.of("the kernel differs from the reference\n  reference "
                    + DecisionWriter.toJson(byReference) + "\n  kernel    " + DecisionWriter.toJson(byKernel));
        }
        if (!Arrays.equals(expected, answer)) {
            return Optional.of(
                    "the RTL differs from the kernel\n  kernel " + hex(expected) + "\n  rtl    " + hex(answer));
        }
        return Optional.empty();
    }

    private static String hex(long[] words) {
        return Arrays.stream(words).mapToObj(HexFormat.of()::toHexDigits).collect(Collectors.joining(" "));
    }
}
