package dev.ucimux.sim.stimulus;

import dev.ucimux.model.PucchResource;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;

/** Draws PUCCH resources on demand, and keeps them for the configuration's list. */
final class ResourcePool {
    private static final int IDS = 128;

    private final Choices choices;
    private final List<PucchResource> resources = new ArrayList<>();
    private final int firstId;

    /** Odd, so that the ids do not repeat. */
    private final int idStride;

    private final Set<Option> options;

    /** The first {@code count} runs of {@code length} symbols: a resource lies within one of them. */
    record Windows(int length, int count) {
        boolean hold(PucchResource resource) {
            return resource.start() < length * count && resource.start() % length + resource.length() <= length;
        }
    }

    ResourcePool(Choices choices, Set<Option> options) {
        this.choices = choices;
        this.options = options;
        this.firstId = choices.below(IDS);
        this.idStride = 2 * choices.below(IDS / 2) + 1;
    }

    List<PucchResource> resources() {
        return resources;
    }

    /** The id of a resource of format 0 or 1. */
    int small(Windows windows) {
        return anywhere(windows.length() < 4 ? 0 : choices.below(2), windows);
    }

    /** The id of a resource of format 2, 3 or 4. */
    int large(Windows windows) {
        return anywhere(windows.length() < 4 ? 2 : choices.oneOf(2, 2, 3, 3, 4), windows);
    }

    /** Now and then one that is already in use. */
    private int anywhere(int format, Windows windows) {
        if (choices.percent(10)) {
            List<PucchResource> alike = resources.stream()
                    .filter(resource -> resource.format() == format && windows.hold(resource))
                    .toList();
            if (!alike.isEmpty()) {
                return choices.oneOf(alike).id();
            }
        }
        int length = format == 0 || format == 2 ? choices.between(1, 2) : choices.between(4, windows.length());
        int window = windows.length() * choices.below(windows.count());
        return at(format, window + choices.between(0, windows.length() - length), length);
    }

    int at(int format, int start, int length) {
        int id = (firstId + idStride * resources.size()) % IDS;
        int occLength = occLength(format);
        resources.add(PucchResource.builder()
                .id(id)
                .format(format)
                .start(start)
                .length(length)
                .prbs(prbs(format))
                .frequencyHopping(choices.percent(50))
                .occLength(occLength)
                .interlaces(choices.repeat(interlaces(format, occLength), () -> choices.between(10, 11)))
                .repetitionSlots(
                        options.contains(Option.REPETITIONS) && choices.percent(20)
                                ? OptionalInt.of(choices.oneOf(1, 2, 4, 8))
                                : OptionalInt.empty())
                .build());
        return id;
    }

    private int prbs(int format) {
        if (format != 2 && format != 3 && !isWide()) {
            return 1;
        }
        return format < 3 ? choices.between(1, 16) : choices.oneOf(1, 1, 2, 2, 3, 4, 5, 6, 8, 9, 10, 12, 15, 16);
    }

    private int interlaces(int format, int occLength) {
        if (format == 4 || !isWide()) {
            return 0;
        }
        return format >= 2 && occLength == 1 ? choices.oneOf(1, 2, 2) : 1;
    }

    private boolean isWide() {
        return options.contains(Option.WIDE_RESOURCES) && choices.percent(50);
    }

    private int occLength(int format) {
        return switch (format) {
            case 2, 3 -> choices.oneOf(1, 1, 1, 1, 2, 4);
            case 4 -> choices.oneOf(2, 4);
            default -> 1;
        };
    }
}
