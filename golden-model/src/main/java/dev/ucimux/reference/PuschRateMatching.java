package dev.ucimux.reference;

import static dev.ucimux.reference.Arithmetic.ceilDiv;
import static dev.ucimux.reference.Arithmetic.decimal;
import static dev.ucimux.reference.Arithmetic.withCrc;

import dev.ucimux.internal.tables.BetaTables;
import dev.ucimux.model.CsiSize;
import dev.ucimux.model.DropReason;
import dev.ucimux.model.Pusch;
import dev.ucimux.model.PuschOutcome;
import dev.ucimux.model.UciAllocation;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Q', the modulation symbols per layer, of each UCI type on one PUSCH (TS 38.212 6.3.2.4.1). */
final class PuschRateMatching {
    private static final String CLAUSE = "TS 38.212 6.3.2.4.1";

    private final SlotContext context;
    private final PlacedPusch placed;
    private final Pusch pusch;
    private final Betas betas;
    private final PuschOutcome.Builder outcome = PuschOutcome.builder().sent(true);

    /** The sum of M_sc^UCI(l) over all symbols. */
    private final int m;

    /** The same from l0, the first symbol without DM-RS after the first with it. */
    private final int m0;

    private final int sumKr;

    /** Q'_ACK/CG-UCI, which is not the same in the formulas of the two CSI parts. */
    private record Taken(int fromPart1, int fromPart2) {}

    private PuschRateMatching(SlotContext context, PlacedPusch placed) {
        this.context = context;
        this.placed = placed;
        this.pusch = placed.pusch();
        this.betas = Betas.of(context.config(), pusch);
        this.m = elementsFrom(pusch, pusch.start());
        this.m0 = elementsFrom(pusch, Collections.min(pusch.dmrsSymbols()));
        this.sumKr = placed.hasUlSch() ? CodeBlocks.totalSize(pusch.tbs(), pusch.codeRateX2048()) : 0;
    }

    /** The outcome of a PUSCH that is sent with these HARQ-ACK bits and reports, best first. */
    static PuschOutcome allocate(SlotContext context, PlacedPusch placed, int oAck, List<CsiSize> reports) {
        if (oAck == 0 && reports.isEmpty() && grantUciBits(placed.pusch()) == 0) {
            return PuschOutcome.builder().sent(true).build();
        }
        return new PuschRateMatching(context, placed).allocateAll(oAck, reports);
    }

    private PuschOutcome allocateAll(int oAck, List<CsiSize> reports) {
        context.step(
                CLAUSE,
                () -> "%s has M = %s REs for UCI, %s from l0; alpha = %s; %s"
                        .formatted(placed, m, m0, decimal(betas.alphaX100(), 100), describeUlSch()));
        Taken taken = grantUciBits(pusch) > 0 ? withGrantUci(oAck) : withoutGrantUci(oAck);
        int oCsi2 = reports.isEmpty() ? 0 : csi(reports, taken);
        if (oAck < 2 && !placed.hasUlSch() && oCsi2 == 0) {
            context.step("TS 38.212 6.3.2.1.1", () -> placed + " has Part 1 alone: HARQ-ACK is padded to 2 bits");
            outcome.harqAck(likeHarqAck("padded HARQ-ACK", 2, betas.harqAck(2)));
        }
        return outcome.harqAckBits(oAck).build();
    }

    /** Up to 2 bits puncture reserved elements (TS 38.212 6.2.7), which Part 1 avoids and Part 2 does not. */
    private Taken withoutGrantUci(int oAck) {
        if (oAck > 0) {
            UciAllocation harqAck = likeHarqAck("HARQ-ACK", oAck, betas.harqAck(oAck));
            outcome.harqAck(harqAck);
            if (oAck > 2) {
                return new Taken(harqAck.qPrime(), harqAck.qPrime());
            }
        }
        int reserved =
                likeHarqAck("the reserve for HARQ-ACK", 2, betas.harqAck(2)).qPrime();
        outcome.harqAckReserved(reserved);
        return new Taken(reserved, 0);
    }

    /** TS 38.212 6.3.2.4.1.4 and 6.3.2.4.1.5. */
    private Taken withGrantUci(int oAck) {
        int bits = oAck + grantUciBits(pusch);
        UciAllocation allocation;
        if (oAck > 0) {
            allocation = likeHarqAck("HARQ-ACK with the grant's UCI", bits, betas.joint(bits));
            outcome.harqAck(allocation);
        } else if (pusch.cgUciBits() > 0) {
            allocation = likeHarqAck("CG-UCI", bits, betas.cgUci());
            outcome.cgUci(allocation);
        } else {
            allocation = likeHarqAck("UTO-UCI", bits, betas.utoUci());
            outcome.utoUci(allocation);
        }
        return new Taken(allocation.qPrime(), allocation.qPrime());
    }

