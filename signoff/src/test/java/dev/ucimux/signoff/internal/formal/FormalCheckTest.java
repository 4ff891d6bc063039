package dev.ucimux.signoff.internal.formal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ucimux.hwgen.internal.TopLevel;
import dev.ucimux.hwgen.internal.tools.Cache;
import dev.ucimux.kernel.Profile;
import dev.ucimux.signoff.internal.Evidence;
import dev.ucimux.signoff.internal.Evidence.Figure;
import dev.ucimux.signoff.internal.Setting;
import dev.ucimux.signoff.internal.formal.Proof.Method;
import dev.ucimux.signoff.internal.formal.Prover.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FormalCheckTest {
    private static final Proofs PROOFS =
            new Proofs(Profile.compact(), TopLevel.cached(Profile.compact(), Cache.ofUser(), step -> {}));
    private static final Proof SKID = PROOFS.skidBuffer();

    @TempDir
    Path directory;

    @Test
    void theQuickProofsHoldAndRejectTheirBugs() throws IOException {
        Evidence evidence = new FormalCheck(Profile.compact(), false)
                .run(new Setting(Path.of(".."), directory, 1, 1, Cache.ofUser(), step -> {}));
        assertThat(evidence.figures()).as("%s", evidence.tables()).hasSize(3).allMatch(Figure::met);
    }

    @Test
    void everyBugOfTheSlowProofsTooCanBePlantedAndNamesARule() {
        assertThat(PROOFS.sequencers()).hasSize(6);
        for (Proof proof : PROOFS.all()) {
            assertThat(proof.properties().goals()).as(proof.name()).isNotEmpty();
            assertThat(proof.bugs()).as(proof.name()).isNotEmpty().allSatisfy(bug -> {
                assertThat(bug.plantIn(proof.design().rtl())).isPresent();
                assertThat(proof.properties().rules()).contains(bug.rule());
            });
        }
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void faultyRtlIsNotProved(Method method) throws IOException {
        Design faulty = SKID.design()
                .with(SKID.bugs().get(1).plantIn(SKID.design().rtl()).orElseThrow());
        Outcome outcome = run(faulty, "", method, List.of());
        assertThat(outcome.holds().good()).isFalse();
        assertThat(outcome.holds().text()).containsAnyOf("FALSE", "step fails");
    }

    @Test
    void assumptionsThatRuleOutTheWorkAreNoticed() throws IOException {
        Outcome outcome = run(SKID.design(), "`ASSUME(!in_valid)\n", Method.INDUCTION, List.of());
        assertThat(outcome.holds().good()).isTrue();
        assertThat(outcome.states()).containsExactly(new Verdict(false, "full and draining: NOT reached"));
    }

    @Test
    void aBugThatNoLongerAppliesOrThatBreaksNothingFailsTheCheck() throws IOException {
        String file = SKID.design().file();
        Outcome outcome = run(
                SKID.design(),
                "",
                Method.INDUCTION,
                List.of(
                        new Bug("gone", "words_in_order", file, "no such text", ""),
                        new Bug(
                                "harmless",
                                "ready_unless_full",
                                file,
                                "spareValid ? spare_data",
                                "1'h0 ? spare_data")));
        assertThat(outcome.bugs().get(0).text()).startsWith("NOT PLANTED");
        assertThat(outcome.bugs().get(1).text()).isEqualTo("NOT rejected");
        assertThat(FormalCheck.evidence(List.of(outcome)).passed()).isFalse();
    }

    @Test
    void aSignalThatIsGoneIsAnError() {
        Design fifo = PROOFS.wordFifo().design();
        Properties stale = new Properties(PROOFS.wordFifo().properties().text().replace("ram.word", "ram.gone"));
        Proof proof = new Proof("stale", fifo, stale, Method.INDUCTION, "", List.of());
        assertThatThrownBy(() -> new Prover(new Abc(60)).run(proof, directory)).hasMessageContaining("no driver");
    }

    @Test
    void aTimeOutIsNoProof() {
        assertThat(new Abc.Log("Reached timeout (20 seconds) in frame 18.\nProperty UNDECIDED.").proved())
                .isFalse();
        assertThat(new Abc.Log("No output asserted in 2 frames. Resource limit reached (timeout 20 sec).")
                        .holdsForTwoCycles())
                .isFalse();
    }

    private Outcome run(Design design, String more, Method method, List<Bug> bugs) throws IOException {
        Properties properties = new Properties(SKID.properties().text() + more);
        return new Prover(new Abc(60)).run(new Proof("skid", design, properties, method, "", bugs), directory);
    }
}
