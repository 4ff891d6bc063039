package dev.ucimux.signoff.internal.fuzz;

import dev.ucimux.signoff.internal.fuzz.Outcome.Failed;
import dev.ucimux.signoff.internal.fuzz.generator.Draft;

/** A failure, with the programs that were switched on. */
record Finding(Draft draft, Setup setup, Failed failure) {}
