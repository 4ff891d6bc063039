package dev.ucimux.reference;

import dev.ucimux.internal.tables.UciSizes;
import dev.ucimux.model.HarqAck;
import dev.ucimux.model.PucchConfig;
import dev.ucimux.model.PucchResourceSet;
import dev.ucimux.model.Reason;
import dev.ucimux.model.SidelinkConfig;
import dev.ucimux.model.SpsPucchAn;
import dev.ucimux.model.UeConfig;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The resource for a payload that includes HARQ-ACK (9.2.1, 9.2.3). */
final class HarqAckResources {
    private static final String SETS = "TS 38.213 9.2.1";
    private static final String PRI = "TS 38.213 9.2.3";

    /** The fourth set, and the fourth SPS entry, hold 1706 bits whatever is configured. */
    private static final int FOURTH = 3;

    private final SlotContext context;

    private final HarqAck harqAck;
    private final PucchConfig pucch;
    private final OptionalInt n1PucchAn;

    HarqAckResources(SlotContext context, HarqAck harqAck) {
        this.context = context;
        this.harqAck = harqAck;
        UeConfig config = context.config();
        if (harqAck.sidelinkPriority().isPresent()) {
            SidelinkConfig sidelink = config.sidelink().orElseThrow();
            this.pucch = sidelink.pucch();
            this.n1PucchAn = sidelink.n1PucchAn();
        } else {
            this.pucch = config.pucchOf(harqAck.priority());
            this.n1PucchAn = harqAck.priority() == 0 ? config.n1PucchAn() : config.highPriorityN1PucchAn();
        }
    }

    /** For O_UCI bits of HARQ-ACK and SR. */
    Resource choose(int oUci) {
        if (harqAck.pri().isEmpty()) {
            return forSps(oUci);
        }
        return indicated(oUci, oUci <= 2 ? pucch.resourceSet(0) : laterSet(oUci));
    }

    /** Reading: never set 0, even for 2 bits, since its formats cannot carry CSI. */
    Resource chooseWithCsi(int oUci) {
        return indicated(oUci, laterSet(oUci));
    }

    private Resource resource(int id) {
        return Resource.inSubslot(pucch, id, harqAck.subslot());
    }

    private Optional<PucchResourceSet> laterSet(int oUci) {
        return pucch.resourceSets().stream()
                .filter(set -> set.id() > 0 && oUci <= limit(set.id(), set.maxPayloadSize()))
                .min(Comparator.comparingInt(PucchResourceSet::id));
    }

    private static int limit(int index, int maxPayloadSize) {
        return index == FOURTH ? UciSizes.MAX_BITS : maxPayloadSize;
    }

    private Resource indicated(int oUci, Optional<PucchResourceSet> found) {
        PucchResourceSet set = found.orElseThrow(
                () -> new Refusal(Reason.NO_RESOURCE_SET, SETS, () -> "no resource set holds O_UCI = " + oUci));
        context.step(SETS, () -> "O_UCI = %s selects resource set %s".formatted(oUci, set.id()));
        int size = set.resources().size();
        int pri = harqAck.pri().orElseThrow();
        int rPucch = size > 8 ? indexByCce(size) : pri;
        if (rPucch >= size) {
            throw new Refusal(
                    Reason.NO_RESOURCE_FOR_PRI,
                    PRI,
                    () -> "PRI %s is past the %s entries of set %s".formatted(pri, size, set.id()));
        }
        Resource resource = resource(set.resources().get(rPucch));
        context.step(PRI, () -> "PRI %s gives r_PUCCH = %s of %s: %s".formatted(pri, rPucch, size, resource));
        return resource;
    }

    /** The PRI picks one of eight runs of the list, and the DCI's place in its CORESET an entry of that run. */
    private int indexByCce(int size) {
        int pri = harqAck.pri().orElseThrow();
        int firstCce = harqAck.firstCce().orElseThrow();
        int cces = harqAck.coresetCces().orElseThrow();
        context.step(
                PRI,
                () -> "R_PUCCH = %s is over 8: n_CCE = %s and N_CCE = %s count too".formatted(size, firstCce, cces));
        int shortRun = size / 8;
        int longRun = shortRun + 1;
        if (pri < size % 8) {
            return firstCce * longRun / cces + pri * longRun;
        }
        return firstCce * shortRun / cces + pri * shortRun + size % 8;
    }

    private Resource forSps(int oUci) {
        List<SpsPucchAn> list = pucch.spsPucchAnList();
        for (int i = 0; i < list.size(); i++) {
            if (oUci <= (i == 0 ? 2 : limit(i, list.get(i).maxPayloadSize()))) {
                Resource resource = resource(list.get(i).resource());
                context.step(SETS, () -> "O_UCI = %s selects from sps-PUCCH-AN-List %s".formatted(oUci, resource));
                return resource;
            }
        }

        if (!list.isEmpty() || n1PucchAn.isEmpty() || oUci > 2) {
            throw new Refusal(Reason.NO_SPS_RESOURCE, SETS, () -> "no SPS resource holds O_UCI = " + oUci);
        }
        Resource resource = resource(n1PucchAn.getAsInt());
        context.step(PRI, () -> "SPS HARQ-ACK takes n1PUCCH-AN, " + resource);
        return resource;
    }
}
