package dev.ucimux.model;

/**
 * The share of a PUSCH that one UCI type takes.
 *
 * @param betaX40 the beta offset times 40
 * @param qPrime modulation symbols per layer (TS 38.212 6.3.2.4)
 */
public record UciAllocation(int betaX40, int qPrime) {}
