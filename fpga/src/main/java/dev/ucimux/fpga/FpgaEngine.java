package dev.ucimux.fpga;

import dev.ucimux.fpga.internal.driver.Batch;
import dev.ucimux.fpga.internal.driver.Counters;
import dev.ucimux.fpga.internal.driver.Device;
import dev.ucimux.fpga.internal.driver.Packer;
import dev.ucimux.fpga.internal.driver.Pump;
import dev.ucimux.fpga.internal.driver.Review;
import dev.ucimux.kernel.Profile;
import dev.ucimux.model.Decision;
import dev.ucimux.model.Engine;
import dev.ucimux.model.UeConfig;
import dev.ucimux.model.UeSlot;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

/**
 * Decides slots on the block of a Zynq, for any number of UEs and from any number of threads. Each batch ends exactly
 * once: with all of its decisions, or with one {@link FpgaException}.
 */
public final class FpgaEngine implements Engine {
    /** Not the thread that serves the block, which a caller's slow callback would hold up. */
    private static final Executor CALLBACKS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "ucimux-callback");
        thread.setDaemon(true);
        return thread;
    });

    private final Counters counters = new Counters();
    private final Profile profile;
    private final Packer packer;
    private final Review review;
    private final Pump pump;

    private FpgaEngine(Device device, FpgaOptions options) {
        profile = device.profile();
        packer = new Packer(profile);
        review = new Review(profile, options, counters);
        pump = Pump.start(device, options.timeout(), counters);
    }

    /** Opens the device {@code ucimux} with the default options. */
    public static FpgaEngine open() {
        return open(FpgaOptions.builder().build());
    }

    /** Takes the block for this engine alone and resets it, or throws {@link FpgaException}. */
    public static FpgaEngine open(FpgaOptions options) {
        return new FpgaEngine(Device.open(options), options);
    }

    /** The limits that the block was generated for. */
    public Profile profile() {
        return profile;
    }

    /** Applies to the batches submitted from now on, and to none before. */
    @Override
    public void configure(int ue, UeConfig config) {
        packer.configure(ue, config);
    }

    /** Forgets a UE. Its slots that are already submitted are still decided. */
    public void release(int ue) {
        packer.release(ue);
    }

    @Override
    public List<Decision> decide(List<UeSlot> batch) {
        Batch sent = send(batch);
        pump.await(sent);
        return review.finish(sent);
    }

    /**
     * As {@link #decide(List)}, without waiting for the block. Bad input, a closed engine and overload are thrown at
     * once. Futures may complete in any order, and cancelling one does not withdraw its slots.
     */
    public CompletableFuture<List<Decision>> submit(List<UeSlot> batch) {
        Batch sent = send(batch);
        return sent.ended().thenApplyAsync(review::finish, CALLBACKS).copy();
    }

    public long count(FpgaCounter counter) {
        return counters.get(counter);
    }

    /** Fails the batches that have not ended, stops the block and frees it. Returns even if the block is stuck. */
    @Override
    public void close() {
        pump.close();
    }

    private Batch send(List<UeSlot> slots) {
        Batch batch = packer.pack(slots);
        pump.add(batch);
        return batch;
    }
}
