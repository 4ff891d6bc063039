package dev.ucimux.scenario.internal.write;

import dev.ucimux.internal.tables.BetaTables;
import java.math.BigDecimal;

/** Turns the model's scaled integers into exact decimals. */
final class Decimals {
    private Decimals() {}

    /** The scale must have no prime factor but 2 and 5. */
    static BigDecimal exact(int scaled, int scale) {
        return BigDecimal.valueOf(scaled).divide(BigDecimal.valueOf(scale));
    }

    static BigDecimal beta(int betaX40) {
        return exact(betaX40, BetaTables.SCALE);
    }
}
