/** The {@code ucimux} command. */
@NullMarked
package dev.ucimux.cli;

import org.jspecify.annotations.NullMarked;
