package dev.ucimux.sim.internal.cosim;

import java.util.Optional;

/**
 * The first thing that went wrong in a trial.
 *
 * @param mismatch empty if the block broke the protocol
 * @param shard the smallest part of the run that has the trial; empty if it is not one of the random chunks
 */
public record Failure(Trial trial, String problem, Optional<Mismatch> mismatch, Optional<Shard> shard) {
    Failure in(Shard part) {
        return new Failure(trial, problem, mismatch, Optional.of(part));
    }
}
