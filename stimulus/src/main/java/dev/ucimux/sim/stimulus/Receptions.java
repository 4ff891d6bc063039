package dev.ucimux.sim.stimulus;

import dev.ucimux.model.Pdcch;
import dev.ucimux.model.Pdsch;
import java.util.OptionalInt;

/** PDSCHs and PDCCHs around one PUCCH slot, most of them about a processing time before it. */
final class Receptions {
    private static final int FARTHEST_SLOTS = 1500;

    private final Choices choices;
    private final int pucchMu;
    private final int pucchSlot;
    private final boolean mixedNumerologies;
    private final int timesGivenPercent;

    /** Drawn once for all receptions, or the latest of many would nearly always be late. */
    private final int leadMs;

    Receptions(Choices choices, int pucchMu, int pucchSlot) {
        this.choices = choices;
        this.pucchMu = pucchMu;
        this.pucchSlot = pucchSlot;
        this.mixedNumerologies = choices.percent(35);
        this.timesGivenPercent = choices.oneOf(0, 60, 100, 100, 100, 100, 100, 100);
        this.leadMs = choices.oneOf(0, 1, 1, 2, 2, 3, 4, 5);
    }

    boolean timeIsGiven() {
        return choices.percent(timesGivenPercent);
    }

    /** Empty for the PUCCH's own. Never so fine that the slot's number in it would overflow. */
    OptionalInt numerology() {
        if (!mixedNumerologies || !choices.percent(60)) {
            return OptionalInt.empty();
        }
        int mu = choices.numerology();
        return firstSharedSlot(mu) + slotsPerPucchSlot(mu) - 1 <= Integer.MAX_VALUE
                ? OptionalInt.of(mu)
                : OptionalInt.empty();
    }

    /** The number, at this numerology, of the slot in which the PUCCH's begins. */
    long firstSharedSlot(int mu) {
        return ((long) pucchSlot << mu) >> pucchMu;
    }

    int slotsPerPucchSlot(int mu) {
        return 1 << Math.max(0, mu - pucchMu);
    }

    Pdcch pdcch() {
        OptionalInt mu = numerology();
        int length = choices.between(1, 3);
        return Pdcch.builder()
                .mu(mu)
                .slot(slot(mu.orElse(pucchMu)))
                .start(choices.skewed(0, 14 - length))
                .length(length)
                .build();
    }

    Pdsch pdsch(boolean answersDci) {
        OptionalInt mu = numerology();
        int slot = slot(mu.orElse(pucchMu));
        int length = choices.percent(50) ? choices.between(2, 14) : choices.between(2, 7);
        int start = choices.skewed(0, 14 - length);
        Pdsch.Builder pdsch = Pdsch.builder()
                .mu(mu)
                .slot(slot)
                .start(start)
                .length(length)
                .mappingTypeB(choices.percent(45))
                .capability(choices.maybe(30, 1, 2))
                .dmrsOnSymbol12(choices.percent(25));
        if (choices.percent(40)) {
            pdsch.additionalDmrs(choices.percent(50));
        }
        if (answersDci && timeIsGiven() && choices.percent(90)) {
            pdsch.pdcch(choices.percent(80) ? pdcchNear(mu.orElse(pucchMu), slot, start) : pdcch());
        }
        return pdsch.build();
    }

    /** At or just before a PDSCH's first symbol, where their overlap sets d1,1. */
    private Pdcch pdcchNear(int pdschMu, int pdschSlot, int pdschStart) {
        OptionalInt given = numerology();
        int mu = given.orElse(pucchMu);
        long symbol = Math.max(0, (((14L * pdschSlot + pdschStart) << mu) >> pdschMu) - choices.below(4));
        int start = (int) (symbol % 14);
        return Pdcch.builder()
                .mu(given)
                .slot((int) Math.min(symbol / 14, Integer.MAX_VALUE))
                .start(start)
                .length(choices.between(1, Math.min(3, 14 - start)))
                .build();
    }

    private int slot(int mu) {
        long slotsBefore = ((long) leadMs << mu) + choices.below((1 << mu) + 1);
        if (choices.oneIn(100)) {
            slotsBefore = choices.oneIn(20) ? choices.below(Integer.MAX_VALUE) : choices.between(-2, FARTHEST_SLOTS);
        }
        return (int) Math.max(0, Math.min(firstSharedSlot(mu) - slotsBefore, Integer.MAX_VALUE));
    }
}
