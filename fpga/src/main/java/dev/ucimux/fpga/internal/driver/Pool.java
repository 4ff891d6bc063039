package dev.ucimux.fpga.internal.driver;

import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.function.Supplier;

/** Lends objects that are not safe across threads. Unlike thread-locals, they do not outlive their engine. */
final class Pool<T> {
    private final Queue<T> idle = new ConcurrentLinkedQueue<>();
    private final Supplier<T> maker;

    Pool(Supplier<T> maker) {
        this.maker = maker;
    }

    <R> R use(Function<T, R> work) {
        T lent = Objects.requireNonNullElseGet(idle.poll(), maker);
        try {
            return work.apply(lent);
        } finally {
            idle.add(lent);
        }
    }
}
