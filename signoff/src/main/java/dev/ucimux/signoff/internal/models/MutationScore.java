package dev.ucimux.signoff.internal.models;

import dev.ucimux.signoff.internal.Check;
import dev.ucimux.signoff.internal.Evidence;
import dev.ucimux.signoff.internal.Evidence.Figure;
import dev.ucimux.signoff.internal.Evidence.Table;
import dev.ucimux.signoff.internal.Setting;
import dev.ucimux.signoff.internal.models.Mutant.Fate;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Measures with PIT how many small changes to the golden model its tests notice. */
public final class MutationScore implements Check {
    /** A system property that is true in PIT's JVMs. */
    static final String UNDER_PIT = "ucimux.pit";

    private static final int TARGET_PERCENT = 90;

    /** Only a backstop. The tests' ProcessorTimeLimit ends a loop, since a busy machine cannot trip that. */
    private static final int WALL_CLOCK_LIMIT_MS = 300_000;

    private final Pattern classes;

    /** Mutates the classes whose full names match. */
    public MutationScore(Pattern classes) {
        this.classes = classes;
    }

    public static MutationScore full() {
        return new MutationScore(Pattern.compile(".*"));
    }

    @Override
    public Evidence run(Setting setting) throws IOException {
        Build build = new Build(setting.checkout());
        Path directory = setting.directory().toAbsolutePath();
        List<String> targets = build.writtenClasses().stream()
                .filter(classes.asMatchPredicate())
                .toList();
        if (targets.isEmpty()) {
            throw new IOException("no class of the golden model matches " + classes);
        }
        List<String> minion = new ArrayList<>(Jvm.SHORT_LIVED);
        minion.addAll(List.of("-Xmx512m", "-D" + UNDER_PIT + "=true"));

        setting.progress().accept("mutating " + targets.size() + " classes with PIT");
        Jvm.run(
                build.module(),
                directory.resolve("pit.log"),
                List.of(
                        "-cp",
                        build.classPath(),
                        "org.pitest.mutationtest.commandline.MutationCoverageReport",
                        "--reportDir=" + directory,
                        "--outputFormats=XML,HTML",
                        "--sourceDirs=src/main/java",
                        "--mutableCodePaths=" + build.classes(),
                        "--targetClasses=" + String.join(",", targets),
                        "--targetTests=" + Build.AGREEMENT_TEST + "," + Build.OWN_TESTS,
                        "--threads=" + setting.threads(),
                        "--timeoutConst=" + WALL_CLOCK_LIMIT_MS,
                        "--jvmArgs=" + String.join(",", minion)));
        return evidence(Mutant.read(directory.resolve("mutations.xml")));
    }

    static Evidence evidence(List<Mutant> mutants) {
        List<Figure> figures = Stream.of(Scope.values())
                .map(scope -> killed(within(mutants, scope::holds))
                        .atLeast(TARGET_PERCENT, "mutants killed in " + scope.title()))
                .toList();
        return new Evidence(
                "Mutation of the golden model",
                "PIT applies its default mutators to the golden model, less what Immutables generates. A mutant is"
                        + " killed if one of the module's tests fails, or the reference and the kernel no longer agree"
                        + " on seeded random slots. A mutant that loops is counted apart and not as killed; the limit"
                        + " is on processor time, so load cannot cause a timeout. PIT's own report calls"
                        + " that a RUN_ERROR, as it would a crash of the JVM.",
                figures,
                List.of(
                        packages(mutants),
                        listing("Survivors", mutants, fate -> fate != Fate.KILLED && fate != Fate.TIMED_OUT),
                        listing("Timeouts", mutants, fate -> fate == Fate.TIMED_OUT)),
                "Survivors that change no behaviour are not taken out, and not every survivor is one. A test may fail"
                        + " by an exception as well as by an assertion. The default mutators change no constant or"
                        + " table entry, and skip static initialisers. A misreading that both models share is no"
                        + " mutant.");
    }

    private static Table packages(List<Mutant> mutants) {
        List<String> columns = new ArrayList<>(List.of("package", "score"));
        Stream.of(Fate.values()).map(Fate::title).forEach(columns::add);
        List<List<String>> rows = mutants.stream()
                .map(mutant -> mutant.method().packageName())
                .distinct()
                .sorted()
                .map(name ->
                        row(name, within(mutants, method -> method.packageName().equals(name))))
                .toList();
        return new Table(
                "Packages",
                columns,
                Stream.concat(rows.stream(), Stream.of(row("all", mutants))).toList());
    }

    private static List<String> row(String name, List<Mutant> mutants) {
        List<String> row = new ArrayList<>(List.of(name, killed(mutants).toString()));
        Stream.of(Fate.values()).forEach(fate -> row.add("" + count(mutants, fate)));
        return row;
    }

    private static Table listing(String title, List<Mutant> mutants, Predicate<Fate> listed) {
        return new Table(
                title,
                List.of("method", "line", "change", "fate"),
                mutants.stream()
                        .filter(mutant -> listed.test(mutant.fate()))
                        .sorted(Comparator.comparing(
                                        (Mutant mutant) -> mutant.method().className())
                                .thenComparingInt(Mutant::line))
                        .map(mutant -> List.of(
                                mutant.method().toString(),
                                "" + mutant.line(),
                                mutant.change(),
                                mutant.fate().title()))
                        .toList());
    }

    private static List<Mutant> within(List<Mutant> mutants, Predicate<Method> counts) {
        return mutants.stream().filter(mutant -> counts.test(mutant.method())).toList();
    }

    private static Share killed(List<Mutant> mutants) {
        return new Share(count(mutants, Fate.KILLED), mutants.size());
    }

    private static long count(List<Mutant> mutants, Fate fate) {
        return mutants.stream().filter(mutant -> mutant.fate() == fate).count();
    }
}
