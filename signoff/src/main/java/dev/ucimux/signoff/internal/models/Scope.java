package dev.ucimux.signoff.internal.models;

/** The parts of the golden model that must each meet a target. */
enum Scope {
    MODULE("the golden model", ""),
    REFERENCE("the reference", "reference."),
    KERNEL("the kernel", "internal.kernel.");

    private final String title;
    private final String prefix;

    Scope(String title, String prefix) {
        this.title = title;
        this.prefix = prefix;
    }

    String title() {
        return title;
    }

    boolean holds(Method method) {
        return method.className().startsWith(prefix);
    }
}
