package dev.ucimux.signoff.internal.fuzz.generator;

/**
 * One program of a kernel.
 *
 * @param number its bit in the kernel's switches
 * @param members those of its class
 */
public record Unit(int number, Syntax members, boolean hasSharedLoops, boolean writesRows) {}
