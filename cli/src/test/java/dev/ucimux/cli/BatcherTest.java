package dev.ucimux.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ucimux.model.Decision;
import dev.ucimux.model.Engine;
import dev.ucimux.model.PucchConfig;
import dev.ucimux.model.Slot;
import dev.ucimux.model.Status;
import dev.ucimux.model.UeConfig;
import dev.ucimux.model.UeSlot;
import dev.ucimux.scenario.Scenario;
import dev.ucimux.scenario.ScenarioReader;
import dev.ucimux.scenario.ScenarioWriter;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BatcherTest {
    private final List<Integer> batchSizes = new ArrayList<>();
    private final Map<Integer, UeConfig> configs = new HashMap<>();

    /** Answers with the numerology that the slot's UE has when the batch is decided. */
    private final Engine engine = new Engine() {
        @Override
        public void configure(int ue, UeConfig config) {
            configs.put(ue, config);
        }

        @Override
        public List<Decision> decide(List<UeSlot> batch) {
            batchSizes.add(batch.size());
            return batch.stream()
                    .map(slot -> Decision.builder()
                            .slot(configs.get(slot.ue()).mu())
                            .status(Status.OK)
                            .build())
                    .toList();
        }
    };

    private static Scenario scenario(int mu, int slots) {
        UeConfig config =
                UeConfig.builder().mu(mu).pucch(PucchConfig.builder().build()).build();
        String json = ScenarioWriter.toJson(
                "", config, Collections.nCopies(slots, Slot.builder().slot(0).build()));
        return ScenarioReader.open(new ByteArrayInputStream(json.getBytes(StandardCharsets.UTF_8)), "in")
                .next()
                .orElseThrow();
    }

    @Test
    void batchesSpanScenariosAndReuseUeNumbers() {
        List<Integer> answers = new ArrayList<>();
        List<Integer> wanted = new ArrayList<>();
        Batcher batcher = new Batcher(engine, (scenario, index, decision) -> answers.add(decision.slot()));
        for (int mu : List.of(0, 1, 2, 3)) {
            batcher.add(scenario(mu, 3000));
            wanted.addAll(Collections.nCopies(3000, mu));
        }
        batcher.flush();
        assertThat(answers).isEqualTo(wanted);
        assertThat(batchSizes).containsExactly(Batcher.SLOTS, Batcher.SLOTS, 12_000 - 2 * Batcher.SLOTS);
        assertThat(configs).containsOnlyKeys(0, 1);
    }
}
