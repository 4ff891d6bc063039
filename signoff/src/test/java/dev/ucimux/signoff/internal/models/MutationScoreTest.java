package dev.ucimux.signoff.internal.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ucimux.signoff.internal.Evidence;
import dev.ucimux.signoff.internal.Evidence.Figure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitest.coverage.TestInfo;

class MutationScoreTest {
    private static final String KERNEL =
            mutation("internal.kernel.Bits", "KILLED").repeat(20);

    @TempDir
    Path directory;

    @Test
    void nineOfTenMeetTheTargetAndTheTenthIsListed() throws IOException {
        Evidence evidence = evidence(KERNEL + reference("KILLED").repeat(9) + reference("SURVIVED"));
        assertThat(evidence.passed()).isTrue();
        assertThat(evidence.figures())
                .extracting(Figure::value)
                .containsExactly("96.6% (29 of 30)", "90.0% (9 of 10)", "100.0% (20 of 20)");
        assertThat(evidence.tables().get(1).rows())
                .containsExactly(List.of("reference.Loop#run", "7", "a < b", "survived"));
    }

    @ParameterizedTest
    @CsvSource({
        "TIMED_OUT, 1, 0, 0, 0",
        "SURVIVED, 0, 1, 0, 0",
        "NO_COVERAGE, 0, 0, 1, 0",
        "RUN_ERROR, 1, 0, 0, 0",
        "NON_VIABLE, 0, 0, 0, 1"
    })
    void onlyAFailedTestKills(String status, String timedOut, String survived, String notReached, String notViable)
            throws IOException {
        Evidence evidence = evidence(KERNEL + reference("KILLED").repeat(8) + reference(status));
        assertThat(evidence.figures()).extracting(Figure::met).containsExactly(true, false, true);
        assertThat(evidence.tables().get(0).rows())
                .contains(List.of("reference", "88.8% (8 of 9)", "8", timedOut, survived, notReached, notViable));
        assertThat(evidence.tables().get(timedOut.equals("1") ? 2 : 1).rows()).hasSize(1);
    }

    @Test
    void aModelWithoutMutantsFails() throws IOException {
        assertThat(evidence(KERNEL).passed()).isFalse();
    }

    @Test
    void anUnfinishedOrForeignReportIsRefused() throws IOException {
        assertThatThrownBy(() -> evidence(reference("NOT_STARTED"))).hasMessageEndingWith("unknown status NOT_STARTED");
        assertThatThrownBy(() -> evidence("<mutation status='KILLED'/>"))
                .hasMessageEndingWith("a <mutation> has no mutatedClass");
        Path other = Files.writeString(directory.resolve("other.xml"), "<report/>");
        assertThatThrownBy(() -> Mutant.read(other)).hasMessage(other + ": expected <mutations>, found <report>");
    }

    @Test
    void everyWrittenClassIsATargetAndNoGeneratedOne() throws IOException {
        assertThat(new Build(Path.of("..")).writtenClasses())
                .contains(
                        "dev.ucimux.model.Slot",
                        "dev.ucimux.model.Slot$Builder",
                        "dev.ucimux.internal.kernel.UciKernel")
                .noneMatch(name -> name.matches(".*\\.(Immutable|With)[A-Z].*"));
    }

    @Test
    void randomSlotsJudgeOnlyTheModelThatIsMutated() {
        TestInfo reference = agreement("reference", 1);
        TestInfo first = agreement("kernel", 1);
        TestInfo tenth = agreement("kernel", 10);
        List<TestInfo> tests = List.of(tenth, reference, first);
        assertThat(TestOrder.order("dev.ucimux.internal.kernel.Bits", tests)).containsExactly(first, tenth);
        assertThat(TestOrder.order("dev.ucimux.reference.Uci", tests)).containsExactly(reference);
        assertThat(TestOrder.order("dev.ucimux.model.Slot", tests)).isEmpty();
    }

    private static TestInfo agreement(String model, int batch) {
        String name = "%s.[test-template:%sGives(int)]/[test-template-invocation:#%s]"
                .formatted(Build.AGREEMENT_TEST, model, batch);
        return new TestInfo(Build.AGREEMENT_TEST, name, 1, Optional.empty(), 1);
    }

    private Evidence evidence(String mutations) throws IOException {
        Path report = Files.writeString(directory.resolve("mutations.xml"), "<mutations>" + mutations + "</mutations>");
        return MutationScore.evidence(Mutant.read(report));
    }

    private static String reference(String status) {
        return mutation("reference.Loop", status);
    }

    private static String mutation(String className, String status) {
        return """
                <mutation status='%s'><mutatedClass>dev.ucimux.%s</mutatedClass><mutatedMethod>lambda$run$0</mutatedMethod>
                <lineNumber>7</lineNumber><description>a &lt; b</description></mutation>
                """.formatted(status, className);
    }
}
