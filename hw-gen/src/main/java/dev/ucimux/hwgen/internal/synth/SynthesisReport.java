package dev.ucimux.hwgen.internal.synth;

import java.math.BigDecimal;
import java.util.List;

/**
 * Area and logic delay, and the Java behind them.
 *
 * @param methods the area of each Java method and each part of the shell, most LUTs first
 * @param lines the same for each line
 * @param logicDelayPs of the longest path between registers, without routing
 * @param criticalPath the cells on that path, from its start
 */
public record SynthesisReport(
        Area area, List<Share> methods, List<Share> lines, int logicDelayPs, List<Hop> criticalPath) {
    public record Share(String owner, Area area) {}

    public record Hop(int arrivalPs, String cell, String owner) {}

    public BigDecimal logicDelayNs() {
        return BigDecimal.valueOf(logicDelayPs, 3);
    }
}
