package dev.ucimux.sim.stimulus;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ucimux.model.Slot;
import dev.ucimux.model.Status;
import dev.ucimux.model.UeConfig;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RandomSlotsTest {
    private static final Limits COMPACT = new Limits(1, 2, 2, 1, 8);

    @Test
    void aboutOneSlotInAHundredGoesOnePastALimit() {
        List<Sample> samples = Sample.draw(2, Mix.CORNERS, COMPACT, 10_000);
        assertThat(Sample.share(samples, sample -> sample.excess(COMPACT).contains(1)))
                .isBetween(0.005, 0.02);
        for (int limit = 0; limit < 5; limit++) {
            int index = limit;
            assertThat(samples.stream()
                            .mapToInt(sample -> sample.excess(COMPACT).get(index))
                            .max())
                    .hasValue(1);
        }
    }

    @Test
    void typicalSlotsHaveTheirStatedShares() {
        List<Sample> samples = Sample.draw(3, Mix.TYPICAL, COMPACT, 6_000);
        assertThat(samples.stream().map(Sample::receptions).distinct()).containsOnly(1, 2, 3, 4);
        assertThat(Sample.share(samples, sample -> sample.slot().sr().size() == 1))
                .isBetween(0.47, 0.53);
        assertThat(Sample.share(samples, sample -> sample.slot().csi().size() == 1))
                .isBetween(0.30, 0.36);
        assertThat(Sample.share(samples, sample -> sample.slot().pusch().size() == 1))
                .isBetween(0.30, 0.36);
        assertThat(samples)
                .extracting(Sample::decision)
                .allMatch(decision ->
                        decision.status() == Status.OK && decision.unevaluated().isEmpty());
    }

    @ParameterizedTest
    @EnumSource
    void sameSeedGivesTheSameSlots(Mix mix) {
        assertThat(Sample.draw(4, mix, COMPACT, 200))
                .isEqualTo(Sample.draw(4, mix, COMPACT, 200))
                .isNotEqualTo(Sample.draw(5, mix, COMPACT, 200));
    }

    @Test
    void zeroChoicesGiveTheEmptiestInput() {
        UeConfig config = RandomConfigs.draw(new ScriptedChoices(bound -> 0), Mix.CORNERS);
        assertThat(config.pucch().resources()).isEmpty();
        UeConfig rich = RandomConfigs.draw(new ScriptedChoices(bound -> bound - 1), Mix.CORNERS);
        assertThat(RandomSlots.draw(new ScriptedChoices(bound -> 0), rich, Mix.CORNERS, COMPACT))
                .isEqualTo(Slot.builder().slot(8 << rich.mu()).build());
    }
}
