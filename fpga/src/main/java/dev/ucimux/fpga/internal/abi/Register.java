package dev.ucimux.fpga.internal.abi;

import java.util.Arrays;
import java.util.List;

/**
 * The 32-bit registers of the top level, from which come its RTL, the C header and the manual. Each is written by the
 * host or by the block, never by both, and an access has no effect beyond the value that it leaves.
 */
public enum Register {
    MAGIC(0x000, Access.CONSTANT, 32, "\"UCIM\" in ASCII, from the top byte down"),
    VERSION(0x004, Access.CONSTANT, 32, "version of the registers and rings"),
    HASH_LOW(0x008, Access.CONSTANT, 32, "hash of the kernel, the record layouts and the limits: bits 31:0"),
    HASH_HIGH(0x00c, Access.CONSTANT, 32, "the hash's bits 63:32"),
    SCRATCH(0x010, Access.HOST, 32, "holds what was written, to test the bus"),
    CONTROL(0x020, Access.HOST, 1, "starts and resets the block"),
    STATE(0x024, Access.BLOCK, 2, "what the block is doing"),
    ERRORS(0x028, Access.BLOCK, 4, "why the block failed; cleared when it stops"),
    IRQ_ENABLE(0x02c, Access.HOST, 2, "the conditions that hold the interrupt high"),
    RING_ORDER(0x040, Access.SETUP, 5, "each ring has 2 to this power words"),
    REQUEST_PAGE(0x044, Access.SETUP, Rings.PAGE_NUMBER_BITS, "bus address of the request ring, over 4096"),
    RESULT_PAGE(0x048, Access.SETUP, Rings.PAGE_NUMBER_BITS, "bus address of the result ring, over 4096"),
    REQUEST_TAIL(0x050, Access.HOST, Rings.POSITION_BITS, "words that the host has put in the request ring"),
    REQUEST_HEAD(0x054, Access.BLOCK, Rings.POSITION_BITS, "words that the block has taken from it"),
    RESULT_TAIL(0x058, Access.BLOCK, Rings.POSITION_BITS, "words of the result ring that memory has acknowledged"),
    RESULT_HEAD(0x05c, Access.HOST, Rings.POSITION_BITS, "words that the host has taken from it"),
    RECORDS(0x080, Access.BLOCK, 32, "counts records given to the core"),
    ANSWERS(0x084, Access.BLOCK, 32, "counts the core's answers"),
    REJECTED(0x088, Access.BLOCK, 32, "counts answers that report a malformed record"),
    FAILURES(0x08c, Access.BLOCK, 32, "counts entries into the state FAILED");

    public static final int MAGIC_VALUE = 0x5543494d;
    public static final int VERSION_VALUE = 1;
    public static final int WINDOW_BYTES = 4096;

    /** Who sets the value. */
    public enum Access {
        CONSTANT("constant"),
        BLOCK("read"),
        HOST("read, write"),
        SETUP("read, write while STOPPED");

        private final String doc;

        Access(String doc) {
            this.doc = doc;
        }

        public String doc() {
            return doc;
        }
    }

    private final int offset;
    private final Access access;
    private final int bits;
    private final String doc;

    Register(int offset, Access access, int bits, String doc) {
        this.offset = offset;
        this.access = access;
        this.bits = bits;
        this.doc = doc;
    }

    public int offset() {
        return offset;
    }

    public Access access() {
        return access;
    }

    public boolean isWritable() {
        return access == Access.HOST || access == Access.SETUP;
    }

    /** The bits above these read as 0. */
    public int bits() {
        return bits;
    }

    public String doc() {
        return doc;
    }

    public List<Code> codes() {
        return Arrays.stream(Code.values())
                .filter(code -> code.register() == this)
                .toList();
    }
}
