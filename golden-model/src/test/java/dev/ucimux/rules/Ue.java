package dev.ucimux.rules;

import static dev.ucimux.rules.Fixtures.format0;
import static dev.ucimux.rules.Fixtures.format1;
import static dev.ucimux.rules.Fixtures.format2;
import static dev.ucimux.rules.Fixtures.format3;

import dev.ucimux.internal.tables.UciSizes;
import dev.ucimux.model.BetaOffsets;
import dev.ucimux.model.CsiReportConfig;
import dev.ucimux.model.PucchConfig;
import dev.ucimux.model.PucchFormatConfig;
import dev.ucimux.model.PucchResource;
import dev.ucimux.model.PucchResourceSet;
import dev.ucimux.model.SpsPucchAn;
import dev.ucimux.model.SrResource;
import dev.ucimux.model.UciOnPusch;
import dev.ucimux.model.UeConfig;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;

/** Builds a configuration from the resources that it uses: 30 kHz, code rate 0.25, HARQ-ACK and CSI together. */
final class Ue {
    static final PucchFormatConfig FORMAT = PucchFormatConfig.builder()
            .maxCodeRateX100(25)
            .simultaneousHarqAckCsi(true)
            .build();

    private final Set<PucchResource> resources = new HashSet<>();
    private final PucchConfig.Builder pucch = PucchConfig.builder();
    private final UeConfig.Builder config = UeConfig.builder().mu(1);

    Ue() {
        formats(FORMAT);
    }

    /** HARQ-ACK of any size takes the whole slot: resource 0 up to 2 bits, else resource 1. */
    static Ue withLongHarqAck() {
        return new Ue().set(0, format1(0, 0, 14)).set(1, format3(1, 0, 14, 16));
    }

    /** HARQ-ACK of any size takes the last two symbols: resource 10 up to 2 bits, else resource 11. */
    static Ue withShortHarqAck() {
        return new Ue().set(0, format0(10, 12, 2)).set(1, format2(11, 12, 2, 8));
    }

    /** Long HARQ-ACK for priority 0 and short HARQ-ACK for priority 1. */
    static Ue withTwoPriorities() {
        return withLongHarqAck().priority1(withShortHarqAck());
    }

    Ue set(int id, PucchResource... entries) {
        return set(id, UciSizes.MAX_BITS, entries);
    }

    Ue set(int id, int maxPayloadSize, PucchResource... entries) {
        pucch.addResourceSets(PucchResourceSet.builder()
                .id(id)
                .maxPayloadSize(maxPayloadSize)
                .resources(Stream.of(entries).map(this::use).toList())
                .build());
        return this;
    }

    Ue sr(int id, PucchResource resource) {
        pucch.addSrResources(SrResource.builder().id(id).resource(use(resource)).build());
        return this;
    }

    Ue sr(SrResource.Builder sr, PucchResource resource) {
        pucch.addSrResources(sr.resource(use(resource)).build());
        return this;
    }

    Ue urgentSr(int id, PucchResource resource) {
        return sr(SrResource.builder().id(id).priority(1), resource);
    }

    Ue report(int id, PucchResource resource) {
        return report(CsiReportConfig.builder().id(id), resource);
    }

    Ue report(CsiReportConfig.Builder report, PucchResource resource) {
        config.addCsiReports(report.resource(use(resource)).build());
        return this;
    }

    Ue multiCsi(PucchResource... entries) {
        pucch.multiCsiResources(Stream.of(entries).map(this::use).toList());
        return this;
    }

    Ue n1PucchAn(PucchResource resource) {
        config.n1PucchAn(use(resource));
        return this;
    }

    Ue spsEntry(int maxPayloadSize, PucchResource resource) {
        pucch.addSpsPucchAnList(SpsPucchAn.builder()
                .resource(use(resource))
                .maxPayloadSize(maxPayloadSize)
                .build());
        return this;
    }

    Ue formats(PucchFormatConfig settings) {
        pucch.format2(settings).format3(settings).format4(settings);
        return this;
    }

    Ue format(int format, PucchFormatConfig settings) {
        switch (format) {
            case 0 -> pucch.format0(settings);
            case 1 -> pucch.format1(settings);
            case 2 -> pucch.format2(settings);
            case 3 -> pucch.format3(settings);
            default -> pucch.format4(settings);
        }
        return this;
    }

    /** Every resource of the format is sent over four slots. */
    Ue repeating(int format) {
        return format(format, FORMAT.withNrofSlots(4));
    }

    Ue subslots(int length) {
        pucch.subslotLength(length);
        return this;
    }

    /** Takes the other's PUCCH-Config and n1PUCCH-AN for priority 1. */
    Ue priority1(Ue other) {
        UeConfig second = other.build();
        config.highPriorityPucch(second.pucch()).highPriorityN1PucchAn(second.n1PucchAn());
        return this;
    }

    Ue multiplexingPriorities() {
        config.uciMuxWithDiffPrio(true);
        return this;
    }

    Ue notSimultaneous() {
        return formats(FORMAT.withSimultaneousHarqAckCsi(false));
    }

    Ue offsets(BetaOffsets.Builder offsets) {
        config.uciOnPusch(UciOnPusch.builder().addBetaOffsets(offsets.build()).build());
        return this;
    }

    UeConfig build() {
        return config.pucch(pucch.resources(resources).build()).build();
    }

    private int use(PucchResource resource) {
        resources.add(resource);
        return resource.id();
    }
}
