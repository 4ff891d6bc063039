/** The Linux driver of the block. Start at {@link dev.ucimux.fpga.FpgaEngine}. */
@NullMarked
package dev.ucimux.fpga;

import org.jspecify.annotations.NullMarked;
