package dev.ucimux.internal.records;

import dev.ucimux.kernel.Feature;
import java.util.Collection;

/** Sets of features as the records carry them: bit n is the feature numbered n. */
public final class FeatureBits {
    static final int ALL = (1 << 12) - 1;

    /** The later ones depend on the configuration alone. */
    static final int OF_SLOTS = (1 << 8) - 1;

    private FeatureBits() {}

    @SuppressWarnings("EnumOrdinal")
    static int onlyIf(boolean used, Feature feature) {
        return used ? 1 << feature.ordinal() : 0;
    }

    public static int of(Collection<Feature> features) {
        return features.stream().mapToInt(feature -> onlyIf(true, feature)).sum();
    }
}
