package dev.ucimux.internal.kernel;

import dev.ucimux.internal.records.SlotResult;
import dev.ucimux.internal.tables.ProcessingTimes;
import dev.ucimux.model.Condition;
import dev.ucimux.model.CsiDelay;

/** The timeline conditions of TS 38.213 9.2.5, for the group around one entry of the final Q. */
final class GroupTimeline {
    boolean late;
    int unevaluated;
    private final SlotState slot;
    private final Codebook codebook;
    private final Puschs puschs;
    private final Receptions receptions;

    GroupTimeline(SlotState slot, Codebook codebook, Puschs puschs, Receptions receptions) {
        this.slot = slot;
        this.codebook = codebook;
        this.puschs = puschs;
        this.receptions = receptions;
    }

    void begin() {
        late = false;
        unevaluated = 0;
    }

    void check(int span, boolean merged, boolean hasHarqAck, SlotResult.Group row) {
        row.conditions = 0;
        row.proc1SlackTc = 0;
        row.releaseSlackTc = 0;
        row.grantSlackTc = 0;
        int group = puschs.overlapping(span);
        if (!merged && group == 0) {
            return;
        }
        int s0 = firstTick(span, group);
        if (hasHarqAck && receptions.pdschEnd != 0) {
            row.proc1SlackTc = evaluate(Condition.PROC1, s0, receptions.pdschEnd, receptions.proc1, row);
        }
        if (hasHarqAck && receptions.releaseEnd != 0) {
            row.releaseSlackTc = evaluate(Condition.RELEASE, s0, receptions.releaseEnd, receptions.release, row);
        }
        unevaluated |= flag(hasHarqAck && receptions.pdschEnd == 0 && receptions.releaseEnd == 0, Condition.PROC1);
        checkAfterDcis(s0, group, hasHarqAck, row);
    }

    private void checkAfterDcis(int s0, int group, boolean hasHarqAck, SlotResult.Group row) {
        int end = hasHarqAck ? receptions.pdcchEnd : 0;
        int mu = Math.min(puschs.smallestMu(group), hasHarqAck ? receptions.pdcchMu : Instants.FINEST_MU);
        for (int i = 0; i < puschs.count; i++) {
            end = Math.max(end, Bits.has(group, i) ? puschs.rows[i].pdcchEnd : 0);
        }
        boolean aperiodic = Bits.meet(group, puschs.withAperiodicCsi);
        Condition condition = aperiodic ? Condition.CSI : Condition.PROC2;
        if (end == 0) {
            unevaluated |= flag((hasHarqAck && !codebook.sps) || Bits.meet(group, puschs.scheduled), condition);
        } else {
            int duration = group == 0 ? receptions.proc2WithoutPusch : aperiodic ? csi(group, mu) : proc2(group, mu);
            row.grantSlackTc = evaluate(condition, s0, end, duration, row);
        }
    }

    private int proc2(int group, int groupMu) {
        int duration = 0;
        for (int i = 0; i < puschs.count; i++) {
            Puschs.Pusch pusch = puschs.rows[i];
            int mu = Math.min(groupMu, pusch.pdcchMu);
            int d21 = pusch.dmrsOnlyFirstSymbol ? 0 : Receptions.ONE_SYMBOL;
            int halfSymbols = ProcessingTimes.n2(mu, pusch.capability2) + (d21 + Receptions.ONE_SYMBOL);
            duration = Math.max(duration, Bits.has(group, i) ? Instants.duration(halfSymbols, mu) : 0);
        }
        return duration;
    }

    /** All PUSCHs share one mu here, at which Z grows with the delay class: the slowest class gives the largest T. */
    private int csi(int group, int groupMu) {
        int mu = groupMu;
        boolean anyZ1 = false;
        boolean anyZ2 = false;
        for (int i = 0; i < puschs.count; i++) {
            Puschs.Pusch pusch = puschs.rows[i];
            boolean reports = Bits.has(group & puschs.withAperiodicCsi, i);
            mu = Math.min(mu, Bits.has(group, i) ? pusch.pdcchMu : Instants.FINEST_MU);
            anyZ1 |= reports && pusch.csiDelay == CsiDelay.Z1;
            anyZ2 |= reports && pusch.csiDelay == CsiDelay.Z2;
        }
        int z = anyZ2 ? ProcessingTimes.z2(mu) : anyZ1 ? ProcessingTimes.z1(mu) : ProcessingTimes.zLowLatency(mu);
        int d = mu <= 1 ? 2 : mu == 2 ? 3 : 4;
        return Instants.duration(z + 2 * d, mu);
    }

    private int firstTick(int span, int group) {
        int tick = Instants.tick(slot.request.slot, Math.min(Integer.numberOfTrailingZeros(span), 13), slot.ue.mu);
        for (int i = 0; i < puschs.count; i++) {
            tick = Math.min(tick, Bits.has(group, i) ? puschs.rows[i].startTick : Instants.TICKS_PER_SUBFRAME);
        }
        return tick;
    }

    private int evaluate(Condition condition, int s0, int end, int duration, SlotResult.Group row) {
        int slack = Instants.slackTc(s0, end, duration) - slot.request.timingAdvanceTc;
        row.conditions |= flag(true, condition);
        late |= slack < 0;
        return slack;
    }

    @SuppressWarnings("EnumOrdinal") // The result record numbers the conditions.
    private static int flag(boolean applies, Condition condition) {
        return Bits.onlyIf(applies, condition.ordinal());
    }
}
