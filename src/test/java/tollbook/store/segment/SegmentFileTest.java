package tollbook.store.segment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.parse.InputSpan;
import tollbook.common.ByteSink;
import tollbook.common.Bytes;
import tollbook.common.time.Days;
import tollbook.rating.result.RatedBlock;

class SegmentFileTest {
    /** 17 November 2026 at 15:00 UTC. */
    private static final long THREE_PM = Instant.parse("2026-11-17T15:00:00Z").toEpochMilli();

    private static final long HOUR_MILLIS = 3_600_000;
    private static final int NOVEMBER = Days.epochMonthOf(YearMonth.of(2026, 11));
    private static final int DECEMBER = Days.epochMonthOf(YearMonth.of(2026, 12));

    private SegmentRef segment;

    /** Rows 0 and 2 share a time bucket, and row 1 was answered an hour before them. Row r has the fingerprint (10 + r, 20 + r). */
    @BeforeEach
    void writeTwoBlocks(@TempDir Path folder) {
        List<EncodedBlock> blocks = List.of(
                block(new InputSpan(0, 100, 2, 7), 0, NOVEMBER, THREE_PM, THREE_PM - HOUR_MILLIS),
                block(new InputSpan(100, 150, 1, 8), 2, DECEMBER, THREE_PM));
        segment = new SegmentWriter().write(folder.resolve("1.seg"), blocks).ref();
    }

    @Test
    void theFooterLocatesAndSummarizesTheBlocks() {
        SegmentFooter footer = SegmentFile.readFooterOf(segment);

        assertThat(footer.blocks())
                .extracting(SegmentFooter.Block::span, SegmentFooter.Block::firstRow, SegmentFooter.Block::rows)
                .containsExactly(tuple(new InputSpan(0, 100, 2, 7), 0, 2), tuple(new InputSpan(100, 150, 1, 8), 2, 1));
        assertThat(footer.summary().tally().count(Outcome.RATED)).isEqualTo(3);
        assertThat(footer.summary().firstPeriod()).isEqualTo(NOVEMBER);
        assertThat(footer.summary().lastPeriod()).isEqualTo(DECEMBER);
    }

    @Test
    void recordsReadBackAsTheyWereWritten() {
        BlockReader reader = new BlockReader();
        try (SegmentFile file = SegmentFile.open(segment)) {
            reader.readRecords(file, file.readFooter().blocks().get(0));
        }

        assertThat(reader.calls.rows).isEqualTo(2);
        assertThat(reader.calls.answerMillis).startsWith(THREE_PM, THREE_PM - HOUR_MILLIS);
        assertThat(reader.calls.callId.text(1)).isEqualTo("call-1");
        assertThat(reader.rated.period).startsWith(NOVEMBER, NOVEMBER);
    }

    @Test
    void keysAreInOrderOfTimeBucketAndThenOfRow() {
        try (SegmentFile file = SegmentFile.open(segment)) {
            SegmentFooter footer = file.readFooter();
            byte[] keys = file.readKeys(footer.keysOffset(), footer.buckets(), 0, 2, new ByteSink(0));

            assertThat(footer.buckets().size()).isEqualTo(2);
            assertThat(IntStream.of(0, 20, 40).map(at -> DuplicateKeys.row(keys, at)))
                    .containsExactly(1, 0, 2);
        }
        assertThat(Arrays.stream(SegmentFile.readFingerprintsOf(segment))
                        .map(half -> half & DuplicateKeys.FINGERPRINT_BITS))
                .containsExactly(10L, 20L, 11L, 21L, 12L, 22L);
    }

    @Test
    void aChangedByteFailsItsChecksum() throws IOException {
        byte[] bytes = Files.readAllBytes(segment.file());
        bytes[SegmentWriter.HEADER_BYTES + 1] ^= 1;
        Files.write(segment.file(), bytes);

        try (SegmentFile file = SegmentFile.open(segment)) {
            SegmentFooter.Block first = file.readFooter().blocks().get(0);
            assertThatThrownBy(() -> new BlockReader().readRecords(file, first))
                    .hasMessageContaining("a checksum does not match");
        }
    }

    @Test
    void aSoundSegmentIsRefusedIfTheDatabaseListsAnother() {
        SegmentRef other = new SegmentRef(segment.file(), segment.checksum() + 1);

        assertThatThrownBy(() -> SegmentFile.readFooterOf(other)).hasMessageContaining("a checksum does not match");
    }

    @Test
    void aMissingFileIsReportedAsDamage() throws IOException {
        Files.delete(segment.file());

        assertThatThrownBy(() -> SegmentFile.open(segment))
                .hasMessageContaining("the database lists it, but it is missing");
    }

    private static EncodedBlock block(InputSpan span, int firstRow, int period, long... answerMillis) {
        int rows = answerMillis.length;
        CallBlock calls = new CallBlock(rows);
        RatedBlock rated = new RatedBlock(rows);
        calls.rows = rows;
        calls.trunk.fillBlank(rows);
        for (int row = 0; row < rows; row++) {
            String id = "call-" + (firstRow + row);
            calls.callId.add(Bytes.paddedUtf8(id), 0, id.length());
            calls.answerMillis[row] = answerMillis[row];
            calls.fingerprints[2 * row] = 10L + firstRow + row;
            calls.fingerprints[2 * row + 1] = 20L + firstRow + row;
            rated.period[row] = period;
        }
        EncodedBlock block = new EncodedBlock(rows);
        new BlockEncoder(rows).encode(calls, rated, span, block);
        return block;
    }
}
