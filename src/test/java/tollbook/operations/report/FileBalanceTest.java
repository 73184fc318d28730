package tollbook.operations.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tollbook.cdr.parse.FileLayout;
import tollbook.config.ReadOptions;
import tollbook.store.FileHead;
import tollbook.store.FileIdentity;
import tollbook.store.ListedSegment;
import tollbook.store.SourceFile;
import tollbook.store.segment.SegmentRef;

/** A file of 1,000 bytes, read as segments. */
class FileBalanceTest {
    private static final SourceFile FILE = new SourceFile(
            1,
            new FileIdentity(Path.of("a.csv"), "", 1000, "", new FileHead(0, "", 0)),
            false,
            ReadOptions.NONE,
            ZoneOffset.UTC,
            new FileLayout("native", ',', List.of(), 5, true),
            new SourceFile.Start(0, 0, 0, 0));
    private static final List<ListedSegment> TEN_RECORDS =
            List.of(segment(0, 600, 6, false), segment(600, 1000, 4, false));

    @ParameterizedTest(name = "{0} accounted for, grown {1}: {2} read, balances {3}")
    @CsvSource({
        "10, false, 10, true",
        "9, false, 10, false",
        "11, false, 10, false",
        "10, true, 10, true",
        "9, true, 9, true",
        "8, true, 10, false"
    })
    void onlyAFileThatHasGrownMayHaveGivenUpOneRecord(
            long accountedFor, boolean hasGrown, long recordsRead, boolean balances) {
        FileBalance balance = FileBalance.of(FILE, TEN_RECORDS, accountedFor, hasGrown);

        assertThat(balance.recordsRead()).isEqualTo(recordsRead);
        assertThat(balance.balances()).isEqualTo(balances);
    }

    @Test
    void aRevisionIsNotCountedAsMoreRecordsRead() {
        List<ListedSegment> segments = List.of(segment(0, 1000, 10, false), segment(0, 1000, 3, true));

        assertThat(FileBalance.of(FILE, segments, 10, false)).isEqualTo(new FileBalance(10, 10, true));
    }

    @Test
    void aGapBetweenSegmentsDoesNotBalanceThoughTheCountsAgree() {
        FileBalance balance =
                FileBalance.of(FILE, List.of(segment(0, 500, 6, false), segment(600, 1000, 4, false)), 10, false);

        assertThat(balance.countsAgree()).isTrue();
        assertThat(balance.balances()).isFalse();
    }

    private static ListedSegment segment(long start, long end, int records, boolean isRevision) {
        ListedSegment.Range none = new ListedSegment.Range(1, 0);
        return new ListedSegment(
                start,
                1,
                isRevision,
                false,
                new ListedSegment.InputRange(1, start, end, records, false),
                records,
                new SegmentRef(Path.of("a.seg"), 0),
                "",
                none,
                none,
                ListedSegment.Range.EMPTY,
                null,
                List.of());
    }
}
