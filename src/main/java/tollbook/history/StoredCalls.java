package tollbook.history;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tollbook.billing.StoredPeriod;
import tollbook.call.Tally;
import tollbook.store.DataFolder;
import tollbook.store.ListedSegment;
import tollbook.store.SourceFile;
import tollbook.store.Store;
import tollbook.time.Days;

/** The calls stored at one moment. Their files never change, so the database need not stay open while they are read. */
public final class StoredCalls {
    private final Ledgers ledgers;
    private final List<SourceFile> files;
    private final Map<Long, List<ListedSegment>> segmentsByFile;
    private final Map<Long, Tally> outcomes;
    private final YearMonth keptFrom;
    private final long lastRunId;

    private StoredCalls(
            Ledgers ledgers,
            Map<Long, List<ListedSegment>> segmentsByFile,
            List<SourceFile> files,
            Map<Long, Tally> outcomes,
            YearMonth keptFrom,
            long lastRunId) {
        this.keptFrom = keptFrom;
        this.ledgers = ledgers;
        this.segmentsByFile = segmentsByFile;
        this.files = files;
        this.outcomes = outcomes;
        this.lastRunId = lastRunId;
    }

    /** Segments first: a run that is stored in between then only adds files that are not needed. */
    public static StoredCalls of(Store store) {
        return new StoredCalls(
                new Ledgers(store.folder()),
                store.segments().stored().stream()
                        .collect(
                                Collectors.groupingBy(segment -> segment.input().fileId())),
                store.files().stored(),
                store.outcomes().current(),
                store.keptFrom(),
                Long.MAX_VALUE);
    }

    public static StoredCalls ofFile(Store store, SourceFile file) {
        return new StoredCalls(
                new Ledgers(store.folder()),
                Map.of(file.id(), store.segments().storedOf(file.id())),
                List.of(file),
                Map.of(),
                store.keptFrom(),
                Long.MAX_VALUE);
    }

    public static StoredCalls none(DataFolder folder) {
        return new StoredCalls(new Ledgers(folder), Map.of(), List.of(), Map.of(), Days.yearMonth(0), Long.MAX_VALUE);
    }

    /** The calls as a run found them or left them. The counts of outcomes stay today's. */
    public StoredCalls asOf(long runId) {
        return new StoredCalls(ledgers, segmentsByFile, files, outcomes, keptFrom, runId);
    }

    public boolean isEmpty() {
        return files.isEmpty();
    }

    /** The first period whose call detail has not been purged. */
    public YearMonth keptFrom() {
        return keptFrom;
    }

    /** Purged ones too. */
    public List<ListedSegment> segmentsOf(SourceFile file) {
        return segmentsByFile.getOrDefault(file.id(), List.of());
    }

    public Ledgers ledgers() {
        return ledgers;
    }

    public List<SourceFile> files() {
        return files;
    }

    /** What the database says has become of a file's records. */
    public Tally outcomesOf(SourceFile file) {
        return outcomes.getOrDefault(file.id(), new Tally());
    }

    public Tally outcomes() {
        return Tally.sum(outcomes.values());
    }

    public StoredPeriod period(YearMonth period) {
        return new StoredPeriod(
                period, pieces(period).stream().map(Piece::stored).toList(), ledgers::get);
    }

    /** The pieces that may hold a period's records, or all, in the order in which they were read. */
    public List<Piece> pieces(@Nullable YearMonth period) {
        List<Piece> pieces = new ArrayList<>();
        for (SourceFile file : files) {
            long firstRecord = file.start().recordsBefore() + 1;
            long firstLine = file.start().linesBefore() + 1;
            for (ListedSegment segment : segmentsOf(file)) {
                pieces.add(new Piece(
                        segment,
                        segment.asStored(rows -> rows.stored() && rows.runId() <= lastRunId),
                        file,
                        firstRecord,
                        firstLine));
                firstRecord += segment.isRevision() ? 0 : segment.records();
                firstLine += segment.isRevision() ? 0 : segment.input().lineFeeds();
            }
        }
        return pieces.stream()
                .filter(piece -> piece.mayHold(period)
                        && !piece.listed().purged()
                        && piece.listed().runId() <= lastRunId)
                .toList();
    }

    public void forEachBlock(List<Piece> pieces, Consumer<StoredBlock> visitor) {
        StoredBlock block = new StoredBlock(ledgers);
        pieces.forEach(piece -> block.visit(piece, visitor));
    }
}
