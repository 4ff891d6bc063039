package dev.ucimux.scenario.internal.bind;

import dev.ucimux.model.BetaOffsets;
import dev.ucimux.model.ConfiguredGrantConfig;
import dev.ucimux.model.UciOnPusch;
import dev.ucimux.model.UeConfig;
import dev.ucimux.scenario.internal.tree.Enumerated;
import dev.ucimux.scenario.internal.tree.Field;
import dev.ucimux.scenario.internal.tree.Node;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Binds what PUSCH-Config and ConfiguredGrantConfig say about UCI. */
public final class PuschBinder {
    private static final List<String> OFFSET_KINDS = List.of("semiStatic", "dynamic");
    private static final String DCI_0_2_LIST = "uci-OnPUSCH-ListDCI-0-2";

    private PuschBinder() {}

    /** Whether a PUSCH on {@code sCell} is treated as one on the PUCCH cell is: the model has one set of offsets. */
    public static boolean agrees(Node sCell, UeConfig ue) {
        Field config = Field.rrcRoot(sCell);
        boolean hasGrant =
                !ConfigBinder.singleAndListed(config, "configuredGrantConfig").isEmpty();
        return sameOffsets(uciOnPusch(config), ue.uciOnPusch())
                && sameOffsets(uciOnPuschDci02(config), ue.uciOnPuschDci02())
                && (!hasGrant || configuredGrant(config).equals(ue.configuredGrant()))
                && ConfigBinder.capability(config, "pusch-ServingCellConfig") == ue.puschCapability();
    }

    private static boolean sameOffsets(UciOnPusch one, UciOnPusch other) {
        return explicit(one).equals(explicit(other));
    }

    private static UciOnPusch explicit(UciOnPusch uci) {
        return uci.betaOffsets().isEmpty()
                ? uci.withBetaOffsets(BetaOffsets.builder().build())
                : uci;
    }

    static UciOnPusch uciOnPusch(Field config) {
        UciOnPusch.Builder uci = UciOnPusch.builder();
        config.find("pusch-Config").ifPresent(pusch -> {
            RrcKeys.screen(pusch, Unsupported.IN_PUSCH_CONFIG, "uci-OnPUSCH", DCI_0_2_LIST);
            Unsupported.refuseBelow(pusch, Unsupported.BELOW_PUSCH);
        });
        config.find("pusch-Config", "uci-OnPUSCH").ifPresent(field -> {
            RrcKeys.screen(field, "betaOffsets", "scaling");
            field.find("scaling").ifPresent(alpha -> uci.scalingX100(alpha.number(Enumerated.SCALING)));
            field.find("betaOffsets")
                    .map(offsets -> offsets.choice(OFFSET_KINDS))
                    .ifPresent(kind -> uci.betaOffsets(
                            kind.key().equals("dynamic") ? dynamic(kind, 2, 4) : List.of(betaOffsets(kind))));
        });
        return uci.build();
    }

    /** A second entry would serve priority 1, which no slot can have. */
    static UciOnPusch uciOnPuschDci02(Field config) {
        UciOnPusch.Builder uci = UciOnPusch.builder();
        config.find("pusch-Config", DCI_0_2_LIST)
                .flatMap(list -> list.items().stream().findFirst())
                .ifPresent(field -> {
                    RrcKeys.screen(field, "betaOffsetsDCI-0-2", "scalingDCI-0-2");
                    field.find("scalingDCI-0-2").ifPresent(alpha -> uci.scalingX100(alpha.number(Enumerated.SCALING)));
                    field.find("betaOffsetsDCI-0-2").ifPresent(offsets -> uci.betaOffsets(offsetsDci02(offsets)));
                });
        return uci.build();
    }

    private static List<BetaOffsets> offsetsDci02(Field offsets) {
        Field kind = offsets.choice(List.of("semiStaticDCI-0-2", "dynamicDCI-0-2"));
        if (kind.key().equals("semiStaticDCI-0-2")) {
            return List.of(betaOffsets(kind));
        }
        Field width = kind.choice(List.of("oneBit", "twoBits"));
        return dynamic(width, width.key().equals("oneBit") ? 2 : 4);
    }

    private static List<BetaOffsets> dynamic(Field list, Integer... sizes) {
        List<Field> entries = list.items();
        if (!List.of(sizes).contains(entries.size())) {
            String allowed = Stream.of(sizes).map(String::valueOf).collect(Collectors.joining(" or "));
            throw list.error("has " + entries.size() + " entries, not " + allowed);
        }
        return entries.stream().map(PuschBinder::betaOffsets).toList();
    }

    static ConfiguredGrantConfig configuredGrant(Field config) {
        List<Field> entries = ConfigBinder.singleAndListed(config, "configuredGrantConfig");
        ConfiguredGrantConfig first =
                entries.isEmpty() ? ConfiguredGrantConfig.builder().build() : grant(entries.get(0));
        for (Field entry : entries) {
            if (!grant(entry).equals(first)) {
                throw Unsupported.refusal(entry, "a configured grant whose UCI settings differ from the first one's");
            }
        }
        return first;
    }

    private static ConfiguredGrantConfig grant(Field field) {
        RrcKeys.screen(
                field,
                Unsupported.IN_CONFIGURED_GRANT,
                "uci-OnPUSCH",
                "betaOffsetCG-UCI",
                "cg-UCI-Multiplexing",
                "uto-UCI-Config",
                "betaOffsetUTO-UCI");
        Unsupported.refuseBelow(field, Unsupported.BELOW_PUSCH);
        ConfiguredGrantConfig.Builder grant = ConfiguredGrantConfig.builder()
                .betaOffsetCgUci(field.optionalInteger("betaOffsetCG-UCI"))
                .cgUciMultiplexing(field.flag("cg-UCI-Multiplexing"));
        field.find("uci-OnPUSCH")
                .map(uci -> uci.choice(OFFSET_KINDS))
                .ifPresent(kind -> grant.betaOffsets(
                        kind.key().equals("dynamic") ? dynamic(kind, 1, 2, 3, 4).get(0) : betaOffsets(kind)));
        Optional<Field> uto = field.find("uto-UCI-Config")
                .map(config -> config.get("betaOffsetUTO-UCI"))
                .or(() -> field.find("betaOffsetUTO-UCI"));
        uto.ifPresent(index -> grant.betaOffsetUtoUci(index.integer()));
        return ModelChecks.build(field, Map.of("betaOffsetUTO-UCI", uto.orElse(field)), grant::build);
    }

    private static BetaOffsets betaOffsets(Field field) {
        BetaOffsets.Builder offsets = BetaOffsets.builder();
        Map<String, IntConsumer> indexes = new TreeMap<>(Map.of(
                "betaOffsetACK-Index1", offsets::ackIndex1,
                "betaOffsetACK-Index2", offsets::ackIndex2,
                "betaOffsetACK-Index3", offsets::ackIndex3,
                "betaOffsetCSI-Part1-Index1", offsets::csiPart1Index1,
                "betaOffsetCSI-Part1-Index2", offsets::csiPart1Index2,
                "betaOffsetCSI-Part2-Index1", offsets::csiPart2Index1,
                "betaOffsetCSI-Part2-Index2", offsets::csiPart2Index2));
        RrcKeys.screen(field, indexes.keySet().toArray(String[]::new));
        indexes.forEach((key, setter) -> field.optionalInteger(key).ifPresent(setter));
        return ModelChecks.build(field, offsets::build);
    }
}
