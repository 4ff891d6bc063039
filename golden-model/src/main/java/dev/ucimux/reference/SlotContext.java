package dev.ucimux.reference;

import dev.ucimux.internal.coverage.Probe;
import dev.ucimux.internal.coverage.Rule;
import dev.ucimux.model.DropReason;
import dev.ucimux.model.Dropped;
import dev.ucimux.model.LastSymbol;
import dev.ucimux.model.Pdcch;
import dev.ucimux.model.Pdsch;
import dev.ucimux.model.Reason;
import dev.ucimux.model.Slot;
import dev.ucimux.model.UeConfig;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;

/** What every step of one slot's decision reads, and the record of what they drop and why. */
final class SlotContext {
    private final UeConfig config;
    private final Slot slot;
    private final Trace trace;
    private final Probe probe;
    private final List<Dropped> dropped = new ArrayList<>();
    private final List<Refusal> noted = new ArrayList<>();

    SlotContext(UeConfig config, Slot slot, Trace trace, Probe probe) {
        this.config = config;
        this.slot = slot;
        this.trace = trace;
        this.probe = probe;
    }

    UeConfig config() {
        return config;
    }

    Slot slot() {
        return slot;
    }

    /** Reading: one format with the flag is enough, since networks set it only on the formats that they use. */
    boolean simultaneousHarqAckCsi() {
        return config.pucch().format2().simultaneousHarqAckCsi()
                || config.pucch().format3().simultaneousHarqAckCsi()
                || config.pucch().format4().simultaneousHarqAckCsi();
    }

    /** The sub-slot of its priority in which an entry lies; 0 without sub-slots. */
    int subslot(Entry entry) {
        OptionalInt length = config.pucchOf(entry.priority()).subslotLength();
        return length.isPresent() ? entry.resource().start() / length.getAsInt() : 0;
    }

    /** A channel's numerology, which is the PUCCH cell's unless it is given. */
    int mu(OptionalInt given) {
        return given.orElse(config.mu());
    }

    Numerology numerology(OptionalInt givenMu, Optional<Boolean> extendedCp) {
        int mu = mu(givenMu);
        return new Numerology(mu, extendedCp.orElse(config.extendedCp() && mu == config.mu()));
    }

    Span span(Resource resource) {
        return new Numerology(config.mu(), config.extendedCp()).span(slot.slot(), resource.start(), resource.length());
    }

    Span span(Pdcch pdcch) {
        return numerology(pdcch.mu(), pdcch.extendedCp()).span(pdcch.slot(), pdcch.start(), pdcch.length());
    }

    Span span(Pdsch pdsch) {
        return numerology(pdsch.mu(), pdsch.extendedCp()).span(pdsch.slot(), pdsch.start(), pdsch.length());
    }

    Span span(LastSymbol last) {
        return numerology(last.mu(), last.extendedCp()).span(last.slot(), last.symbol(), 1);
    }

    Trace trace() {
        return trace;
    }

    Probe probe() {
        return probe;
    }

    void step(String clause, Supplier<String> text) {
        trace.step(clause, text);
    }

    void drop(DropReason reason, int id) {
        dropped.add(new Dropped(reason, id));
        probe.rule(
                switch (reason.what()) {
                    case "sr" -> Rule.SR_LISTED;
                    case "csi" -> Rule.REPORT_LISTED;
                    case "harqAck", "pusch" -> Rule.CHANNEL_LISTED;
                    default -> Rule.PART2_LISTED;
                });
        step(reason.clause(), () -> "drop " + reason.what() + " " + id + ": " + reason.code());
    }

    void drop(DropReason reason, List<Report> reports) {
        reports.forEach(report -> drop(reason, report.id()));
    }

    List<Dropped> dropped() {
        return dropped.stream().sorted().toList();
    }

    /** Keeps a refusal until the step has run to its end, so that the reason does not depend on the order of work. */
    void note(Refusal refusal) {
        noted.add(refusal);
    }

    void note(Reason reason, String clause, Supplier<String> text) {
        note(new Refusal(reason, clause, text));
    }

    /** Ends the slot with the first noted refusal in the order of {@link Reason}, if there is one. */
    void refuseIfNoted() {
        if (!noted.isEmpty()) {
            throw Collections.min(noted, Comparator.comparing(Refusal::reason));
        }
    }
}
