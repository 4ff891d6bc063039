package dev.ucimux.kernel;

import dev.ucimux.model.Engine;
import dev.ucimux.rules.AllRules;

class KernelRulesTest extends AllRules {
    /** Shared by all tests, so that anything left over from another slot would show. */
    private static final Engine ENGINE = new KernelEngine();

    @Override
    protected Engine engineUnderTest() {
        return ENGINE;
    }
}
