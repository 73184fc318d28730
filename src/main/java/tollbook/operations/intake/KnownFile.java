package tollbook.operations.intake;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.OutcomeTally;
import tollbook.cdr.parse.FileLayout;
import tollbook.cdr.parse.InputSpan;
import tollbook.cdr.parse.ParseSettings;
import tollbook.cdr.parse.RecordReader;
import tollbook.common.DurableFiles;
import tollbook.store.FileIdentity;
import tollbook.store.ListedSegment;
import tollbook.store.RowReplacement;
import tollbook.store.SourceFile;
import tollbook.store.Store;
import tollbook.store.history.StoredCalls;
import tollbook.store.segment.RowSet;
import tollbook.store.segment.SegmentFile;
import tollbook.store.segment.SegmentFooter;

/**
 * A stored file whose bytes are the whole of an input file, or its start. The input file is then the same file moved,
 * copied, compressed or grown. {@link ContentComparison} recognizes it.
 *
 * @param segments the stored file's segments as first read, without revisions
 */
record KnownFile(SourceFile file, List<ListedSegment> segments) {
    /**
     * Where to resume reading a file that has grown.
     *
     * @param replacedLastLine the stored record that was read from an unfinished last line, and is now read again; null
     *     if there is none
     */
    record ResumePoint(SourceFile.Start start, @Nullable RowReplacement replacedLastLine) {}

    /** Finds the longest stored file that the text is a copy of, or has grown from. */
    static Optional<KnownFile> find(Store store, FileChannel text, FileIdentity identity) throws IOException {
        ContentComparison comparison = new ContentComparison(store, text);
        List<SourceFile> candidates = store.files().findPossibleOriginals(identity).stream()
                .sorted(Comparator.comparingLong(
                                (SourceFile stored) -> stored.identity().size())
                        .thenComparingInt(stored -> likelihood(stored.identity(), identity))
                        .thenComparingLong(SourceFile::id)
                        .reversed())
                .toList();
        for (SourceFile stored : candidates) {
            if (mayBeSameFile(stored.identity(), identity, text) && comparison.startsWith(stored)) {
                return Optional.of(new KnownFile(stored, store.segments().originalsOfFile(stored.id())));
            }
        }
        return Optional.empty();
    }

    /** Two copies that came in one run are both stored. This ranks which of them an input file is. */
    private static int likelihood(FileIdentity stored, FileIdentity input) {
        if (!stored.entry().equals(input.entry())) {
            return 0;
        }
        return (stored.path().equals(input.path()) ? 2 : 0) + (stored.inode().equals(input.inode()) ? 1 : 0);
    }

    /**
     * A longer text is taken for the stored file only if it has the same path or inode, or if the stored file ended in
     * the middle of a line. Any other file that starts alike is read whole, so that its repeats show as duplicates.
     */
    private static boolean mayBeSameFile(FileIdentity stored, FileIdentity input, FileChannel text) throws IOException {
        boolean samePlace = stored.entry().equals(input.entry())
                && (stored.path().equals(input.path()) || stored.inode().equals(input.inode()));
        return stored.size() == input.size() || samePlace || !endsWithLineFeed(text, stored.size());
    }

    /** The size in bytes that the file had when it was stored. */
    long size() {
        return file.identity().size();
    }

    boolean hasFormatOf(FileLayout layout) {
        return file.layout().format().equals(layout.format());
    }

    /** Finds where to resume reading the grown file, or returns null if it must be read from its start. */
    @Nullable
    ResumePoint findResumePoint(Store store, FileChannel text, ParseSettings parseSettings) throws IOException {
        if (segments.isEmpty()) {
            return null;
        }
        if (endsWithLineFeed(text, size())) {
            return new ResumePoint(new SourceFile.Start(size(), linesRead(), recordsRead(), file.id()), null);
        }
        ListedSegment lastSegment = segments.get(segments.size() - 1);
        return lastSegment.purged() ? null : resumeAtLastRecord(store, text, parseSettings, lastSegment);
    }

    private long linesRead() {
        return file.start().linesBefore()
                + segments.stream()
                        .mapToLong(segment -> segment.input().lineFeeds())
                        .sum();
    }

    private long recordsRead() {
        return file.start().recordsBefore()
                + segments.stream().mapToLong(ListedSegment::records).sum();
    }

    /** The stored file ended in the middle of a line. Parses its last block again, to find where that record starts. */
    private ResumePoint resumeAtLastRecord(
            Store store, FileChannel text, ParseSettings parseSettings, ListedSegment lastSegment) throws IOException {
        List<SegmentFooter.Block> blocks =
                SegmentFile.readFooterOf(lastSegment.ref()).blocks();
        SegmentFooter.Block last = blocks.get(blocks.size() - 1);
        long records = recordsRead();
        RecordReader reader = new RecordReader();
        CallBlock calls = new CallBlock(CallBlock.MAX_ROWS);
        reader.open(text, parseSettings, last.span().start(), size());
        long line = linesRead() - last.span().lineFeeds();
        SourceFile.Start start = new SourceFile.Start(last.span().start(), line, records, file.id());
        for (InputSpan span = reader.read(calls); span != null; span = reader.read(calls)) {
            if (calls.rows > 0) {
                start = new SourceFile.Start(
                        reader.offsetOf(calls, calls.rows - 1),
                        line + calls.sourceLine[calls.rows - 1],
                        records - 1,
                        file.id());
            }
            line += span.lineFeeds();
        }
        return new ResumePoint(start, last.rows() == 0 ? null : findLastRecord(store, records));
    }

    /**
     * Finds the current row of the file's last record. The row may be in a revision, if the record has been rated again
     * or written off.
     */
    private @Nullable RowReplacement findLastRecord(Store store, long recordNumber) {
        StoredCalls stored = StoredCalls.ofFile(store, file);
        List<RowReplacement> found = new ArrayList<>();
        stored.forEachBlock(
                stored.segments(null).stream()
                        .filter(located -> located.listed().input().end() == size())
                        .toList(),
                block -> block.forEachRow(null, row -> {
                    if (block.recordNumber(row) == recordNumber) {
                        BitSet rows = new BitSet();
                        rows.set(block.rowInSegment(row));
                        OutcomeTally outcome = new OutcomeTally();
                        outcome.add(block.outcome(row), 1);
                        found.add(new RowReplacement(block.segment().listed(), RowSet.of(rows), outcome));
                    }
                }));
        return found.isEmpty() ? null : found.get(0);
    }

    private static boolean endsWithLineFeed(FileChannel text, long size) throws IOException {
        byte[] last = new byte[1];
        DurableFiles.read(text, size - 1, last, 0, 1);
        return last[0] == '\n';
    }
}
