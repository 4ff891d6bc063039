/**
 * Random configurations and slots, always valid. Every choice is one {@code nextInt(bound)} whose 0 is the simplest
 * outcome, so a smaller sequence of choices gives a smaller input.
 */
@NullMarked
package dev.ucimux.sim.stimulus;

import org.jspecify.annotations.NullMarked;
