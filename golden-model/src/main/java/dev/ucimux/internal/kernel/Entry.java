package dev.ucimux.internal.kernel;

import dev.ucimux.internal.records.Resource;

/** A resource of Q, and the UCI on it. */
final class Entry {
    final Resource resource = new Resource();
    int srs;
    int reports;
    /** The symbols of every resource that went into it, for the timeline. */
    int span;

    void copyFrom(Entry other) {
        resource.copyFrom(other.resource);
        srs = other.srs;
        reports = other.reports;
        span = other.span;
    }

    void clear() {
        resource.clear();
        srs = 0;
        reports = 0;
        span = 0;
    }
}
