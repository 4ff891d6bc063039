package dev.ucimux.model;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;

/** The vocabulary of the checks on configurations and slots. */
final class Checks {
    static final int SYMBOLS = 14;

    private Checks() {}

    static void require(boolean holds, String field, String problem) {
        if (!holds) {
            throw new InvalidInputException(field, problem);
        }
    }

    static void range(String field, int value, int min, int max) {
        if (value < min || value > max) {
            throw new InvalidInputException(field, value + " is outside " + min + ".." + max);
        }
    }

    static void oneOf(String field, int value, int... allowed) {
        for (int candidate : allowed) {
            if (candidate == value) {
                return;
            }
        }
        throw new InvalidInputException(field, value + " is not one of " + Arrays.toString(allowed));
    }

    static void size(String field, List<?> list, int min, int max) {
        if (list.size() < min || list.size() > max) {
            throw new InvalidInputException(field, "has " + list.size() + " entries, not " + min + " to " + max);
        }
    }

    static void numerology(String field, int mu) {
        oneOf(field, mu, 0, 1, 2, 3, 5, 6);
    }

    static void reportId(String field, int id) {
        int first = id < CsiReportConfig.FIRST_LTM_ID ? 0 : CsiReportConfig.FIRST_LTM_ID;
        range(field, id, first, first + 47);
    }

    static int symbolsPerSlot(boolean extendedCp) {
        return extendedCp ? 12 : SYMBOLS;
    }

    static void symbols(int start, int length, int shortest, int longest) {
        range("start", start, 0, SYMBOLS - 1);
        range("length", length, shortest, longest);
        withinSlot("length", start, length);
    }

    static void withinSlot(String lengthField, int start, int length) {
        if (start + length > SYMBOLS) {
            throw new InvalidInputException(lengthField, length + " symbols from symbol " + start + " leave the slot");
        }
    }

    static <T> void uniqueIds(String listField, String idField, List<T> list, ToIntFunction<T> idOf) {
        Set<Integer> seen = new HashSet<>();
        for (int i = 0; i < list.size(); i++) {
            int id = idOf.applyAsInt(list.get(i));
            if (!seen.add(id)) {
                throw new InvalidInputException(at(listField, i) + "." + idField, id + " is given twice");
            }
        }
    }

    /** A loop, since every slot is checked with it and a stream would cost more than the search. */
    static <T> Optional<T> withId(List<T> list, ToIntFunction<T> idOf, int id) {
        for (int i = 0; i < list.size(); i++) {
            if (idOf.applyAsInt(list.get(i)) == id) {
                return Optional.of(list.get(i));
            }
        }
        return Optional.empty();
    }

    static String at(String listField, int index) {
        return listField + "[" + index + "]";
    }
}
