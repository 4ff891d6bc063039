package dev.ucimux.sim.stimulus;

/**
 * The most that a slot should hold. {@link Mix#CORNERS} goes one past a limit in about 1% of its slots.
 *
 * @param csiReports those due on PUCCH
 * @param receptions PDSCHs and releases together
 */
public record Limits(int srs, int csiReports, int puschs, int receptions) {
    public Limits {
        if (srs < 0 || csiReports < 0 || puschs < 0 || receptions < 0) {
            throw new IllegalArgumentException("a limit cannot be negative");
        }
    }
}
