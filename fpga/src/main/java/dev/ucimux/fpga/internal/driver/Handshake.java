package dev.ucimux.fpga.internal.driver;

import dev.ucimux.fpga.FpgaException;
import dev.ucimux.fpga.FpgaException.Kind;
import dev.ucimux.fpga.internal.abi.Identity;
import dev.ucimux.fpga.internal.abi.LimitRegisters;
import dev.ucimux.fpga.internal.abi.Register;
import dev.ucimux.fpga.internal.linux.Uio;
import dev.ucimux.kernel.Profile;
import dev.ucimux.model.InvalidInputException;

/** Makes sure that a device is a block of this release. It only reads, so a foreign device comes to no harm. */
final class Handshake {
    private static final String REMEDY = "; generate the bitstream and build the driver from the same release";

    private Handshake() {}

    static Profile identify(Uio uio) {
        int magic = uio.read(Register.MAGIC.offset());
        if (magic != Register.MAGIC_VALUE) {
            throw refusal(uio, "is not a ucimux block: its first register reads 0x%08x".formatted(magic));
        }
        int version = uio.read(Register.VERSION.offset());
        if (version != Register.VERSION_VALUE) {
            throw refusal(uio, "has interface version " + version + ", not " + Register.VERSION_VALUE + REMEDY);
        }
        Profile profile;
        try {
            profile = LimitRegisters.read(uio::read);
        } catch (InvalidInputException e) {
            throw refusal(uio, "has limits that this driver cannot use (" + e.getMessage() + ")" + REMEDY);
        }
        long expected = Identity.hash(profile);
        if (hash(uio) != expected) {
            throw refusal(uio, "has kernel hash %016x, not %016x%s".formatted(hash(uio), expected, REMEDY));
        }
        return profile;
    }

    static long hash(Uio uio) {
        return (long) uio.read(Register.HASH_HIGH.offset()) << Integer.SIZE
                | Integer.toUnsignedLong(uio.read(Register.HASH_LOW.offset()));
    }

    static FpgaException refusal(Uio uio, String problem) {
        return new FpgaException(Kind.INCOMPATIBLE, "device '" + uio.name() + "' " + problem);
    }
}
