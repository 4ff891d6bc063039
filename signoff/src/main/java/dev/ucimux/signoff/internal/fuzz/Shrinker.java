package dev.ucimux.signoff.internal.fuzz;

import dev.ucimux.signoff.internal.fuzz.Outcome.Failed;
import dev.ucimux.signoff.internal.fuzz.Outcome.Stage;
import dev.ucimux.signoff.internal.fuzz.generator.Draft;
import dev.ucimux.signoff.internal.fuzz.generator.Syntax;
import dev.ucimux.signoff.internal.fuzz.generator.Syntax.Kind;
import dev.ucimux.signoff.internal.fuzz.generator.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes a failing kernel small: drops programs, then statements, then parts of expressions. It tries candidates in
 * batches, since a batch costs one run of javac and one of Verilator.
 */
final class Shrinker {
    private record Edit(List<Integer> path, Syntax replacement) {
        boolean overlaps(Edit other) {
            int common = Math.min(path.size(), other.path.size());
            return path.subList(0, common).equals(other.path.subList(0, common));
        }
    }

    private static final int BATCH = 24;

    private final Bench bench;
    private final Setup setup;
    private Failed failure;
    private int batchesLeft;

    private Shrinker(Bench bench, Finding finding, int mostBatches) {
        this.bench = bench;
        setup = finding.setup();
        failure = finding.failure();
        batchesLeft = mostBatches;
    }

    /** Returns a one-file source, whose second line says how it fails. */
    static String shrink(Bench bench, Finding finding, int mostBatches) {
        Shrinker shrinker = new Shrinker(bench, finding, mostBatches);
        Syntax kernel = shrinker.fewestPrograms(finding.draft()).plain();
        for (Syntax before = Syntax.NOTHING; !before.equals(kernel); ) {
            before = kernel;
            kernel = shrinker.pass(kernel);
        }
        // A backslash could start a Unicode escape, which ends a comment.
        String how = shrinker.failure.detail().replaceAll("[\\s\\\\]+", " ");
        return finding.setup().line() + "// Found at stage " + shrinker.failure.stage() + ": " + how + "\n"
                + kernel.text();
    }

    private Draft fewestPrograms(Draft draft) {
        List<Unit> units = draft.units();
        if (units.size() == 1) {
            return draft;
        }
        int pieces = Math.min(units.size(), 8);
        List<Draft> candidates = IntStream.range(0, pieces)
                .mapToObj(i -> draft.with(units.subList(i * units.size() / pieces, (i + 1) * units.size() / pieces)))
                .toList();
        int failing = lastFailing(candidates.stream().map(Draft::plain).toList());
        return failing < 0 ? draft : fewestPrograms(candidates.get(failing));
    }

    private Syntax pass(Syntax start) {
        Syntax kernel = start;
        List<Edit> pending = new ArrayList<>();
        collect(kernel, List.of(), pending);
        while (!pending.isEmpty() && batchesLeft > 0) {
            List<Edit> head = pending.subList(0, Math.min(BATCH, pending.size()));
            List<Edit> good = harmless(kernel, List.copyOf(head));
            head.clear();
            List<Syntax> combined = new ArrayList<>();
            for (Edit edit : good) {
                Syntax before = combined.isEmpty() ? kernel : combined.get(combined.size() - 1);
                combined.add(before.with(edit.path(), edit.replacement()));
            }
            int last = lastFailing(combined);
            if (last >= 0) {
                kernel = combined.get(last);
                good.subList(0, last + 1).forEach(edit -> pending.removeIf(edit::overlaps));
            }
        }
        return kernel;
    }

    /** Those that each keep the failure, and that touch different pieces. */
    private List<Edit> harmless(Syntax kernel, List<Edit> edits) {
        List<Outcome> outcomes = attempt(edits.stream()
                .map(edit -> kernel.with(edit.path(), edit.replacement()))
                .toList());
        List<Edit> good = new ArrayList<>();
        for (int i = 0; i < outcomes.size(); i++) {
            if (failure.isLike(outcomes.get(i)) && good.stream().noneMatch(edits.get(i)::overlaps)) {
                good.add(edits.get(i));
            }
        }
        return good;
    }

    /** Or -1. Its failure becomes the one reported. */
    private int lastFailing(List<Syntax> kernels) {
        List<Outcome> outcomes = attempt(kernels);
        for (int i = outcomes.size() - 1; i >= 0; i--) {
            if (failure.isLike(outcomes.get(i))) {
                failure = (Failed) outcomes.get(i);
                return i;
            }
        }
        return -1;
    }

    private List<Outcome> attempt(List<Syntax> kernels) {
        if (kernels.isEmpty() || batchesLeft-- <= 0) {
            return List.of();
        }
        return bench.replay(
                kernels.stream().map(kernel -> setup.line() + kernel.text()).toList(), failure.stage() == Stage.RTL);
    }

    /** Outer pieces first. Every edit makes the text shorter, so shrinking ends. */
    private static void collect(Syntax piece, List<Integer> path, List<Edit> edits) {
        int length = piece.text().length();
        standIns(piece)
                .filter(replacement -> replacement.text().length() < length)
                .distinct()
                .forEach(replacement -> edits.add(new Edit(path, replacement)));
        for (int i = 0; i < piece.parts().size(); i++) {
            collect(
                    piece.parts().get(i),
                    Stream.concat(path.stream(), Stream.of(i)).toList(),
                    edits);
        }
    }

    private static Stream<Syntax> standIns(Syntax piece) {
        return switch (piece.kind()) {
            case NUMBER -> Stream.concat(literals(Kind.NUMBER, "0", "1"), nearest(piece, Kind.NUMBER));
            case TRUTH -> Stream.concat(literals(Kind.TRUTH, "true", "false"), nearest(piece, Kind.TRUTH));
            case SHAPE -> nearest(piece, Kind.SHAPE);
            case STATEMENT -> Stream.concat(Stream.of(Syntax.NOTHING), nearest(piece, Kind.LINES));
            case LINES, FIXED -> Stream.empty();
        };
    }

    private static Stream<Syntax> literals(Kind kind, String... texts) {
        return Stream.of(texts).map(text -> Syntax.of(kind, null, text));
    }

    private static Stream<Syntax> nearest(Syntax piece, Kind kind) {
        return piece.parts().stream().flatMap(part -> part.kind() == kind ? Stream.of(part) : nearest(part, kind));
    }
}
