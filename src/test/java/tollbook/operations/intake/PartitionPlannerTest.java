package tollbook.operations.intake;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.cdr.parse.FileLayout;
import tollbook.config.ReadOptions;
import tollbook.store.DataFolder;
import tollbook.store.FileHead;
import tollbook.store.FileIdentity;
import tollbook.store.FilePart;
import tollbook.store.SourceFile;
import tollbook.testing.Site;

class PartitionPlannerTest {
    /** 100 bytes with its line feed. */
    private static final String RECORD = "x".repeat(99) + "\n";

    @TempDir
    Path root;

    @Test
    void aLargeFileIsCutAtTheFirstRecordAfterEachShare() {
        // A share is 3,000 / 3 + 1 = 1,001 bytes, so the cuts follow 1,001 and 2,002.
        assertThat(plan(3, 1, file(1, 30, 0)))
                .containsExactly(
                        new FilePart(1, 0, 1100, 1), new FilePart(1, 1100, 2100, 2), new FilePart(1, 2100, 3000, 3));
    }

    @Test
    void smallFilesShareAPartition() {
        // A share is 400 / 2 + 1 = 201 bytes. The third file starts at 200, and its one record cannot be cut.
        assertThat(plan(2, 1, file(1, 1, 0), file(2, 1, 0), file(3, 1, 0), file(4, 1, 0)))
                .extracting(FilePart::partition)
                .containsExactly(1, 1, 1, 2);
    }

    @Test
    void lessThanABlockOfRecordsIsNotSplit() {
        assertThat(plan(8, 4096, file(1, 30, 0))).containsExactly(new FilePart(1, 0, 3000, 1));
    }

    @Test
    void onlyTheNewBytesOfAGrownFileAreShared() {
        // A share is (3,000 - 2,000) / 2 + 1 = 501 bytes.
        assertThat(plan(2, 1, file(1, 30, 2000)))
                .containsExactly(new FilePart(1, 2000, 2600, 1), new FilePart(1, 2600, 3000, 2));
    }

    @Test
    void aFileWithNothingToReadHasNoPart() {
        assertThat(plan(2, 1, file(1, 1, 100))).isEmpty();
    }

    private List<FilePart> plan(int workers, int blockRecords, SourceFile... files) {
        return PartitionPlanner.plan(List.of(files), new DataFolder(root), workers, blockRecords);
    }

    private SourceFile file(long id, int records, long startOffset) {
        Path path = Site.write(root.resolve(id + ".csv"), RECORD.repeat(records));
        return new SourceFile(
                id,
                new FileIdentity(path, "", 100L * records, "", new FileHead(0, "", 0)),
                false,
                ReadOptions.NONE,
                ZoneOffset.UTC,
                new FileLayout("native", ',', List.of(), 0, false),
                new SourceFile.Start(startOffset, 0, 0, 0));
    }
}
