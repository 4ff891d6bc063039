package dev.ucimux.fpga.internal.abi;

import dev.ucimux.internal.hw.Reflection;
import dev.ucimux.kernel.Profile;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** A register for each attribute of {@link Profile} but its name, so that a driver learns the profile from the block. */
public final class LimitRegisters {
    private static final int FIRST_OFFSET = 0x100;

    /** A number, a flag, or a set of an enum's constants with a bit for each. */
    public record Limit(Method getter, int offset) {
        public String name() {
            return getter.getName();
        }

        /** What each bit stands for, if it is a set. */
        public List<?> members() {
            return getter.getGenericReturnType() instanceof ParameterizedType set
                    ? List.of(((Class<?>) set.getActualTypeArguments()[0]).getEnumConstants())
                    : List.of();
        }

        public int valueIn(Profile profile) {
            Object value = call(getter, profile);
            return value instanceof Collection<?> set
                    ? set.stream()
                            .mapToInt(member -> 1 << Reflection.asLong(member))
                            .sum()
                    : (int) Reflection.asLong(value);
        }

        private void set(Profile.Builder builder, int value) {
            Class<?> type = members().isEmpty() ? getter.getReturnType() : Iterable.class;
            Object argument = value;
            if (type == boolean.class) {
                argument = value != 0;
            } else if (type == Iterable.class) {
                argument = members().stream()
                        .filter(member -> (value >>> Reflection.asLong(member) & 1) != 0)
                        .toList();
            }
            try {
                call(Profile.Builder.class.getMethod(name(), type), builder, argument);
            } catch (NoSuchMethodException e) {
                throw new LinkageError("no register can hold " + getter, e);
            }
        }
    }

    public static final List<Limit> ALL = find();

    private LimitRegisters() {}

    /**
     * The profile that the registers describe, under a built-in one's name if it has that one's limits.
     *
     * @throws dev.ucimux.model.InvalidInputException if no profile can have them
     */
    public static Profile read(IntUnaryOperator registerAt) {
        Profile.Builder builder = Profile.builder().name("custom");
        ALL.forEach(limit -> limit.set(builder, registerAt.applyAsInt(limit.offset())));
        Profile found = builder.build();
        return Profile.builtIn().stream()
                .filter(profile -> same(profile, found))
                .findFirst()
                .orElse(found);
    }

    public static boolean same(Profile one, Profile other) {
        return ALL.stream().allMatch(limit -> limit.valueIn(one) == limit.valueIn(other));
    }

    private static List<Limit> find() {
        List<String> settable = Arrays.stream(Profile.Builder.class.getMethods())
                .map(Method::getName)
                .toList();
        List<Limit> limits = new ArrayList<>();
        Arrays.stream(Profile.class.getDeclaredMethods())
                .filter(method -> method.getParameterCount() == 0 && method.getReturnType() != String.class)
                .filter(method -> settable.contains(method.getName()))
                .sorted(Comparator.comparing(Method::getName))
                .forEachOrdered(method -> limits.add(new Limit(method, FIRST_OFFSET + Integer.BYTES * limits.size())));
        return List.copyOf(limits);
    }

    private static Object call(Method method, Object target, Object... arguments) {
        try {
            method.setAccessible(true);
            return method.invoke(target, arguments);
        } catch (IllegalAccessException | InvocationTargetException e) {
            throw new LinkageError(method.toString(), e);
        }
    }
}
