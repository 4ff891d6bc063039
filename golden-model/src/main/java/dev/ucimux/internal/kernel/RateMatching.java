package dev.ucimux.internal.kernel;

import dev.ucimux.internal.hw.Loops;
import dev.ucimux.internal.records.SlotRequest;
import dev.ucimux.internal.records.SlotResult;
import dev.ucimux.internal.records.SlotResult.Leading;
import dev.ucimux.internal.records.UeContext;
import dev.ucimux.internal.tables.BetaTables;
import dev.ucimux.model.Grant;

/**
 * Q' of each UCI type on each PUSCH (TS 38.212 6.3.2.4.1). One divider serves them all: a PUSCH takes a turn for
 * HARQ-ACK, for its reservation, for Part 1, and for Part 2 up to each level. Its last turn leaves the right row.
 */
final class RateMatching implements Loops.NestedBody {
    private static final int LEADING = 0;
    private static final int RESERVED = 1;
    private static final int PART1 = 2;
    private static final int FIRST_LEVEL = 3;

    private final SlotState slot;
    private final UciKernel kernel;
    private final SlotResult.Share keptPart2 = new SlotResult.Share();
    private int leadingNeed;
    private int reservedNeed;
    private int part1Need;
    private int part2Bits;
    private int keptPart2Bits;

    RateMatching(UciKernel kernel) {
        this.kernel = kernel;
        slot = kernel.slot;
    }

    /** Returns the number of turns for each PUSCH. */
    int begin() {
        leadingNeed = 0;
        reservedNeed = 0;
        part1Need = 0;
        part2Bits = 0;
        keptPart2Bits = 0;
        keptPart2.set(0, 0);
        int movedLevels = kernel.loads.anyPart2 ? 1 + 2 * kernel.reports.count : 0;
        return FIRST_LEVEL + Math.max(kernel.puschs.mostLevels, movedLevels);
    }

    @Override
    public void run(int index, int turn) {
        SlotRequest.Pusch pusch = slot.request.puschs[index];
        UeContext.Betas offsets = BetaChoice.offsets(slot.ue, pusch);
        int harqAckBits = Bits.has(kernel.loads.withHarqAck, index) ? kernel.codebook.bits : 0;
        int grantBits = pusch.cgUciBits + pusch.utoUciBits;
        int part1Bits = pusch.part1Bits + kernel.reports.part1Bits(kernel.loads.reports[index]);
        int levelBits = turn < FIRST_LEVEL ? 0 : levelBits(index, turn - FIRST_LEVEL);
        part2Bits = turn == LEADING ? 0 : (part2Bits + levelBits) & SlotResult.MOST_CSI_BITS;

        int leadingBeta = BetaChoice.leading(slot.ue, offsets, pusch, harqAckBits);
        int part1Beta = BetaChoice.part1(offsets, part1Bits);
        int part2Beta = BetaChoice.part2(offsets, part2Bits);
        int bits = switch (turn) {
            case LEADING -> harqAckBits + grantBits;
            case RESERVED -> 2;
            case PART1 -> part1Bits;
            default -> part2Bits;
        };
        // Wherever a reservation counts, the leading offset is the one for up to 2 bits.
        int beta = turn < PART1 ? leadingBeta : turn == PART1 ? part1Beta : part2Beta;

        boolean hasUlSch = pusch.codeBlockBits > 0;
        int uciSymbols = Bits.below(pusch.symbols.length) << pusch.symbols.start & ~pusch.dmrsSymbols & Bits.below(14);
        int res = 12 * pusch.prbs * Integer.bitCount(uciSymbols);
        int resAfterDmrs = 12 * pusch.prbs * Integer.bitCount(uciSymbols & -Integer.lowestOneBit(pusch.dmrsSymbols));
        int need = need(pusch, bits, beta, res, turn >= FIRST_LEVEL);
        if (turn < PART1) {
            int capped = Math.min(need, scaled(pusch, resAfterDmrs));
            leadingNeed = turn == LEADING ? capped : leadingNeed;
            reservedNeed = turn == RESERVED ? capped : reservedNeed;
        }
        part1Need = turn == PART1 ? need : part1Need;

        boolean reserves = harqAckBits <= 2 && grantBits == 0;
        int room = hasUlSch ? scaled(pusch, res) : res;
        int part1Room = Math.max(room - (reserves ? reservedNeed : leadingNeed), 0);
        int part1Symbols = Math.min(part1Need, part1Room);
        int part2Room = Math.max((reserves ? room : part1Room) - part1Symbols, 0);
        if (turn == LEADING) {
            keptPart2Bits = 0;
            keptPart2.set(0, 0);
        } else if (part2Bits > 0 && need <= part2Room) {
            keptPart2Bits = part2Bits;
            keptPart2.set(part2Beta, hasUlSch ? need : part2Room);
        }

        SlotResult.Pusch row = slot.result.puschs[index];
        clear(row, index);
        if (row.cancelledBySr || row.cancelledForCgUci || (harqAckBits == 0 && grantBits == 0 && part1Bits == 0)) {
            return;
        }
        boolean part1Fills = !hasUlSch && keptPart2Bits == 0;
        row.harqAckBits = harqAckBits;
        row.part1Bits = part1Bits;
        row.part2Bits = keptPart2Bits;
        row.part2Omitted = keptPart2Bits != part2Bits;
        row.reserved = reserves ? reservedNeed : 0;
        if (harqAckBits == 0 && grantBits > 0) {
            row.leadingType = pusch.cgUciBits > 0 ? Leading.CG_UCI : Leading.UTO_UCI;
        }
        if (part1Fills && reserves) {
            // TS 38.212 6.3.2.1.1 pads HARQ-ACK to 2 bits.
            row.leading.set(leadingBeta, reservedNeed);
        } else if (harqAckBits > 0 || grantBits > 0) {
            row.leading.set(leadingBeta, leadingNeed);
        }
        if (part1Bits > 0) {
            row.part1.set(part1Beta, part1Fills ? part1Room : part1Symbols);
        }
        row.part2.set(keptPart2.betaX40, keptPart2.qPrime);
    }

