package dev.ucimux.internal.hw;

import static java.lang.invoke.MethodHandles.dropArguments;
import static java.lang.invoke.MethodHandles.explicitCastArguments;
import static java.lang.invoke.MethodHandles.filterArguments;
import static java.lang.invoke.MethodHandles.filterReturnValue;
import static java.lang.invoke.MethodHandles.insertArguments;
import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Moves a row between its object and its words. Each word is one tree of method handles, which the JIT compiles to the
 * shifts and masks that one would write by hand; reflection on each field would cost more than deciding the slot.
 */
final class RowCodec {
    /** By the fields, so that every layout of a class shares the compiled code. */
    private static final Map<List<WireField>, RowCodec> MADE = new ConcurrentHashMap<>();

    private static final MethodHandles.Lookup LOOKUP = MethodHandles.lookup();

    /** For each word, (row) to its bits. */
    private final MethodHandle[] encoders;
    /** For each word, (row, bits) to a number that is negative if a field is out of range. */
    private final MethodHandle[] decoders;

    private final long[] usedBits;

    private RowCodec(Class<?> type, List<WireField> fields, long[] usedBits) throws ReflectiveOperationException {
        this.usedBits = usedBits;
        encoders = new MethodHandle[usedBits.length];
        decoders = new MethodHandle[usedBits.length];
        for (int word = 0; word < usedBits.length; word++) {
            List<MethodHandle> getters = new ArrayList<>(List.of(MethodHandles.empty(methodType(long.class, type))));
            List<MethodHandle> setters =
                    new ArrayList<>(List.of(MethodHandles.empty(methodType(long.class, type, long.class))));
            for (WireField field : fields) {
                if (field.word() == word) {
                    getters.add(encoder(type, field));
                    setters.add(decoder(type, field));
                }
            }
            encoders[word] = union(getters).asType(methodType(long.class, Object.class));
            decoders[word] = union(setters).asType(methodType(long.class, Object.class, long.class));
        }
    }

    static RowCodec of(Class<?> type, List<WireField> fields, long[] usedBits) {
        return MADE.computeIfAbsent(List.copyOf(fields), unused -> {
            try {
                return new RowCodec(type, fields, usedBits);
            } catch (ReflectiveOperationException e) {
                throw new LinkageError(type.getName(), e);
            }
        });
    }

    /** Throws {@link IllegalArgumentException} rather than truncate a value. */
    void encode(Object row, long[] words, int at) {
        try {
            for (int word = 0; word < encoders.length; word++) {
                words[at + word] = (long) encoders[word].invokeExact(row);
            }
        } catch (RuntimeException | Error e) {
            throw e;
        } catch (Throwable impossible) {
            throw new LinkageError("a getter threw", impossible);
        }
    }

    /** Returns whether every field is in range and every unused bit 0. */
    boolean decode(Object row, long[] words, int at) {
        try {
            boolean valid = true;
            for (int word = 0; word < decoders.length; word++) {
                long bits = words[at + word];
                valid &= (long) decoders[word].invokeExact(row, bits) >= 0 && (bits & ~usedBits[word]) == 0;
            }
            return valid;
        } catch (RuntimeException | Error e) {
            throw e;
        } catch (Throwable impossible) {
            throw new LinkageError("a setter threw", impossible);
        }
    }

    private static MethodHandle encoder(Class<?> type, WireField field) throws ReflectiveOperationException {
        MethodHandle value = filterReturnValue(owner(type, field), LOOKUP.unreflectGetter(field.javaField()));
        if (!field.constants().isEmpty()) {
            MethodHandle ordinal = LOOKUP.findVirtual(Enum.class, "ordinal", methodType(int.class));
            value = filterReturnValue(value.asType(methodType(Enum.class, type)), ordinal);
        }
        MethodHandle place = insertArguments(
                helper("place"), 1, field.name(), field.min(), field.max(), field.offset(), field.mask());
        return filterReturnValue(explicitCastArguments(value, methodType(long.class, type)), place);
    }

    private static MethodHandle decoder(Class<?> type, WireField field) throws ReflectiveOperationException {
        MethodHandle setter = filterArguments(LOOKUP.unreflectSetter(field.javaField()), 0, owner(type, field));
        if (!field.constants().isEmpty()) {
            MethodHandle constant = insertArguments(
                    helper("constant"), 1, (Object) field.constants().toArray());
            setter = filterArguments(
                    setter, 1, constant.asType(methodType(field.javaField().getType(), long.class)));
        }
        setter = explicitCastArguments(setter, methodType(void.class, type, long.class));
        MethodHandle margin = dropArguments(insertArguments(helper("margin"), 1, field.min(), field.max()), 0, type);
        int above = Long.SIZE - field.offset() - field.width();
        MethodHandle extract = insertArguments(helper("extract"), 1, above, Long.SIZE - field.width(), field.min() < 0);
        return filterArguments(MethodHandles.foldArguments(margin, setter), 1, extract);
    }

    private static MethodHandle owner(Class<?> type, WireField field) throws IllegalAccessException {
        MethodHandle owner = MethodHandles.identity(type);
        for (Field step : field.path().subList(0, field.path().size() - 1)) {
            owner = filterReturnValue(owner, LOOKUP.unreflectGetter(step));
        }
        return owner;
    }

    /** The bitwise or of their results, as a shallow tree, since the JIT inlines only so deep. */
    private static MethodHandle union(List<MethodHandle> handles) throws ReflectiveOperationException {
        if (handles.size() == 1) {
            return handles.get(0);
        }
        MethodHandle left = union(handles.subList(0, handles.size() / 2));
        MethodHandle right = union(handles.subList(handles.size() / 2, handles.size()));
        return MethodHandles.foldArguments(MethodHandles.collectArguments(helper("or"), 1, right), left);
    }

    private static MethodHandle helper(String name) throws ReflectiveOperationException {
        for (Method method : Steps.class.getDeclaredMethods()) {
            if (method.getName().equals(name)) {
                return LOOKUP.unreflect(method);
            }
        }
        throw new NoSuchMethodException(name);
    }

    /** The leaves of the trees. */
    static final class Steps {
        private Steps() {}

        static long place(long value, String name, long min, long max, int offset, long mask) {
            if (margin(value, min, max) < 0) {
                throw tooLarge(name, value);
            }
            return (value << offset) & mask;
        }

        static long extract(long bits, int above, int others, boolean signed) {
            return signed ? bits << above >> others : bits << above >>> others;
        }

        static long margin(long value, long min, long max) {
            return (value - min) | (max - value);
        }

        static Object constant(long ordinal, Object[] constants) {
            return constants[(int) Math.min(ordinal, constants.length - 1)];
        }

        static long or(long a, long b) {
            return a | b;
        }

        private static IllegalArgumentException tooLarge(String name, long value) {
            return new IllegalArgumentException(name + " cannot hold " + value);
        }
    }
}
