/** Reads scenarios and RRC logs, and writes decisions. The files are described in {@code docs/scenarios.md}. */
@NullMarked
package dev.ucimux.scenario;

import org.jspecify.annotations.NullMarked;
