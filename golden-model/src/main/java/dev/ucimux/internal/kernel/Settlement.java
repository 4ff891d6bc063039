package dev.ucimux.internal.kernel;

import dev.ucimux.internal.hw.Loops;
import dev.ucimux.internal.records.SlotResult;
import dev.ucimux.internal.tables.UciSizes;
import dev.ucimux.model.Reason;

/** Takes the entries of the final Q in order of time: each is sent, moves to a PUSCH, or has nothing to send. */
final class Settlement implements Loops.Body {
    int sent;
    int timed;
    private final SlotState slot;
    private final UciKernel kernel;
    private final Entry entry = new Entry();
    private final PucchPayload payload;
    private int startsLeft;
    private int sentLong;
    private boolean severalAperiodic;
    private boolean format4Overfull;

    Settlement(UciKernel kernel) {
        this.kernel = kernel;
        slot = kernel.slot;
        payload = new PucchPayload(kernel.reports);
    }

    /** Returns the number of turns. */
    int begin() {
        sent = 0;
        timed = 0;
        sentLong = 0;
        severalAperiodic = false;
        format4Overfull = false;
        startsLeft = 0;
        for (int place = 0; place < kernel.q.places(); place++) {
            int symbols = kernel.q.symbols(place);
            startsLeft |= symbols & ~(symbols << 1);
        }
        return Math.min(Integer.bitCount(startsLeft), kernel.q.mostPlaces());
    }

    @Override
    public void run(int row) {
        int start = Integer.lowestOneBit(startsLeft);
        startsLeft &= startsLeft - 1;
        int place = kernel.q.overlapping(start);
        kernel.q.pool(place, entry);
        kernel.q.resourceOf(place, entry.resource);
        boolean hasHarqAck = Bits.has(place, SetQ.HARQ_ACK);
        int harqAckBits = hasHarqAck ? kernel.codebook.bits : 0;
        int conveyed = kernel.srs.conveyed(entry.srs);
        payload.fit(entry, harqAckBits, hasHarqAck && !kernel.codebook.sps);
        describe(slot.result.pucchs[row], harqAckBits, conveyed);

        SlotResult.Group group = slot.result.groups[row];
        kernel.timeline.check(entry.span, Bits.meet(place, kernel.q.merged), hasHarqAck, group);
        timed |= Bits.onlyIf(group.conditions != 0, row);

        kernel.drops.srsOutranked |= entry.srs & kernel.srs.positive & ~conveyed;
        kernel.drops.reportsOverCodeRate |= entry.reports & ~payload.keptReports;
        kernel.drops.part2OverCodeRate |= payload.cutReports;
        if (hasHarqAck || conveyed != 0 || payload.keptReports != 0) {
            int candidates = kernel.choice.candidates(entry.resource.symbols);
            if (candidates == 0) {
                send(row);
            } else {
                move(candidates, hasHarqAck, conveyed);
            }
        }
    }

    /** What TS 38.213 9 and 9.2, and TS 38.214 5.2.4, do not expect. */
    void end() {
        slot.refuseIf(severalAperiodic, Reason.SEVERAL_APERIODIC_CSI);
        slot.refuseIf(format4Overfull, Reason.FORMAT4_PAYLOAD);
        slot.refuseIf(Integer.bitCount(sent) > 2, Reason.TOO_MANY_PUCCHS);
        slot.refuseIf(Bits.several(sentLong), Reason.TWO_LONG_PUCCHS);
    }

    private void send(int row) {
        sent |= 1 << row;
        sentLong |= Bits.onlyIf(entry.resource.isLong(), row);
        format4Overfull |= entry.resource.format == 4 && payload.bitsWithCrcs > UciSizes.MAX_FORMAT4_BITS;
    }

    private void move(int candidates, boolean hasHarqAck, int conveyed) {
        int pusch = kernel.choice.best(candidates);
        severalAperiodic |= Bits.several(candidates & kernel.puschs.withAperiodicCsi);
        kernel.drops.srsOnPusch |= conveyed;
        kernel.loads.withHarqAck |= hasHarqAck ? pusch : 0;
        if (Bits.meet(pusch, kernel.puschs.withReports)) {
            kernel.drops.reportsDisplaced |= payload.keptReports;
        } else {
            kernel.loads.addReports(pusch, payload);
        }
    }

    private void describe(SlotResult.Pucch pucch, int harqAckBits, int conveyed) {
        pucch.resourceId = entry.resource.id;
        pucch.format = entry.resource.format;
        pucch.start = Math.min(Integer.numberOfTrailingZeros(entry.resource.symbols), 13);
        pucch.length = Integer.bitCount(entry.resource.symbols);
        pucch.prbs = payload.prbs;
        pucch.harqAckBits = harqAckBits;
        pucch.srBits = payload.srBits;
        pucch.positiveSr = kernel.srs.idOf(conveyed);
        pucch.reports = payload.keptReports;
        pucch.part1Bits = payload.part1Bits;
        pucch.part2Bits = payload.part2Bits;
    }
}
