package dev.ucimux.reference;

import dev.ucimux.internal.coverage.Edge;
import dev.ucimux.internal.coverage.Rule;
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

    private static final List<Edge> LATER_SETS = List.of(Edge.SET1_PAYLOAD, Edge.SET2_PAYLOAD, Edge.SET3_1706_BITS);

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
        context.probe().edge(Edge.SET0_2_BITS, 2 - oUci);
        return indicated(oUci, oUci <= 2 ? pucch.resourceSet(0) : laterSet(oUci));
    }

    /** Reading: never set 0, even for 2 bits, since its formats cannot carry CSI. */
    Resource chooseWithCsi(int oUci) {
        return indicated(oUci, laterSet(oUci));
    }

    private Resource resource(int id) {
        context.probe().rule(Rule.CONFIG_OF_PRIORITY, harqAck.priority() == 1);
        context.probe().rule(Rule.SUBSLOT_OFFSET, harqAck.subslot() > 0);
        return Resource.inSubslot(pucch, id, harqAck.subslot());
    }

    private Optional<PucchResourceSet> laterSet(int oUci) {
        return pucch.resourceSets().stream()
                .filter(set -> set.id() > 0)
                .sorted(Comparator.comparingInt(PucchResourceSet::id))
                .filter(set -> fits(oUci, limit(set.id(), set.maxPayloadSize()), LATER_SETS.get(set.id() - 1)))
                .findFirst();
    }

    private boolean fits(int oUci, int limit, Edge edge) {
        context.probe().edge(edge, limit - oUci);
        return oUci <= limit;
    }

    private static int limit(int index, int maxPayloadSize) {
        return index == FOURTH ? UciSizes.MAX_BITS : maxPayloadSize;
    }

    private Resource indicated(int oUci, Optional<PucchResourceSet> found) {
        context.probe().rule(Rule.RESOURCE_SET);
        PucchResourceSet set = found.orElseThrow(
                () -> new Refusal(Reason.NO_RESOURCE_SET, SETS, () -> "no resource set holds O_UCI = " + oUci));
        context.step(SETS, () -> "O_UCI = %s selects resource set %s".formatted(oUci, set.id()));
        int size = set.resources().size();
        int pri = harqAck.pri().orElseThrow();
        int rPucch = size > 8 ? indexByCce(size) : pri;
        context.probe().rule(Rule.PRI);
        context.probe().edge(Edge.SET_OF_8, 8 - size);
        context.probe().edge(Edge.PRI_IN_SET, size - 1 - rPucch);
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
        context.probe().rule(Rule.PRI_WITH_CCE);
        context.probe().edge(Edge.PRI_IN_LONG_RUN, size % 8 - 1 - pri);
        int shortRun = size / 8;
        int longRun = shortRun + 1;
        if (pri < size % 8) {
            return firstCce * longRun / cces + pri * longRun;
        }
        return firstCce * shortRun / cces + pri * shortRun + size % 8;
    }

    private Resource forSps(int oUci) {
        List<SpsPucchAn> list = pucch.spsPucchAnList();
        context.probe().rule(list.isEmpty() ? Rule.N1_PUCCH_AN : Rule.SPS_LIST);
        for (int i = 0; i < list.size(); i++) {
            if (i == 0
                    ? fits(oUci, 2, Edge.SPS_FIRST_2_BITS)
                    : fits(oUci, limit(i, list.get(i).maxPayloadSize()), Edge.SPS_PAYLOAD)) {
                Resource resource = resource(list.get(i).resource());
                context.step(SETS, () -> "O_UCI = %s selects from sps-PUCCH-AN-List %s".formatted(oUci, resource));
                return resource;
            }
        }

        if (!list.isEmpty() || n1PucchAn.isEmpty() || !fits(oUci, 2, Edge.N1_PUCCH_AN_2_BITS)) {
            throw new Refusal(Reason.NO_SPS_RESOURCE, SETS, () -> "no SPS resource holds O_UCI = " + oUci);
        }
        Resource resource = resource(n1PucchAn.getAsInt());
        context.step(PRI, () -> "SPS HARQ-ACK takes n1PUCCH-AN, " + resource);
        return resource;
    }
}
