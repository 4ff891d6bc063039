package dev.ucimux.sim.internal.coverage;

/**
 * One thing that a run should reach: a value of something that is observed.
 *
 * @param index in {@link Plan#bins}
 * @param name its kind, a slash, and more
 */
public record Bin(int index, String name, long value) {
    public String kind() {
        return name.substring(0, name.indexOf('/'));
    }
}
