package dev.ucimux.reference;

import static dev.ucimux.reference.Arithmetic.ceilDiv;
import static dev.ucimux.reference.Arithmetic.decimal;

import dev.ucimux.model.PucchFormatConfig;
import dev.ucimux.model.PucchResource;

/** How many bits a resource of format 2, 3 or 4 holds at its {@code maxCodeRate} (9.2.5.2). */
record PucchCapacity(PucchResource resource, PucchFormatConfig settings) {
    /** M_RB N_sc,ctrl N_symb-UCI Qm r, times 100. */
    int bitsX100() {
        return resourceElements(resource.prbs()) * bitsPerElementX100();
    }

    boolean holds(int bits) {
        return 100 * bits <= bitsX100();
    }

    /** The first part takes whole resource elements, and Part 2 must fit in the others. */
    boolean holdsPart2(int firstPartBits, int part2Bits) {
        long left = resourceElements(resource.prbs()) - ceilDiv(100L * firstPartBits, bitsPerElementX100());
        return 100L * part2Bits <= left * bitsPerElementX100();
    }

    /** M_RB,min of 9.2.3, for a payload that the resource holds. */
    int fewestPrbs(int bits) {
        int prbs = 1;
        while (100 * bits > resourceElements(prbs) * bitsPerElementX100()
                || (resource.format() == 3 && !isDftSize(prbs))) {
            prbs++;
        }
        return prbs;
    }

    /** Whether it is 2^a 3^b 5^c (TS 38.211 6.3.2.6.3). */
    private static boolean isDftSize(int prbs) {
        int rest = prbs;
        for (int factor : new int[] {2, 3, 5}) {
            while (rest % factor == 0) {
                rest /= factor;
            }
        }
        return rest == 1;
    }

    private int resourceElements(int prbs) {
        return prbs * subcarriers() * uciSymbols();
    }

    private int bitsPerElementX100() {
        return qm() * codeRateX100();
    }

    private int subcarriers() {
        return (resource.format() == 2 ? 8 : 12) / resource.occLength();
    }

    private int uciSymbols() {
        return resource.format() == 2 ? resource.length() : resource.length() - dmrsSymbols();
    }

    /** TS 38.211 Table 6.4.1.3.3.2-1. */
    private int dmrsSymbols() {
        if (resource.length() == 4) {
            return resource.frequencyHopping() ? 2 : 1;
        }
        return resource.length() >= 10 && settings.additionalDmrs() ? 4 : 2;
    }

    private int qm() {
        return resource.format() != 2 && settings.pi2Bpsk() ? 1 : 2;
    }

    private int codeRateX100() {
        return settings.maxCodeRateX100().orElseThrow();
    }

    @Override
    public String toString() {
        return "%s PRBs x %s subcarriers x %s symbols x Qm %s x r %s = %s bits"
                .formatted(
                        resource.prbs(),
                        subcarriers(),
                        uciSymbols(),
                        qm(),
                        decimal(codeRateX100(), 100),
                        decimal(bitsX100(), 100));
    }
}
