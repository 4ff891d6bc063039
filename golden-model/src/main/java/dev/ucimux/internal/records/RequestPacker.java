package dev.ucimux.internal.records;

import dev.ucimux.model.CsiReport;
import dev.ucimux.model.CsiSize;
import dev.ucimux.model.HarqAck;
import dev.ucimux.model.Pdcch;
import dev.ucimux.model.Pdsch;
import dev.ucimux.model.Pusch;
import dev.ucimux.model.Slot;
import dev.ucimux.model.SrOccasion;
import dev.ucimux.model.UeConfig;
import java.util.List;
import java.util.Optional;

/** Fills a request from a slot. What exceeds the profile is counted but not stored, and the kernel refuses it. */
public final class RequestPacker {
    private final UeConfig config;
    private final Slot slot;
    private final SlotRequest request;

    private RequestPacker(UeConfig config, Slot slot, SlotRequest request) {
        this.config = config;
        this.slot = slot;
        this.request = request;
    }

    /** Throws {@link dev.ucimux.model.InvalidInputException} if the slot does not suit the configuration. */
    public static void pack(UeConfig config, Slot slot, SlotRequest request) {
        config.validate(slot);
        new RequestPacker(config, slot, request).pack();
    }

    private void pack() {
        request.slot = slot.slot() & ((1 << config.mu()) - 1);
        request.timingAdvanceTc = Math.min(slot.timingAdvanceTc(), SlotRequest.MOST_TIMING_ADVANCE_TC);
        request.truncated = request.timingAdvanceTc != slot.timingAdvanceTc();
        request.srOccasions = 0;
        request.srPositive = 0;
        for (SrOccasion sr : slot.sr()) {
            request.srOccasions |= 1 << (sr.id() - 1);
            request.srPositive |= (sr.positive() ? 1 : 0) << (sr.id() - 1);
        }
        request.harqAckCount = slot.harqAck().size();
        request.receptionCount = 0;
        for (int i = 0; i < request.harqAckCount; i++) {
            harqAck(slot.harqAck().get(i), request.harqAcks[i]);
        }
        request.reportCount = Math.min(slot.csi().size(), SlotRequest.MOST_REPORTS);
        for (int i = 0; i < Math.min(request.reportCount, request.reports.length); i++) {
            report(slot.csi().get(i), request.reports[i]);
        }
        request.puschCount = Math.min(slot.pusch().size(), SlotRequest.MOST_PUSCHS);
        request.levelCount = 0;
        for (int i = 0; i < Math.min(request.puschCount, request.puschs.length); i++) {
            pusch(slot.pusch().get(i), request.puschs[i]);
        }
    }

    private void harqAck(HarqAck harqAck, SlotRequest.HarqAck row) {
        row.bits = harqAck.bits();
        row.sps = harqAck.pri().isEmpty();
        row.pri = harqAck.pri().orElse(0);
        row.firstCce = harqAck.firstCce().orElse(0);
        row.coresetCces = harqAck.coresetCces().orElse(1);
        for (Pdsch pdsch : harqAck.pdsch()) {
            SlotRequest.Reception reception = nextReception(pdsch.pdcch());
            reception.hasPdsch = true;
            reception.mappingTypeB = pdsch.mappingTypeB();
            reception.capability2 = pdsch.capability().orElse(config.pdschCapability()) == 2;
            reception.additionalDmrs = pdsch.additionalDmrs().orElse(config.additionalDmrs());
            reception.dmrsOnSymbol12 = pdsch.dmrsOnSymbol12();
            occasion(pdsch.slot(), pdsch.mu().orElse(config.mu()), pdsch.start(), pdsch.length(), reception.pdsch);
        }
        for (Pdcch release : harqAck.releases()) {
            nextReception(Optional.of(release)).hasPdsch = false;
        }
    }

    private SlotRequest.Reception nextReception(Optional<Pdcch> pdcch) {
        SlotRequest.Reception row = request.receptions[Math.min(request.receptionCount, request.receptions.length - 1)];
        request.receptionCount = Math.min(request.receptionCount + 1, SlotRequest.MOST_RECEPTIONS);
        row.hasPdcch = pdcch(pdcch, row.pdcch);
        return row;
    }

    private static void report(CsiReport report, SlotRequest.Report row) {
        row.id = report.id();
        row.part1Bits = report.size().part1Bits();
        row.sharedBits = report.size().part2SharedBits();
        row.firstBits = report.size().part2FirstBits();
        row.secondBits = report.size().part2SecondBits();
    }

    private void pusch(Pusch pusch, SlotRequest.Pusch row) {
        int mu = pusch.mu().orElse(config.mu());
        int number = pusch.slot().orElse(slot.slot() >> Math.max(config.mu() - mu, 0));
        occasion(number, mu, pusch.start(), pusch.length(), row.symbols);
        row.cell = pusch.cell();
        row.prbs = pusch.prbs();
        row.dmrsSymbols = 0;
        for (int symbol : pusch.dmrsSymbols()) {
            row.dmrsSymbols |= 1 << symbol;
        }
        row.qm = pusch.qm();
        row.layers = pusch.layers();
        row.codeRateX2048 = pusch.codeRateX2048();
        row.codeBlockBits = pusch.tbs() == 0 ? 0 : TransportBlocks.codeBlockBits(pusch.tbs(), pusch.codeRateX2048());
        row.grant = pusch.grant();
        row.betaIndicator = pusch.betaIndicator();
        row.capability2 = pusch.capability().orElse(config.puschCapability()) == 2;
        row.dmrsOnlyFirstSymbol = pusch.dmrsOnlyFirstSymbol();
        row.cgUciBits = pusch.cgUciBits();
        row.utoUciBits = pusch.utoUciBits();
        row.csiDelay = pusch.csiDelay();
        row.hasPdcch = pdcch(pusch.pdcch(), row.pdcch);
        ownReports(pusch.csi(), row);
    }

    private void ownReports(List<CsiSize> reports, SlotRequest.Pusch row) {
        row.part1Bits = 0;
        row.firstLevel = request.levelCount;
        int shared = 0;
        for (CsiSize report : reports) {
            row.part1Bits += report.part1Bits();
            shared += report.part2SharedBits();
        }
        level(shared);
        for (CsiSize report : reports) {
            level(report.part2FirstBits());
            level(report.part2SecondBits());
        }
        row.levelCount = request.levelCount - row.firstLevel;
    }

    private void level(int bits) {
        if (bits > 0) {
            request.levels[Math.min(request.levelCount++, request.levels.length - 1)].bits = bits;
        }
    }

    private boolean pdcch(Optional<Pdcch> given, Occasion row) {
        if (given.isPresent()) {
            Pdcch pdcch = given.get();
            occasion(pdcch.slot(), pdcch.mu().orElse(config.mu()), pdcch.start(), pdcch.length(), row);
        }
        return given.isPresent();
    }

    private void occasion(int number, int mu, int start, int length, Occasion row) {
        int subframe = (number >> mu) - (slot.slot() >> config.mu());
        row.subframe = Math.max(Occasion.EARLIEST_SUBFRAME, Math.min(subframe, Occasion.LATEST_SUBFRAME));
        request.truncated |= row.subframe != subframe;
        row.slot = number & ((1 << mu) - 1);
        row.mu = mu;
        row.start = start;
        row.length = length;
    }
}
