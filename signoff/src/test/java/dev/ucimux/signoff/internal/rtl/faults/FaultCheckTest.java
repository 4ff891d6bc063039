package dev.ucimux.signoff.internal.rtl.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ucimux.kernel.Profile;
import dev.ucimux.signoff.internal.Evidence;
import dev.ucimux.signoff.internal.rtl.Checks;
import dev.ucimux.signoff.internal.rtl.Explanations;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FaultCheckTest {
    private static final int FAULTS = 24;

    @TempDir
    Path directory;

    @Test
    void oneRoundCatchesMostAndRefutesAFalseArgument() throws IOException {
        Explanations allEquivalent = new Explanations("test", ".*\n  no\n");
        Evidence evidence = Checks.run(new FaultCheck(Profile.compact(), FAULTS, 1, 0, allEquivalent), directory);
        assertThat(Checks.missed(evidence))
                .contains("faults planted", "faults argued to be equivalent, yet caught")
                .doesNotContain("episodes that failed with no fault selected", "survivors not shown equivalent");
        assertThat(Checks.rows(evidence, "Every fault")).hasSize(FAULTS);
        assertThat(Checks.rows(evidence, "Survivors")).hasSizeLessThan(FAULTS / 3);
        assertThat(Checks.rows(evidence, "Faults by part"))
                .hasSize(16)
                .noneMatch(row -> row.get(2).equals("0"));
    }

    @Test
    void withoutStimulusAllSurviveUnexplained() throws IOException {
        Evidence evidence =
                Checks.run(new FaultCheck(Profile.compact(), FAULTS, 0, 0, new Explanations("test", "")), directory);
        assertThat(Checks.missed(evidence)).contains("faults caught", "survivors not shown equivalent");
        assertThat(Checks.rows(evidence, "Survivors")).hasSize(FAULTS);
    }
}
