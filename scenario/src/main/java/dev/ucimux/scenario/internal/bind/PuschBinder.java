package dev.ucimux.scenario.internal.bind;

import dev.ucimux.model.BetaOffsets;
import dev.ucimux.model.ConfiguredGrantConfig;
import dev.ucimux.model.Grant;
import dev.ucimux.model.PucchConfig;
import dev.ucimux.model.UciOnPusch;
import dev.ucimux.model.UeConfig;
import dev.ucimux.scenario.internal.tree.Enumerated;
import dev.ucimux.scenario.internal.tree.Field;
import dev.ucimux.scenario.internal.tree.Node;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Binds what PUSCH-Config and ConfiguredGrantConfig say about UCI. */
public final class PuschBinder {
    private static final List<String> OFFSET_KINDS = List.of("semiStatic", "dynamic");

    private PuschBinder() {}

    /** Whether a PUSCH on {@code sCell} is treated as one on the PUCCH cell is: the model has one set of offsets. */
    public static boolean agrees(Node sCell, UeConfig ue) {
        Field config = Field.rrcRoot(sCell);
        UeConfig.Builder builder =
                UeConfig.builder().mu(ue.mu()).pucch(PucchConfig.builder().build());
        bind(config, builder);
        UeConfig own = builder.build();
        boolean hasGrant =
                !ConfigBinder.singleAndListed(config, "configuredGrantConfig").isEmpty();
        return IntStream.of(0, 1)
                        .allMatch(priority -> sameOffsets(own, ue, priority)
                                && (!hasGrant
                                        || own.configuredGrantOf(priority).equals(ue.configuredGrantOf(priority))))
                && own.crossPriority().equals(ue.crossPriority())
                && own.crossPriorityDci02().equals(ue.crossPriorityDci02())
                && ConfigBinder.capability(config, "pusch-ServingCellConfig") == ue.puschCapability();
    }

    private static boolean sameOffsets(UeConfig one, UeConfig other, int priority) {
        return Stream.of(Grant.values())
                .allMatch(grant -> explicit(one.uciOnPuschOf(grant, priority))
                        .equals(explicit(other.uciOnPuschOf(grant, priority))));
    }

    private static UciOnPusch explicit(UciOnPusch uci) {
        return uci.betaOffsets().isEmpty()
                ? uci.withBetaOffsets(BetaOffsets.builder().build())
                : uci;
    }

    static void bind(Field config, UeConfig.Builder ue) {
        config.find("pusch-Config").ifPresent(pusch -> puschConfig(pusch, ue));
        configuredGrant(config, 0).ifPresent(ue::configuredGrant);
        ue.highPriorityConfiguredGrant(configuredGrant(config, 1));
    }

    private static void puschConfig(Field pusch, UeConfig.Builder ue) {
        RrcKeys.screen(
                pusch,
                "uci-OnPUSCH",
                "uci-OnPUSCH-ListDCI-0-1",
                "uci-OnPUSCH-ListDCI-0-2",
                "uci-OnPUSCH-ListDCI-0-3",
                "pusch-ConfigDCI-0-3",
                "betaOffsetsCrossPri0",
                "betaOffsetsCrossPri1",
                "betaOffsetsCrossPri0DCI-0-2",
                "betaOffsetsCrossPri1DCI-0-2",
                "sTx-2Panel");
        pusch.find("uci-OnPUSCH").ifPresent(field -> ue.uciOnPusch(uciOnPusch(field)));
        List<UciOnPusch> dci02 = byPriority(pusch.find("uci-OnPUSCH-ListDCI-0-2"), PuschBinder::uciOnPuschDci02);
        dci02.stream().findFirst().ifPresent(ue::uciOnPuschDci02);
        Optional<Field> dci03 = pusch.find("pusch-ConfigDCI-0-3", "uci-OnPUSCH-ListDCI-0-3")
                .or(() -> pusch.find("uci-OnPUSCH-ListDCI-0-3"));
        ue.highPriorityUciOnPuschDci02(dci02.stream().skip(1).findFirst())
                .uciOnPuschListDci01(byPriority(pusch.find("uci-OnPUSCH-ListDCI-0-1"), PuschBinder::uciOnPusch))
                .uciOnPuschListDci03(byPriority(dci03, PuschBinder::uciOnPusch))
                .crossPriority(CrossPriorityBinder.scheduled(pusch))
                .crossPriorityDci02(CrossPriorityBinder.dci02(pusch))
                .twoPanels(pusch.flag("sTx-2Panel"));
    }

    private static List<UciOnPusch> byPriority(Optional<Field> list, Function<Field, UciOnPusch> entry) {
        return list.stream()
                .flatMap(field -> field.itemsOfSize(0, 1, 2).stream())
                .map(entry)
                .toList();
    }

    private static UciOnPusch uciOnPusch(Field field) {
        UciOnPusch.Builder uci = UciOnPusch.builder();
        RrcKeys.screen(field, "betaOffsets", "scaling");
        field.find("scaling").ifPresent(alpha -> uci.scalingX100(alpha.number(Enumerated.SCALING)));
        field.find("betaOffsets")
                .map(offsets -> offsets.choice(OFFSET_KINDS))
                .ifPresent(kind -> uci.betaOffsets(
                        kind.key().equals("dynamic") ? dynamic(kind, 2, 4) : List.of(betaOffsets(kind))));
        return uci.build();
    }

    private static UciOnPusch uciOnPuschDci02(Field field) {
        UciOnPusch.Builder uci = UciOnPusch.builder();
        RrcKeys.screen(field, "betaOffsetsDCI-0-2", "scalingDCI-0-2");
        field.find("scalingDCI-0-2").ifPresent(alpha -> uci.scalingX100(alpha.number(Enumerated.SCALING)));
        field.find("betaOffsetsDCI-0-2").ifPresent(offsets -> uci.betaOffsets(offsetsDci02(offsets)));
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

    private static List<BetaOffsets> dynamic(Field list, int... sizes) {
        return list.itemsOfSize(sizes).stream().map(PuschBinder::betaOffsets).toList();
    }

    /** The model has one set of settings for the grants of each priority. */
    private static Optional<ConfiguredGrantConfig> configuredGrant(Field config, int priority) {
        List<Field> entries = ConfigBinder.singleAndListed(config, "configuredGrantConfig").stream()
                .filter(entry -> entry.find("phy-PriorityIndex")
                                .map(index -> index.number(Enumerated.PRIORITY))
                                .orElse(0)
                        == priority)
                .toList();
        Optional<ConfiguredGrantConfig> first = entries.stream().findFirst().map(PuschBinder::grant);
        for (Field entry : entries) {
            if (!grant(entry).equals(first.orElseThrow())) {
                throw Unsupported.refusal(entry, "a configured grant whose UCI settings differ from the first one's");
            }
        }
        return first;
    }

    private static ConfiguredGrantConfig grant(Field field) {
        RrcKeys.screen(
                field,
                "phy-PriorityIndex",
                "cg-betaOffsetsCrossPri0",
                "cg-betaOffsetsCrossPri1",
                "uci-OnPUSCH",
                "betaOffsetCG-UCI",
                "cg-UCI-Multiplexing",
                "uto-UCI-Config",
                "betaOffsetUTO-UCI");

        ConfiguredGrantConfig.Builder grant = ConfiguredGrantConfig.builder()
                .betaOffsetCgUci(field.optionalInteger("betaOffsetCG-UCI"))
                .crossPriority(CrossPriorityBinder.configured(field))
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
