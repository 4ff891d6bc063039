package dev.ucimux.reference;

import dev.ucimux.model.DropReason;
import dev.ucimux.model.Dropped;
import dev.ucimux.model.Pdcch;
import dev.ucimux.model.Pdsch;
import dev.ucimux.model.PucchConfig;
import dev.ucimux.model.PucchResource;
import dev.ucimux.model.Reason;
import dev.ucimux.model.Slot;
import dev.ucimux.model.UeConfig;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;

/** What every step of one slot's decision reads, and the record of what they drop and why. */
final class SlotContext {
    private final UeConfig config;
    private final Slot slot;
    private final Trace trace;
    private final List<Dropped> dropped = new ArrayList<>();

    SlotContext(UeConfig config, Slot slot, Trace trace) {
        this.config = config;
        this.slot = slot;
        this.trace = trace;
    }

    UeConfig config() {
        return config;
    }

    Slot slot() {
        return slot;
    }

    /** The PUCCH-Config in force. No step reads it from anywhere else. */
    PucchConfig pucch() {
        return config.pucch();
    }

    PucchResource resource(int id) {
        return pucch().resource(id).orElseThrow();
    }

    PucchCapacity capacity(PucchResource resource) {
        return new PucchCapacity(resource, pucch().formatConfig(resource.format()));
    }

    /** Reading: one format with the flag is enough, since networks set it only on the formats that they use. */
    boolean simultaneousHarqAckCsi() {
        return pucch().format2().simultaneousHarqAckCsi()
                || pucch().format3().simultaneousHarqAckCsi()
                || pucch().format4().simultaneousHarqAckCsi();
    }

    /** A channel's numerology, which is the PUCCH cell's unless it is given. */
    int mu(OptionalInt given) {
        return given.orElse(config.mu());
    }

    Span span(PucchResource resource) {
        return Span.of(config.mu(), slot.slot(), resource.start(), resource.length());
    }

    Span span(Pdcch pdcch) {
        return Span.of(mu(pdcch.mu()), pdcch.slot(), pdcch.start(), pdcch.length());
    }

    Span span(Pdsch pdsch) {
        return Span.of(mu(pdsch.mu()), pdsch.slot(), pdsch.start(), pdsch.length());
    }

    void step(String clause, Supplier<String> text) {
        trace.step(clause, text);
    }

    void drop(DropReason reason, int id) {
        dropped.add(new Dropped(reason, id));
        step(reason.clause(), () -> "drop " + reason.what() + " " + id + ": " + reason.code());
    }

    void drop(DropReason reason, List<Report> reports) {
        reports.forEach(report -> drop(reason, report.id()));
    }

    List<Dropped> dropped() {
        return dropped.stream().sorted().toList();
    }

    Refusal refuse(Reason reason, String clause, Supplier<String> text) {
        step(clause, () -> "unexpected: " + text.get());
        return new Refusal(reason);
    }
}
