package dev.ucimux.rules;

import dev.ucimux.model.Engine;
import dev.ucimux.reference.ReferenceEngine;

class ReferenceRulesTest extends AllRules {
    @Override
    protected Engine engineUnderTest() {
        return new ReferenceEngine();
    }
}
