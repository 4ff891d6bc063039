package dev.ucimux.sim.stimulus;

import dev.ucimux.model.PucchResource;
import java.util.ArrayList;
import java.util.List;

/** Draws PUCCH resources on demand, and keeps them for the configuration's list. */
final class ResourcePool {
    private static final int IDS = 128;

    private final Choices choices;
    private final List<PucchResource> resources = new ArrayList<>();
    private final int firstId;

    /** Odd, so that the ids do not repeat. */
    private final int idStride;

    ResourcePool(Choices choices) {
        this.choices = choices;
        this.firstId = choices.below(IDS);
        this.idStride = 2 * choices.below(IDS / 2) + 1;
    }

    List<PucchResource> resources() {
        return resources;
    }

    /** The id of a resource of format 0 or 1. */
    int small() {
        return anywhere(choices.below(2));
    }

    /** The id of a resource of format 2, 3 or 4. */
    int large() {
        return anywhere(choices.oneOf(2, 2, 3, 3, 4));
    }

    /** Now and then one that is already in use. */
    private int anywhere(int format) {
        if (choices.percent(10)) {
            List<PucchResource> alike = resources.stream()
                    .filter(resource -> resource.format() == format)
                    .toList();
            if (!alike.isEmpty()) {
                return choices.oneOf(alike).id();
            }
        }
        int length = format == 0 || format == 2 ? choices.between(1, 2) : choices.between(4, 14);
        return at(format, choices.between(0, 14 - length), length);
    }

    int at(int format, int start, int length) {
        int id = (firstId + idStride * resources.size()) % IDS;
        resources.add(PucchResource.builder()
                .id(id)
                .format(format)
                .start(start)
                .length(length)
                .prbs(prbs(format))
                .frequencyHopping(choices.percent(50))
                .occLength(occLength(format))
                .build());
        return id;
    }

    private int prbs(int format) {
        return switch (format) {
            case 2 -> choices.between(1, 16);
            case 3 -> choices.oneOf(1, 1, 2, 2, 3, 4, 5, 6, 8, 9, 10, 12, 15, 16);
            default -> 1;
        };
    }

    private int occLength(int format) {
        return switch (format) {
            case 2, 3 -> choices.oneOf(1, 1, 1, 1, 2, 4);
            case 4 -> choices.oneOf(2, 4);
            default -> 1;
        };
    }
}
