package dev.ucimux.reference;

import dev.ucimux.internal.tables.UciSizes;
import dev.ucimux.model.HarqAck;
import dev.ucimux.model.PucchResource;
import dev.ucimux.model.PucchResourceSet;
import dev.ucimux.model.Reason;
import dev.ucimux.model.SpsPucchAn;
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

    HarqAckResources(SlotContext context) {
        this.context = context;
    }

    /** For O_UCI bits of HARQ-ACK and SR. */
    PucchResource choose(HarqAck harqAck, int oUci) {
        if (harqAck.pri().isEmpty()) {
            return forSps(oUci);
        }
        return indicated(harqAck, oUci, oUci <= 2 ? context.pucch().resourceSet(0) : laterSet(oUci));
    }

    /** Reading: never set 0, even for 2 bits, since its formats cannot carry CSI. */
    PucchResource chooseWithCsi(HarqAck harqAck, int oUci) {
        return indicated(harqAck, oUci, laterSet(oUci));
    }

    private Optional<PucchResourceSet> laterSet(int oUci) {
        return context.pucch().resourceSets().stream()
                .filter(set -> set.id() > 0 && oUci <= limit(set.id(), set.maxPayloadSize()))
                .min(Comparator.comparingInt(PucchResourceSet::id));
    }

    private static int limit(int index, int maxPayloadSize) {
        return index == FOURTH ? UciSizes.MAX_BITS : maxPayloadSize;
    }

    private PucchResource indicated(HarqAck harqAck, int oUci, Optional<PucchResourceSet> found) {
        PucchResourceSet set = found.orElseThrow(
                () -> context.refuse(Reason.NO_RESOURCE_SET, SETS, () -> "no resource set holds O_UCI = " + oUci));
        context.step(SETS, () -> "O_UCI = %s selects resource set %s".formatted(oUci, set.id()));
        int size = set.resources().size();
        int pri = harqAck.pri().orElseThrow();
        int rPucch = size > 8 ? indexByCce(harqAck, size) : pri;
        if (rPucch >= size) {
            throw context.refuse(
                    Reason.NO_RESOURCE_FOR_PRI,
                    PRI,
                    () -> "PRI %s is past the %s entries of set %s".formatted(pri, size, set.id()));
        }
        PucchResource resource = context.resource(set.resources().get(rPucch));
        context.step(
                PRI,
                () -> "PRI %s gives r_PUCCH = %s of %s: %s".formatted(pri, rPucch, size, Resources.describe(resource)));
        return resource;
    }

    /** The PRI picks one of eight runs of the list, and the DCI's place in its CORESET an entry of that run. */
    private int indexByCce(HarqAck harqAck, int size) {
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

    private PucchResource forSps(int oUci) {
        List<SpsPucchAn> list = context.pucch().spsPucchAnList();
        for (int i = 0; i < list.size(); i++) {
            if (oUci <= (i == 0 ? 2 : limit(i, list.get(i).maxPayloadSize()))) {
                PucchResource resource = context.resource(list.get(i).resource());
                context.step(
                        SETS,
                        () -> "O_UCI = %s selects from sps-PUCCH-AN-List %s"
                                .formatted(oUci, Resources.describe(resource)));
                return resource;
            }
        }
        OptionalInt n1PucchAn = context.config().n1PucchAn();
        if (!list.isEmpty() || n1PucchAn.isEmpty() || oUci > 2) {
            throw context.refuse(Reason.NO_SPS_RESOURCE, SETS, () -> "no SPS resource holds O_UCI = " + oUci);
        }
        PucchResource resource = context.resource(n1PucchAn.getAsInt());
        context.step(PRI, () -> "SPS HARQ-ACK takes n1PUCCH-AN, " + Resources.describe(resource));
        return resource;
    }
}
