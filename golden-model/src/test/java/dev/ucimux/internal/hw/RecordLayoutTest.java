package dev.ucimux.internal.hw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ucimux.internal.hw.Envelope.Fault;
import org.junit.jupiter.api.Test;

class RecordLayoutTest {
    enum Colour {
        RED,
        GREEN,
        BLUE
    }

    static final class Row {
        @Wire(min = 1, max = 200)
        int value = 1;
    }

    static final class Sample {
        @Wire(max = 7)
        int selector;

        @Wire(min = -3, max = 4)
        int signed;

        @Wire
        Colour colour = Colour.RED;

        @Wire(max = (1L << 40) - 1)
        long wide;

        @Wire
        boolean flag;

        @Rows("selector")
        final Row[] rows = {new Row(), new Row(), new Row()};
    }

    private static final long HEAD = 0x0000_016A_ABCD_0052L;
    private static final long[] WORDS = {HEAD, 0x0000_0112_3456_789AL, 10, 20};

    private final RecordLayout layout = RecordLayout.ofInput(new Sample());

    private static Sample sample() {
        Sample sample = new Sample();
        sample.selector = 2;
        sample.signed = -3;
        sample.colour = Colour.BLUE;
        sample.wide = 0x12_3456_789AL;
        sample.flag = true;
        sample.rows[0].value = 10;
        sample.rows[1].value = 20;
        return sample;
    }

    @Test
    void fieldsFollowTheEnvelopeAndNeverCrossAWord() {
        assertThat(layout.encode(Envelope.of(Envelope.REQUEST, 5, 0xABCD), sample()))
                .containsExactly(WORDS);
        Sample decoded = new Sample();
        assertThat(layout.decode(WORDS, decoded)).isEqualTo(Fault.NONE);
        assertThat(decoded).usingRecursiveComparison().isEqualTo(sample());
    }

    @Test
    void aResultSelectsRowsByMask() {
        assertThat(RecordLayout.ofResult(new Sample()).encode(0, sample()))
                .hasSize(3)
                .endsWith(20);
    }

    @Test
    void faultsAreFound() {
        assertThat(layout.decode(new long[] {HEAD}, new Sample())).isEqualTo(Fault.LENGTH);
        assertThat(layout.decode(new long[] {HEAD, 0, 10, 20, 30}, new Sample()))
                .isEqualTo(Fault.LENGTH);
        assertThat(layout.decode(new long[] {HEAD, 0, 10, 201}, new Sample())).isEqualTo(Fault.FIELD);
        assertThat(layout.decode(new long[] {HEAD, 0, 0, 20}, new Sample())).isEqualTo(Fault.FIELD);
        assertThat(layout.decode(new long[] {HEAD, 1L << 41, 10, 20}, new Sample()))
                .isEqualTo(Fault.FIELD);
    }

    @Test
    void aValueOutOfRangeIsNeverTruncated() {
        Sample sample = sample();
        sample.signed = 5;
        assertThatThrownBy(() -> layout.encode(0, sample)).hasMessage("signed cannot hold 5");
    }
}
