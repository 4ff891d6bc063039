package dev.ucimux.scenario.internal.bind;

import dev.ucimux.scenario.internal.tree.Field;
import dev.ucimux.scenario.internal.tree.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Screens the keys of an RRC type: unsupported features and likely misspellings are refused, the rest passed over. */
final class RrcKeys {
    /** Fields of TS 38.331 that do not bear on the decision, but resemble one that does. */
    private static final Set<String> LOOK_ALIKES = Set.of(
            "pdcch-Config",
            "srs-Config",
            "pdcch-ServingCellConfig",
            "pucch-sSCellDyn",
            "uci-MuxWithDiffPrioSecondaryPUCCHgroup",
            "simultaneousPUCCH-PUSCH-SecondaryPUCCHgroup",
            "sl-N1PUCCH-AN-Type2",
            "csi-ResourceConfigToAddModList",
            "dsr-ConfigToAddModList",
            "schedulingRequestID-LBT-SCell",
            "dmrs-DownlinkForPDSCH-MappingTypeA-DCI-1-2",
            "dmrs-DownlinkForPDSCH-MappingTypeB-DCI-1-2");

    /** These are on every resource, and not worth comparing each time. */
    private static final Set<String> COMMON =
            Set.of("startingPRB", "secondHopPRB", "initialCyclicShift", "timeDomainOCC", "occ-Index");

    private RrcKeys() {}

    static void screen(Field field, String... read) {
        screen(field, List.of(), read);
    }

    static void screen(Field field, List<Unsupported.Rule> unsupported, String... read) {
        List<String> known = new ArrayList<>(List.of(read));
        for (Unsupported.Rule rule : unsupported) {
            field.all(rule.key()).forEach(rule::check);
            known.add(rule.key());
        }
        field.entries().forEach((key, value) -> {
            String stem = Names.stem(key);
            boolean genuine = known.contains(stem) || COMMON.contains(stem) || LOOK_ALIKES.contains(stem);
            if (!genuine && !value.place().source().isLog()) {
                if (stem.equalsIgnoreCase("setup") || stem.equalsIgnoreCase("release")) {
                    throw value.place().error(stem + " must be the only key at its level");
                }
                Names.nearMiss(stem, known).ifPresent(meant -> {
                    throw field.unknownKey(key, value, meant);
                });
            }
        });
    }
}
