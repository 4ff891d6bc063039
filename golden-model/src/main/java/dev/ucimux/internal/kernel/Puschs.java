package dev.ucimux.internal.kernel;

import dev.ucimux.internal.records.Filled;
import dev.ucimux.internal.records.SlotRequest;
import dev.ucimux.kernel.Profile;
import dev.ucimux.model.CsiDelay;
import dev.ucimux.model.Grant;

/** What the choice of a PUSCH and the timeline need to know of each. Its sets are sets of rows of the request. */
final class Puschs {
    /** One PUSCH. */
    static final class Pusch {
        /** The symbols of the PUCCH slot that it shares time with. */
        int symbols;

        int startTick;
        int cell;
        int mu;
        /** Of the DCI that schedules it; 0 if there is none or its time is not given. */
        int pdcchEnd;

        int pdcchMu;
        boolean capability2;
        boolean dmrsOnlyFirstSymbol;
        CsiDelay csiDelay = CsiDelay.Z1;

        void clear() {
            symbols = 0;
            startTick = 0;
            cell = 0;
            mu = 0;
            pdcchEnd = 0;
            pdcchMu = 0;
            capability2 = false;
            dmrsOnlyFirstSymbol = false;
            csiDelay = CsiDelay.LOW_LATENCY;
        }
    }

    final Pusch[] rows;
    int count;
    int scheduled;
    int msg3;
    int withoutUlSch;
    int withCgUci;
    int withReports;
    int withAperiodicCsi;
    /** The most Part 2 levels that one PUSCH has of its own. */
    int mostLevels;

    private final SlotState slot;

    Puschs(Profile profile, SlotState slot) {
        this.slot = slot;
        rows = Filled.with(new Pusch[profile.puschs()], Pusch::new);
    }

    void begin() {
        count = Math.min(slot.request.puschCount, rows.length);
        scheduled = 0;
        msg3 = 0;
        withoutUlSch = 0;
        withCgUci = 0;
        withReports = 0;
        withAperiodicCsi = 0;
        mostLevels = 0;
        for (Pusch pusch : rows) {
            pusch.clear();
        }
    }

    void gather(int row) {
        if (row >= count) {
            return;
        }
        SlotRequest.Pusch grant = slot.request.puschs[row];
        boolean byDci = !isConfigured(grant.grant) && grant.grant != Grant.SP_CSI;
        boolean timed = byDci && grant.hasPdcch;
        scheduled |= Bits.onlyIf(byDci && grant.grant != Grant.MSG3, row);
        msg3 |= Bits.onlyIf(grant.grant == Grant.MSG3, row);
        withoutUlSch |= Bits.onlyIf(grant.codeBlockBits == 0, row);
        withCgUci |= Bits.onlyIf(grant.cgUciBits > 0, row);
        withReports |= Bits.onlyIf(grant.part1Bits > 0, row);
        withAperiodicCsi |= Bits.onlyIf(grant.part1Bits > 0 && grant.grant != Grant.SP_CSI, row);
        mostLevels = Math.max(mostLevels, grant.levelCount);

        Pusch pusch = rows[row];
        int startTick = Instants.startTick(grant.symbols);
        pusch.symbols = pucchSymbolsBetween(startTick, Instants.endTick(grant.symbols));
        pusch.startTick = startTick;
        pusch.cell = grant.cell;
        pusch.mu = grant.symbols.mu;
        pusch.pdcchEnd = timed ? Instants.end(grant.pdcch) : 0;
        pusch.pdcchMu = timed ? grant.pdcch.mu : Instants.FINEST_MU;
        pusch.capability2 = grant.capability2;
        pusch.dmrsOnlyFirstSymbol = grant.dmrsOnlyFirstSymbol;
        pusch.csiDelay = grant.csiDelay;
    }

    static boolean isConfigured(Grant grant) {
        return grant == Grant.CONFIGURED_TYPE_1 || grant == Grant.CONFIGURED_TYPE_2;
    }

    private int pucchSymbolsBetween(int startTick, int endTick) {
        int shift = Instants.FINEST_MU - slot.ue.mu;
        int slotStart = slot.request.slot * 14;
        int first = (startTick >> shift) - slotStart;
        int afterLast = ((endTick - 1) >> shift) + 1 - slotStart;
        return Bits.below(withinSlot(afterLast)) & ~Bits.below(withinSlot(first));
    }

    private static int withinSlot(int symbol) {
        return Math.min(Math.max(symbol, 0), 14);
    }

    int overlapping(int symbols) {
        int set = 0;
        for (int row = 0; row < count; row++) {
            set |= Bits.onlyIf(Bits.meet(rows[row].symbols, symbols), row);
        }
        return set;
    }

    int smallestMu(int set) {
        int mu = Instants.FINEST_MU;
        for (int row = 0; row < count; row++) {
            mu = Math.min(mu, Bits.has(set, row) ? rows[row].mu : Instants.FINEST_MU);
        }
        return mu;
    }
}
