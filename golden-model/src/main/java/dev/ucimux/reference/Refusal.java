package dev.ucimux.reference;

import dev.ucimux.model.Reason;

/** Ends a slot in which something happens that the UE does not expect. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Reason reason;

    Refusal(Reason reason) {
        super(reason.code(), null, false, false);
        this.reason = reason;
    }

    Reason reason() {
        return reason;
    }
}
