package dev.ucimux.internal.coverage;

/** Hears what the reference does with a slot, for functional coverage. It has no say in the decision. */
public interface Probe {
    Probe NONE = new Probe() {};

    /** The rule acts on the slot. */
    default void rule(Rule rule) {}

    /** The margin is 0 for the last value on the near side of the threshold, and -1 for the first past it. */
    default void edge(Edge edge, long margin) {}

    /** The entry goes into the decision. One that is read and then loses to a larger one does not count. */
    default void entry(Table table, int key) {}

    /** One run of the pseudo-code of 9.2.5 has merged so many groups. */
    default void merges(int depth) {}

    default void rule(Rule rule, boolean acts) {
        if (acts) {
            rule(rule);
        }
    }
}
