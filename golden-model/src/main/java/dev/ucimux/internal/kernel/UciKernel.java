package dev.ucimux.internal.kernel;

import dev.ucimux.internal.hw.Kernel;
import dev.ucimux.internal.hw.Loops;
import dev.ucimux.internal.records.SlotRequest;
import dev.ucimux.internal.records.SlotResult;
import dev.ucimux.internal.records.UeContext;
import dev.ucimux.kernel.Profile;
import dev.ucimux.model.Reason;

/** Decides a slot as TS 38.213 9.2.5 and 9.3 say. Each call of {@link Loops} starts a pipeline of the block. */
public final class UciKernel implements Kernel<UeContext, SlotRequest, SlotResult> {
    final SlotState slot;
    final Codebook codebook;
    final Srs srs;
    final Reports reports;
    final Puschs puschs;
    final SetQ q;
    final Drops drops = new Drops();
    final PuschChoice choice;
    final PuschLoads loads;
    final GroupTimeline timeline;
    private final Profile profile;
    private final Gather gather;
    private final Admission admission;
    private final MergeRound mergeRound;
    private final Receptions receptions;
    private final Settlement settlement;
    private final RateMatching rateMatching;
    private final ReportFates reportFates;

    public UciKernel(Profile profile) {
        this.profile = profile;
        slot = new SlotState(profile);
        codebook = new Codebook(slot);
        srs = new Srs(profile, slot);
        reports = new Reports(profile, slot);
        puschs = new Puschs(profile, slot);
        q = new SetQ(srs);
        choice = new PuschChoice(slot, srs, puschs, q);
        loads = new PuschLoads(profile.puschs());
        gather = new Gather(srs, reports, puschs);
        admission = new Admission(slot, codebook, srs, reports, q, drops);
        mergeRound = new MergeRound(slot, codebook, srs, reports, q, drops);
        receptions = new Receptions(slot);
        timeline = new GroupTimeline(slot, codebook, puschs, receptions);
        settlement = new Settlement(this);
        rateMatching = new RateMatching(this);
        reportFates = new ReportFates(slot, reports, drops);
    }

    @Override
    public UeContext newContext() {
        return new UeContext();
    }

    @Override
    public SlotRequest newRequest() {
        return new SlotRequest(profile);
    }

    @Override
    public SlotResult newResult() {
        return new SlotResult(profile);
    }

    @Override
    public void decide(UeContext context, SlotRequest request, SlotResult result) {
        slot.begin(context, request, result);
        checkLimits(request);
        drops.begin();
        codebook.begin();
        Loops.each(gather.begin(), gather);

        slot.refuseIf(slot.danglingId, Reason.RECORD_LIMIT);
        admission.buildQ();
        Loops.repeat(q.mostPlaces() - 1, mergeRound);

        choice.prepare();
        int harqAckGroup = puschs.overlapping(q.entries[SetQ.HARQ_ACK].span);
        int entries = settlement.begin();
        Loops.each(receptions.begin(puschs.smallestMu(harqAckGroup)), receptions);

        loads.begin();
        timeline.begin();
        Loops.each(entries, settlement);
        settlement.end();

        Loops.each(puschs.count, rateMatching.begin(), rateMatching);
        Loops.each(reports.count, reportFates);
        summarise(result);
    }

    private void checkLimits(SlotRequest request) {
        slot.refuseIf(Integer.bitCount(request.srOccasions) > srs.places.length, Reason.SR_LIMIT);
        slot.refuseIf(request.reportCount > request.reports.length, Reason.CSI_LIMIT);
        slot.refuseIf(request.puschCount > request.puschs.length, Reason.PUSCH_LIMIT);
        slot.refuseIf(request.receptionCount > request.receptions.length, Reason.RECEPTION_LIMIT);
        slot.refuseIf(request.truncated || request.levelCount > request.levels.length, Reason.RECORD_LIMIT);
    }

    private void summarise(SlotResult result) {
        boolean decided = !slot.refused;
        result.refused = slot.refused;
        result.reason = slot.reason;
        result.danglingId = slot.danglingId;
        result.late = decided && timeline.late;
        result.unevaluated = decided ? timeline.unevaluated : 0;
        result.reportRows = decided ? Bits.below(reports.count) : 0;
        result.puschRows = decided ? Bits.below(puschs.count) : 0;
        result.pucchRows = decided ? settlement.sent : 0;
        result.groupRows = decided ? settlement.timed : 0;
        result.srsOnFormat0 = decided ? srs.byId(drops.srsOnFormat0) : 0;
        result.srsOutranked = decided ? srs.byId(drops.srsOutranked) : 0;
        result.srsOnPusch = decided ? srs.byId(drops.srsOnPusch) : 0;
    }
}
