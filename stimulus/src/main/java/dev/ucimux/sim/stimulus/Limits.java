package dev.ucimux.sim.stimulus;

/**
 * The most that a slot should hold. {@link Mix#CORNERS} goes one past a limit in about 1% of its slots.
 *
 * @param harqAcks codebooks, at least one
 * @param csiReports those due on PUCCH
 * @param receptions the PDSCHs and releases of all codebooks together
 */
public record Limits(int harqAcks, int srs, int csiReports, int puschs, int receptions) {
    public Limits {
        if (harqAcks < 1 || srs < 0 || csiReports < 0 || puschs < 0 || receptions < 0) {
            throw new IllegalArgumentException("a limit cannot be negative, and a slot must hold one codebook");
        }
    }
}