    /**
     * The symbols that a payload asks for, saturated. For Part 2 without UL-SCH it is instead the fewest at which its
     * code rate is below R / beta (TS 38.214 5.2.3).
     */
    private static int need(SlotRequest.Pusch pusch, int bits, int beta, int res, boolean isPart2) {
        boolean hasUlSch = pusch.codeBlockBits > 0;
        boolean strictly = isPart2 && !hasUlSch;
        long dividend = (long) Payloads.withCrc(bits) * beta * (hasUlSch ? res : 2048);
        int data = hasUlSch ? pusch.codeBlockBits : pusch.codeRateX2048 * (pusch.qm * (strictly ? pusch.layers : 1));
        int divisor = BetaTables.SCALE * data;
        return (int) Math.min((dividend + (strictly ? divisor : divisor - 1)) / divisor, SlotResult.MOST_Q_PRIME);
    }

    private int scaled(SlotRequest.Pusch pusch, int res) {
        return (res * (pusch.grant == Grant.DCI_0_2 ? slot.ue.alphaDci02X100 : slot.ue.alphaX100) + 99) / 100;
    }

    private int levelBits(int index, int level) {
        SlotRequest request = slot.request;
        SlotRequest.Pusch pusch = request.puschs[index];
        int row = pusch.firstLevel + level;
        if (level < pusch.levelCount && row < Math.min(request.levelCount, request.levels.length)) {
            return request.levels[row].bits;
        }
        PuschLoads loads = kernel.loads;
        int moved = loads.reports[index];
        int bits = level == 0 ? kernel.reports.sharedBits(moved & loads.keptShared) : 0;
        for (int rank = 0; rank < kernel.reports.count; rank++) {
            Reports.Report report = kernel.reports.ranked[rank];
            bits |= level == 2 * rank + 1 && Bits.has(moved & loads.keptFirst, rank) ? report.firstBits : 0;
            bits |= level == 2 * rank + 2 && Bits.has(moved & loads.keptSecond, rank) ? report.secondBits : 0;
        }
        return bits;
    }

    private void clear(SlotResult.Pusch row, int index) {
        row.cancelledBySr = Bits.has(kernel.choice.cancelledBySr, index);
        row.cancelledForCgUci = Bits.has(kernel.choice.cancelledForCgUci, index);
        row.part2Omitted = false;
        row.harqAckBits = 0;
        row.part1Bits = 0;
        row.part2Bits = 0;
        row.reserved = 0;
        row.leadingType = Leading.HARQ_ACK;
        row.leading.set(0, 0);
        row.part1.set(0, 0);
        row.part2.set(0, 0);
    }
}
