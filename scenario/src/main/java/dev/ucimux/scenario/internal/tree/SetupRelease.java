package dev.ucimux.scenario.internal.tree;

import java.util.Map;

/** The SetupRelease type of TS 38.331, whose {@code setup} wrapper may be left out. */
public final class SetupRelease {
    private SetupRelease() {}

    /** What was set up; a null node for a release. */
    public static Node content(Node value) {
        if (value instanceof Node.Scalar scalar && scalar.text().strip().equalsIgnoreCase("release")) {
            return new Node.Null(value.place());
        }
        if (value instanceof Node.Mapping mapping && mapping.entries().size() == 1) {
            Map.Entry<String, Node> only =
                    mapping.entries().entrySet().iterator().next();
            if (only.getKey().equalsIgnoreCase("setup")) {
                return only.getValue().at(value.place());
            }
            if (only.getKey().equalsIgnoreCase("release")) {
                return new Node.Null(value.place());
            }
        }
        return value;
    }
}
