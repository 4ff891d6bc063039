package dev.ucimux.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ucimux.model.CsiReport;
import dev.ucimux.model.CsiSize;
import dev.ucimux.model.Decision;
import dev.ucimux.model.DropReason;
import dev.ucimux.model.Dropped;
import dev.ucimux.model.Grant;
import dev.ucimux.model.HarqAck;
import dev.ucimux.model.LastSymbol;
import dev.ucimux.model.NominalRepetition;
import dev.ucimux.model.Pdcch;
import dev.ucimux.model.Pdsch;
import dev.ucimux.model.PucchOutcome;
import dev.ucimux.model.PucchResource;
import dev.ucimux.model.Pusch;
import dev.ucimux.model.Reason;
import dev.ucimux.model.Slot;
import dev.ucimux.model.SrOccasion;
import dev.ucimux.model.UciAllocation;
import java.util.List;

/** Short names for the parts of a test's input. */
final class Fixtures {
    static final int SLOT = 40;

    private Fixtures() {}

    static PucchResource format0(int id, int start, int length) {
        return resource(id, 0, start, length).build();
    }

    static PucchResource format1(int id, int start, int length) {
        return resource(id, 1, start, length).build();
    }

    static PucchResource format2(int id, int start, int length, int prbs) {
        return resource(id, 2, start, length).prbs(prbs).build();
    }

    static PucchResource format3(int id, int start, int length, int prbs) {
        return resource(id, 3, start, length).prbs(prbs).build();
    }

    static PucchResource.Builder resource(int id, int format, int start, int length) {
        return PucchResource.builder()
                .id(id)
                .format(format)
                .start(start)
                .length(length)
                .occLength(format == 4 ? 2 : 1);
    }

    static Slot.Builder slot() {
        return Slot.builder().slot(SLOT);
    }

    static HarqAck ack(int bits) {
        return HarqAck.builder().bits(bits).pri(0).build();
    }

    /** Of priority 1. */
    static HarqAck urgentAck(int bits) {
        return ack(bits).withPriority(1);
    }

    static HarqAck spsAck(int bits) {
        return HarqAck.builder().bits(bits).build();
    }

    static SrOccasion positive(int id) {
        return SrOccasion.builder().id(id).positive(true).build();
    }

    static SrOccasion negative(int id) {
        return positive(id).withPositive(false);
    }

    static CsiReport csi(int id, int part1Bits) {
        return csi(id, size(part1Bits, 0));
    }

    static CsiReport csi(int id, CsiSize size) {
        return CsiReport.builder().id(id).size(size).build();
    }

    static CsiSize size(int part1Bits, int part2Bits) {
        return size(part1Bits, 0, part2Bits, 0);
    }

    static CsiSize size(int part1Bits, int shared, int first, int second) {
        return CsiSize.builder()
                .part1Bits(part1Bits)
                .part2SharedBits(shared)
                .part2FirstBits(first)
                .part2SecondBits(second)
                .build();
    }

    /**
     * A whole slot with M = 1440 and M0 = 1200. Its sum of K_r is 1440 too and R Qm is 1, so UCI needs (O + L) beta
     * symbols, with UL-SCH or without.
     */
    static Pusch pusch() {
        return pusch(0, 14).withDmrsSymbols(2, 11);
    }

    static Pusch pusch(int start, int length) {
        return Pusch.builder()
                .start(start)
                .length(length)
                .prbs(10)
                .addDmrsSymbols(start)
                .qm(2)
                .codeRateX2048(1024)
                .tbs(1416)
                .build();
    }

    static Pusch csiOnly(Pusch pusch, CsiSize size) {
        return pusch.withCsi(size).withTbs(0);
    }

    static Pusch cgUciPusch(int bits) {
        return pusch().withGrant(Grant.CONFIGURED_TYPE_1).withCgUciBits(bits);
    }

    static Pusch repetitionOfOneSymbol() {
        return pusch(3, 1)
                .withNominalRepetition(
                        NominalRepetition.builder().length(4).dmrsSymbolCount(1).build());
    }

    static LastSymbol lastSymbol(int slot) {
        return LastSymbol.builder().slot(slot).symbol(13).build();
    }

    static Pdcch pdcch(int slot, int start, int length) {
        return Pdcch.builder().slot(slot).start(start).length(length).build();
    }

    static Pdsch pdsch(int slot, int start, int length) {
        return Pdsch.builder().slot(slot).start(start).length(length).build();
    }

    static Dropped dropped(DropReason reason, int id) {
        return new Dropped(reason, id);
    }

    static UciAllocation allocation(double beta, int qPrime) {
        return new UciAllocation((int) Math.round(beta * 40), qPrime);
    }

    /** The one PUCCH that the decision sends. */
    static PucchOutcome onlyPucch(Decision decision) {
        assertThat(decision.pucch()).as("PUCCHs of %s", decision).hasSize(1);
        return decision.pucch().get(0);
    }

    static List<Integer> resourceIds(Decision decision) {
        assertThat(decision.reason()).isEmpty();
        return decision.pucch().stream().map(PucchOutcome::resourceId).toList();
    }

    static void assertRefused(Decision decision, Reason reason) {
        assertThat(decision).isEqualTo(Decision.refused(SLOT, reason));
    }
}
