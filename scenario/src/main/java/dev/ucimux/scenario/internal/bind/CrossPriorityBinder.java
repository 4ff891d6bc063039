package dev.ucimux.scenario.internal.bind;

import dev.ucimux.model.CrossPriorityLists;
import dev.ucimux.model.CrossPriorityOffsets;
import dev.ucimux.scenario.internal.tree.Field;
import java.util.List;
import java.util.function.Function;

/** Binds the three kinds of BetaOffsetsCrossPriSel. */
final class CrossPriorityBinder {
    private static final List<String> KINDS = List.of("semiStatic", "dynamic");

    private CrossPriorityBinder() {}

    static CrossPriorityLists scheduled(Field puschConfig) {
        return lists(puschConfig, "betaOffsetsCrossPri%s", selection -> {
            Field kind = selection.choice(KINDS);
            return kind.key().equals("dynamic") ? dynamic(kind, 2, 4) : List.of(offsets(kind));
        });
    }

    /** TS 38.213 9.3 calls the first alternative semiStatic, and TS 38.331 semiStaticDCI-0-2. */
    static CrossPriorityLists dci02(Field puschConfig) {
        return lists(puschConfig, "betaOffsetsCrossPri%sDCI-0-2", selection -> {
            Field kind = selection.choice(List.of("semiStaticDCI-0-2", "semiStatic", "dynamicDCI-0-2"));
            if (kind.key().startsWith("semiStatic")) {
                return List.of(offsets(kind));
            }
            Field width = kind.choice(List.of("oneBit", "twoBits"));
            return dynamic(width, width.key().equals("oneBit") ? 2 : 4);
        });
    }

    /** Only the first dynamic entry is ever used (TS 38.213 9.3). */
    static CrossPriorityLists configured(Field grant) {
        return lists(grant, "cg-betaOffsetsCrossPri%s", selection -> {
            Field kind = selection.choice(KINDS);
            return List.of(
                    kind.key().equals("dynamic") ? dynamic(kind, 1, 2, 3, 4).get(0) : offsets(kind));
        });
    }

    private static CrossPriorityLists lists(
            Field holder, String key, Function<Field, List<CrossPriorityOffsets>> selection) {
        return CrossPriorityLists.builder()
                .priority0(holder.find(key.formatted(0)).map(selection).orElse(List.of()))
                .priority1(holder.find(key.formatted(1)).map(selection).orElse(List.of()))
                .build();
    }

    private static List<CrossPriorityOffsets> dynamic(Field list, int... sizes) {
        return list.itemsOfSize(sizes).stream()
                .map(CrossPriorityBinder::offsets)
                .toList();
    }

    private static CrossPriorityOffsets offsets(Field triple) {
        List<Field> indexes = triple.itemsOfSize(3);
        CrossPriorityOffsets.Builder offsets = CrossPriorityOffsets.builder()
                .index1(indexes.get(0).integer())
                .index2(indexes.get(1).integer())
                .index3(indexes.get(2).integer());
        return ModelChecks.build(triple, offsets::build);
    }
}
