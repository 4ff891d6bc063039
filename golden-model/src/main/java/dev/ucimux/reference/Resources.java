package dev.ucimux.reference;

import dev.ucimux.model.PucchResource;

/** What the standard says about a PUCCH resource on its own, or about two of one slot. */
final class Resources {
    private Resources() {}

    static int end(PucchResource resource) {
        return resource.start() + resource.length();
    }

    static boolean overlap(PucchResource a, PucchResource b) {
        return a.start() < end(b) && b.start() < end(a);
    }

    static boolean isLong(PucchResource resource) {
        return resource.format() != 0 && resource.format() != 2;
    }

    /** Formats 0 and 1 choose among sequences; the others carry coded bits. */
    static boolean isCoded(PucchResource resource) {
        return resource.format() >= 2;
    }

    static String describe(PucchResource resource) {
        return "resource %s (format %s, symbols %s-%s)"
                .formatted(resource.id(), resource.format(), resource.start(), end(resource) - 1);
    }
}