    /** TS 38.212 6.3.2.4.1.2 and 6.3.2.4.1.3. Returns the Part 2 bits that are sent. */
    private int csi(List<CsiSize> reports, Taken taken) {
        int room = placed.hasUlSch() ? scaled(m) : m;
        int oCsi1 = reports.stream().mapToInt(CsiSize::part1Bits).sum();
        int beta1 = betas.csiPart1(oCsi1);
        int roomForPart1 = room - taken.fromPart1();
        int roomForPart2 = room - taken.fromPart2() - (int) Math.min(need(oCsi1, beta1), roomForPart1);
        int oCsi2 = omitPart2(reports, roomForPart2);

        // Reading: a Part 2 that is omitted whole is not "to be transmitted", so Part 1 takes its place.
        boolean part1Fills = !placed.hasUlSch() && oCsi2 == 0;
        outcome.csiPart1Bits(oCsi1).csiPart2Bits(oCsi2);
        outcome.csiPart1(
                part1Fills
                        ? filling("Part 1", oCsi1, beta1, roomForPart1)
                        : capped("Part 1", oCsi1, beta1, roomForPart1));
        if (oCsi2 > 0) {
            int beta2 = betas.csiPart2(oCsi2);
            outcome.csiPart2(
                    placed.hasUlSch()
                            ? capped("Part 2", oCsi2, beta2, roomForPart2)
                            : filling("Part 2", oCsi2, beta2, roomForPart2));
        }
        return oCsi2;
    }

    private int omitPart2(List<CsiSize> reports, int room) {
        int offered = Part2Levels.bits(reports);
        int kept = Part2Levels.bits(new Part2Levels(reports).omitUntil(bits -> part2Fits(bits, room)));
        if (kept < offered) {
            context.step(
                    "TS 38.214 5.2.3",
                    () -> "%s: %s of %s Part 2 bits fit in %s symbols".formatted(placed, kept, offered, room));
            context.drop(DropReason.PART2_PUSCH_CAPACITY, placed.index());
        }
        return kept;
    }

    /** TS 38.214 5.2.3. */
    private boolean part2Fits(int bits, int room) {
        int betaX40 = betas.csiPart2(bits);
        if (placed.hasUlSch()) {
            return need(bits, betaX40) <= room;
        }
        // (O + L) / (N_L Q' Qm) < R / beta, cleared of fractions.
        long codedBits = (long) pusch.layers() * room * pusch.qm();
        return 2048L * withCrc(bits) * betaX40 < codedBits * pusch.codeRateX2048() * BetaTables.SCALE;
    }

    /** TS 38.212 6.3.2.4.1.1. */
    private UciAllocation likeHarqAck(String what, int bits, int betaX40) {
        return capped(what, bits, betaX40, scaled(m0));
    }

    private UciAllocation capped(String what, int bits, int betaX40, int cap) {
        long need = need(bits, betaX40);
        int qPrime = (int) Math.min(need, cap);
        context.step(
                CLAUSE, () -> "%s: Q' = min(%s, %s) = %s".formatted(describe(what, bits, betaX40), need, cap, qPrime));
        return new UciAllocation(betaX40, qPrime);
    }

    private UciAllocation filling(String what, int bits, int betaX40, int rest) {
        context.step(CLAUSE, () -> "%s: Q' = %s, all that is left".formatted(describe(what, bits, betaX40), rest));
        return new UciAllocation(betaX40, rest);
    }

    /** The first term of each minimum: the symbols that make the UCI's code rate beta times lower than the data's. */
    private long need(int bits, int betaX40) {
        long weighted = (long) withCrc(bits) * betaX40;
        if (placed.hasUlSch()) {
            return ceilDiv(weighted * m, (long) BetaTables.SCALE * sumKr);
        }
        return ceilDiv(weighted * 2048, (long) BetaTables.SCALE * pusch.codeRateX2048() * pusch.qm());
    }

    private int scaled(int elements) {
        return (int) ceilDiv((long) betas.alphaX100() * elements, 100);
    }

    private static int elementsFrom(Pusch pusch, int firstSymbol) {
        long symbols = IntStream.range(firstSymbol, pusch.start() + pusch.length())
                .filter(symbol -> !pusch.dmrsSymbols().contains(symbol))
                .count();
        return 12 * pusch.prbs() * (int) symbols;
    }

    /** A PUSCH has CG-UCI or UTO-UCI, never both, and TS 38.212 treats them alike. */
    private static int grantUciBits(Pusch pusch) {
        return pusch.cgUciBits() + pusch.utoUciBits();
    }

    private String describe(String what, int bits, int betaX40) {
        return "%s, %s, O + L = %s + %s, beta = %s"
                .formatted(placed, what, bits, withCrc(bits) - bits, decimal(betaX40, BetaTables.SCALE));
    }

    private String describeUlSch() {
        return placed.hasUlSch()
                ? "sum of K_r = " + sumKr
                : "no UL-SCH, R = %s/1024, Qm = %s".formatted(decimal(pusch.codeRateX2048(), 2), pusch.qm());
    }
}
