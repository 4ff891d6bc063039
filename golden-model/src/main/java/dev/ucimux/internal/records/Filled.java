package dev.ucimux.internal.records;

import java.util.Arrays;
import java.util.function.Supplier;

/** Arrays of objects that are made once and reused for every slot. */
public final class Filled {
    private Filled() {}

    public static <T> T[] with(T[] array, Supplier<T> element) {
        Arrays.setAll(array, unused -> element.get());
        return array;
    }
}
