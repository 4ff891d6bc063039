package dev.ucimux.signoff.internal.rtl;

import dev.ucimux.fpga.internal.abi.Layouts;
import dev.ucimux.internal.hw.Envelope;
import dev.ucimux.internal.hw.RecordLayout;
import dev.ucimux.sim.internal.verilator.RandomRecords;
import dev.ucimux.sim.internal.verilator.RandomRecords.Damage;
import java.util.random.RandomGenerator;

/** Makes records that no host library would send, each from a good one. */
record Noise(Layouts layouts, int mostWords, RandomGenerator random) {
    enum Kind {
        SENSELESS("senseless: every field random in its range"),
        ALTERED("altered: a few fields random in their range"),
        DAMAGED("damaged: a bit flipped"),
        TRUNCATED("truncated"),
        OVERLONG("overlong"),
        ARBITRARY("arbitrary words");

        final String label;

        Kind(String label) {
            this.label = label;
        }
    }

    Kind anyKind() {
        return Kind.values()[random.nextInt(Kind.values().length)];
    }

    long[] from(long[] good, Kind kind) {
        return switch (kind) {
            case SENSELESS -> RandomRecords.wellFormed(layoutOf(good), Integer.toUnsignedLong((int) good[0]), random);
            case ALTERED -> RandomRecords.altered(layoutOf(good), good, random);
            case DAMAGED -> Damage.FLIPPED_BIT.applyTo(good, mostWords, random);
            case TRUNCATED -> Damage.TRUNCATED.applyTo(good, mostWords, random);
            case OVERLONG -> Damage.OVERLONG.applyTo(good, mostWords, random);
            case ARBITRARY -> Damage.ARBITRARY.applyTo(good, mostWords, random);
        };
    }

    RecordLayout layoutOf(long[] good) {
        return Envelope.kind(good[0]) == Envelope.CONFIGURE ? layouts.configure() : layouts.request();
    }
}
