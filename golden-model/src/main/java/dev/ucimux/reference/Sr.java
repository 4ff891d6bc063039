package dev.ucimux.reference;

import dev.ucimux.model.PucchResource;

/** An SR occasion with its own resource. */
record Sr(int id, boolean positive, PucchResource resource) {
    @Override
    public String toString() {
        return (positive ? "positive SR " : "negative SR ") + id;
    }
}
