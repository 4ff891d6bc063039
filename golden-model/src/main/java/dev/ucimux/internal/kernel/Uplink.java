package dev.ucimux.internal.kernel;

import dev.ucimux.kernel.Profile;

/** All that the UE has to send in the slot, as the steps of the kernel find and leave it. */
final class Uplink {
    final SlotState slot;
    final Instants instants;
    final Resources resources;
    final SetQ q;
    final Codebooks codebooks;
    final Srs srs;
    final Reports reports;
    final Puschs puschs;
    final Drops drops = new Drops();

    Uplink(Profile profile) {
        slot = new SlotState(profile);
        instants = new Instants(slot.features);
        resources = new Resources(slot);
        q = new SetQ(profile);
        codebooks = new Codebooks(profile, slot, q);
        srs = new Srs(profile, slot, q);
        reports = new Reports(profile, slot);
        puschs = new Puschs(profile, slot, instants);
    }

    int mostOfAKindOnPucch() {
        return Math.max(codebooks.count, Math.max(srs.count, reports.count));
    }

    /** The entries with HARQ-ACK, a report or a positive SR. */
    int active() {
        return q.occupied & (Bits.below(q.firstSr) | srs.positive << q.firstSr);
    }

    /** The entries of a PUSCH's priority. */
    int peersOf(int pusch) {
        return q.ofPriority(Bits.has(puschs.high, pusch));
    }

    /** The entries that the UE can send at the same time as a PUSCH, and that ignore it (TS 38.213 9). */
    int beside(int pusch) {
        return (isBeside(pusch, true) ? q.high : 0) | (isBeside(pusch, false) ? q.occupied & ~q.high : 0);
    }

    boolean isBeside(int pusch, boolean highPucch) {
        boolean samePriority = Bits.has(puschs.high, pusch) == highPucch;
        return Bits.has(puschs.elsewhere, pusch)
                && (samePriority ? slot.ue.besideSamePriority : slot.ue.besideOtherPriority);
    }
}
