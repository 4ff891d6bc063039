package dev.ucimux.internal.kernel;

import dev.ucimux.internal.records.FeatureBits;
import dev.ucimux.kernel.Feature;
import dev.ucimux.kernel.Profile;

/** The profile's features as final fields. The compiler takes them as constants, so what they guard can vanish. */
final class Features {
    final int leftOut;
    final boolean twoPriorities;
    final boolean subslots;
    final boolean pools;
    final boolean sidelink;
    final boolean repetition;
    final boolean simultaneousPusch;
    final boolean interlaces;
    final boolean extendedCp;
    final boolean assumedSizes;
    final boolean ltm;
    final boolean switching;
    final boolean csiRs;

    Features(Profile profile) {
        leftOut = FeatureBits.of(profile.without());
        twoPriorities = profile.has(Feature.TWO_PRIORITIES);
        subslots = profile.has(Feature.SUBSLOTS);
        pools = profile.has(Feature.CORESET_POOLS);
        sidelink = profile.has(Feature.SIDELINK);
        repetition = profile.has(Feature.PUCCH_REPETITION);
        simultaneousPusch = profile.has(Feature.SIMULTANEOUS_PUSCH);
        interlaces = profile.has(Feature.INTERLACES);
        extendedCp = profile.has(Feature.EXTENDED_CP);
        assumedSizes = profile.has(Feature.ASSUMED_CSI_SIZES);
        ltm = profile.has(Feature.LTM_REPORTS);
        switching = profile.has(Feature.SWITCHING_TIMES);
        csiRs = profile.has(Feature.CSI_RS_TIMES);
    }
}
