package dev.ucimux.sim.internal.cosim;

import dev.ucimux.scenario.ScenarioWriter;
import dev.ucimux.sim.internal.verilator.VerilatedCore;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A failure in the smallest form that still shows it.
 *
 * @param step the place in the failure's trial of the record at fault
 * @param standsAlone whether the trial is one slot, so that its scenario replays the failure
 */
public record Diagnosis(Failure failure, int step, boolean standsAlone) {
    /** More than the latency of a slot in a block that is full and stalled. */
    private static final int CYCLES_AROUND = 3000;

    public static Diagnosis of(Failure failure, Rig rig) {
        int step = stepAtFault(failure, rig);
        return scenario(failure.trial(), step)
                .flatMap(scenario -> Shrinker.shrink(
                        scenario,
                        candidate -> rig.run(Trial.of(candidate.config(), candidate.slots()))
                                .first()
                                .filter(found -> found.mismatch().isPresent()
                                        == failure.mismatch().isPresent())))
                .map(shrunk -> new Diagnosis(shrunk, 1, true))
                .orElse(new Diagnosis(failure, step, false));
    }

    /** Empty if the record at fault is not a slot. */
    public Optional<String> scenario() {
        return scenario(failure.trial(), step);
    }

    /** Runs the trial again on a simulation that can record, and keeps the cycles around the record at fault. */
    public void writeWaveform(Rig recording, Path file) {
        List<VerilatedCore> earlier = new ArrayList<>();
        recording.run(failure.trial().first(step), earlier::add);
        long reached = earlier.isEmpty() ? 0 : earlier.get(0).cycles();
        recording.run(
                failure.trial().first(step + recording.profile().slotsInFlight()),
                model -> model.record(file, reached - CYCLES_AROUND, reached + CYCLES_AROUND));
    }

    private static Optional<String> scenario(Trial trial, int index) {
        return trial.steps().stream()
                .skip(index)
                .findFirst()
                .flatMap(step -> step.slot()
                        .map(slot -> ScenarioWriter.toJson("co-simulation mismatch", step.config(), List.of(slot))));
    }

    /** A breach of the protocol names no record, so this bisects for the shortest start of the trial that fails. */
    private static int stepAtFault(Failure failure, Rig rig) {
        if (failure.mismatch().isPresent()) {
            return failure.mismatch().get().record();
        }
        int passes = 0;
        int fails = failure.trial().steps().size();
        while (fails - passes > 1) {
            int middle = (passes + fails) / 2;
            if (rig.run(failure.trial().first(middle))
                    .first()
                    .filter(found -> found.mismatch().isEmpty())
                    .isPresent()) {
                fails = middle;
            } else {
                passes = middle;
            }
        }
        return passes;
    }
}
