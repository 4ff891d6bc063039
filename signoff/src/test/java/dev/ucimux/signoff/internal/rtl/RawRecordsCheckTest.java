package dev.ucimux.signoff.internal.rtl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ucimux.fpga.internal.BlockException;
import dev.ucimux.fpga.internal.RecordLink;
import dev.ucimux.internal.hw.Envelope;
import dev.ucimux.kernel.Profile;
import dev.ucimux.signoff.internal.Evidence;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RawRecordsCheckTest {
    private static final List<Profile> COMPACT = List.of(Profile.compact());

    @TempDir
    Path directory;

    @Test
    void theBlockPassesAndEveryKindOfAnswerOccurs() throws IOException {
        Evidence evidence = Checks.run(new RawRecordsCheck(COMPACT, 300), directory);
        assertThat(Checks.missed(evidence)).isEmpty();
        List<List<String>> rows = Checks.rows(evidence, "Raw records, by their answer");
        assertThat(rows).hasSize(Noise.Kind.values().length);
        for (int fault = 0; fault < Envelope.Fault.values().length; fault++) {
            int column = 2 + fault;
            assertThat(rows).anyMatch(row -> !row.get(column).equals("0"));
        }
    }

    @Test
    void aWrongAnswerToARawRecordIsMissed() throws IOException {
        assertThat(missedWith((link, records) -> flipped(link.exchange(records), true)))
                .containsExactly("compact: answers that differ from the kernel's");
    }

    @Test
    void aWrongDecisionIsMissed() throws IOException {
        assertThat(missedWith((link, records) -> flipped(link.exchange(records), false)))
                .contains("compact: batches with a good slot decided wrongly");
    }

    @Test
    void aBreachOfTheProtocolIsMissed() throws IOException {
        assertThat(missedWith((link, records) -> {
                    throw new BlockException("the simulated block hung");
                }))
                .contains("compact: hangs and breaches of the protocol");
    }

    /** Spoils either the rejections or the results. */
    private static List<long[]> flipped(List<long[]> answers, boolean rejections) {
        answers.stream()
                .filter(answer -> rejections ? Envelope.argument(answer[0]) != 0 : answer.length > 1)
                .forEach(answer -> answer[0] ^= Long.MIN_VALUE);
        return answers;
    }

    private List<String> missedWith(BiFunction<RecordLink, List<long[]>, List<long[]>> exchange) throws IOException {
        RawRecordsCheck check = new RawRecordsCheck(COMPACT, 20, link -> new RecordLink() {
            @Override
            public List<long[]> exchange(List<long[]> records) {
                return exchange.apply(link, records);
            }

            @Override
            public void close() {
                link.close();
            }
        });
        return Checks.missed(Checks.run(check, directory));
    }
}
