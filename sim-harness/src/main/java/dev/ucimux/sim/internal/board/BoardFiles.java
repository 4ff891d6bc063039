package dev.ucimux.sim.internal.board;

import dev.ucimux.fpga.FpgaOptions;
import dev.ucimux.fpga.internal.abi.Register;
import dev.ucimux.fpga.internal.driver.Device;
import dev.ucimux.fpga.internal.linux.Uio;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Stand-ins, under some root, for what Linux shows of the block in {@code /sys} and {@code /dev}. */
record BoardFiles(ByteBuffer registers, ByteBuffer buffer) {
    /** Not the first, so that the driver has to look for it by name. */
    static final String NODE = "uio1";

    static BoardFiles create(Path root, int ringOrder, Path interrupt) throws IOException {
        String name = FpgaOptions.builder().build().device();
        String bufferName = name + Device.BUFFER_SUFFIX;
        int bufferBytes = Device.bufferBytes(ringOrder);
        Path uio = root.resolve("sys/class/uio");
        attribute(uio.resolve("uio0/name"), "other");
        attribute(uio.resolve(NODE + "/name"), name);
        attribute(uio.resolve(NODE + "/maps/map0/size"), "0x%016x".formatted(Register.WINDOW_BYTES));
        Path buffer = root.resolve("sys/class/u-dma-buf").resolve(bufferName);
        attribute(buffer.resolve("phys_addr"), "0x%016x".formatted(Memory.BUS_ADDRESS));
        attribute(buffer.resolve("size"), Integer.toString(bufferBytes));
        attribute(buffer.resolve("sync_for_device"), "0");
        attribute(buffer.resolve("sync_for_cpu"), "0");
        Path dev = Files.createDirectories(root.resolve("dev"));
        Files.createSymbolicLink(dev.resolve(NODE + Uio.INTERRUPT_SUFFIX), interrupt);
        return new BoardFiles(
                share(dev.resolve(NODE), Register.WINDOW_BYTES), share(dev.resolve(bufferName), bufferBytes));
    }

    private static void attribute(Path file, String value) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, value + "\n");
    }

    private static ByteBuffer share(Path file, int bytes) throws IOException {
        try (FileChannel channel = FileChannel.open(
                file, StandardOpenOption.CREATE_NEW, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            return channel.map(FileChannel.MapMode.READ_WRITE, 0, bytes).order(ByteOrder.LITTLE_ENDIAN);
        }
    }
}
