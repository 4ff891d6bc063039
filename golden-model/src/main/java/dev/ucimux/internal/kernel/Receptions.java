package dev.ucimux.internal.kernel;

import dev.ucimux.internal.hw.Loops;
import dev.ucimux.internal.records.Occasion;
import dev.ucimux.internal.records.SlotRequest;
import dev.ucimux.internal.tables.ProcessingTimes;

/** Folds what the HARQ-ACK acknowledges into the latest end and the largest T of each condition (TS 38.213 9.2.5). */
final class Receptions implements Loops.Body {
    /** Every T has one symbol more than the time without multiplexing. */
    static final int ONE_SYMBOL = 2;

    int pdschEnd;
    int proc1;
    int releaseEnd;
    int release;
    int pdcchEnd;
    int pdcchMu;
    int proc2WithoutPusch;
    private final SlotState slot;
    private int uplinkMu;

    Receptions(SlotState slot) {
        this.slot = slot;
    }

    /** Returns the number of turns. {@code puschMu} is the smallest among the PUSCHs of the HARQ-ACK's group. */
    int begin(int puschMu) {
        uplinkMu = Math.min(puschMu, slot.ue.mu);
        pdschEnd = 0;
        proc1 = 0;
        releaseEnd = 0;
        release = 0;
        pdcchEnd = 0;
        pdcchMu = Instants.FINEST_MU;
        proc2WithoutPusch = 0;
        return Math.min(slot.request.receptionCount, slot.request.receptions.length);
    }

    @Override
    public void run(int row) {
        SlotRequest.Reception reception = slot.request.receptions[row];
        int mu = reception.hasPdcch ? Math.min(uplinkMu, reception.pdcch.mu) : uplinkMu;
        if (reception.hasPdsch) {
            pdschEnd = Math.max(pdschEnd, Instants.end(reception.pdsch));
            proc1 = Math.max(proc1, proc1(reception, Math.min(mu, reception.pdsch.mu)));
        }
        if (reception.hasPdcch) {
            int end = Instants.end(reception.pdcch);
            int proc2Mu = Math.min(reception.pdcch.mu, slot.ue.mu);
            int n2 = ProcessingTimes.n2(proc2Mu, slot.ue.puschCapability2);
            pdcchEnd = Math.max(pdcchEnd, end);
            pdcchMu = Math.min(pdcchMu, reception.pdcch.mu);
            proc2WithoutPusch = Math.max(proc2WithoutPusch, Instants.duration(n2 + ONE_SYMBOL, proc2Mu));
            if (!reception.hasPdsch) {
                int n = ProcessingTimes.release(mu, slot.ue.pdschCapability2);
                releaseEnd = Math.max(releaseEnd, end);
                release = Math.max(release, Instants.duration(n + ONE_SYMBOL, mu));
            }
        }
    }

    private static int proc1(SlotRequest.Reception reception, int mu) {
        int n1 = ProcessingTimes.n1(mu, reception.capability2, reception.additionalDmrs, reception.dmrsOnSymbol12);
        int d11 = reception.mappingTypeB
                ? d11TypeB(reception, reception.capability2 && mu <= ProcessingTimes.LAST_CAPABILITY2_MU)
                : Math.max(8 - reception.pdsch.start - reception.pdsch.length, 0);
        return Instants.duration(n1 + 2 * d11 + ONE_SYMBOL, mu);
    }

    /** TS 38.214 5.3. */
    private static int d11TypeB(SlotRequest.Reception reception, boolean capability2) {
        Occasion pdsch = reception.pdsch;
        Occasion pdcch = reception.pdcch;
        if (pdsch.length >= 7) {
            return 0;
        }
        boolean mayOverlap = reception.hasPdcch && pdcch.subframe == pdsch.subframe;
        int d = mayOverlap ? overlappedSymbols(pdsch, pdcch) : 0;
        if (capability2) {
            boolean together = mayOverlap && Instants.startTick(pdcch) == Instants.startTick(pdsch);
            return pdsch.length == 2 && pdcch.length == 3 && together ? 3 : d;
        }
        if (pdsch.length >= 4) {
            return 7 - pdsch.length;
        }
        return 3 + (pdsch.length == 3 ? Math.min(d, 1) : d);
    }

    private static int overlappedSymbols(Occasion pdsch, Occasion pdcch) {
        int from = Math.max(Instants.startTick(pdsch), Instants.startTick(pdcch));
        int last = Math.min(Instants.endTick(pdsch), Instants.endTick(pdcch)) - 1;
        int shift = Instants.FINEST_MU - pdsch.mu;
        return from > last ? 0 : ((last >> shift) - (from >> shift) + 1) & 7;
    }
}
