/**
 * The model that follows the standard's wording and explains itself; {@code SlotProcedure} is the place to start. Clauses
 * are those of TS 38.213 unless another specification is named. "Reading:" marks a choice of our own, and
 * docs/conformance.md lists them all.
 */
@NullMarked
package dev.ucimux.reference;

import org.jspecify.annotations.NullMarked;
