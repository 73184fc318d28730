package tollbook.revision;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tollbook.call.CallBlock;
import tollbook.call.Gathered;
import tollbook.call.Outcome;
import tollbook.call.Tally;
import tollbook.cdr.InputSpan;
import tollbook.cdr.Reading;
import tollbook.cdr.RecordReader;
import tollbook.config.Configuration;
import tollbook.history.Piece;
import tollbook.history.StoredBlock;
import tollbook.history.StoredCalls;
import tollbook.ledger.Ledger;
import tollbook.ledger.RatedBlock;
import tollbook.ledger.Verdict;
import tollbook.rating.Catalog;
import tollbook.rating.Rater;
import tollbook.rating.Rules;
import tollbook.segment.BlockEncoder;
import tollbook.segment.EncodedBlock;
import tollbook.segment.RowSet;
import tollbook.segment.SegmentFile;
import tollbook.segment.SegmentRef;
import tollbook.segment.SegmentWriter;
import tollbook.store.Replacement;
import tollbook.support.ByteSink;
import tollbook.support.FileBytes;
import tollbook.time.Days;

/**
 * Rates some records of a stored segment again, and writes those whose result changes as a segment of their own. So
 * doing it twice changes nothing. For one thread.
 *
 * <p>A suspended record is first read again from its original text, so that a mended format or source applies to it.
 */
public final class Reviser {

    private final Configuration configuration;
    private final Ledger ledger;
    private final Scope scope;
    private final int firstPeriod;
    private final StoredBlock stored;
    private final RecordReader reader = new RecordReader();
    private final CallBlock reread = new CallBlock(1);
    private final ByteSink line = new ByteSink(0);
    private final Gathered taken = new Gathered();
    private final Gathered changed = new Gathered();
    private final Rater takenRater;
    private final Rater changedRater;
    private final int[] storedRows = new int[CallBlock.MOST_ROWS];
    private final BlockEncoder encoder = new BlockEncoder(CallBlock.MOST_ROWS);
    private final List<EncodedBlock> buffers = new ArrayList<>();
    private final SegmentWriter writer = new SegmentWriter();

    public Reviser(Rules rules, StoredCalls calls, Scope scope) {
        configuration = rules.configuration();
        Catalog catalog = rules.catalog();
        firstPeriod = Days.monthOf(calls.keptFrom());
        this.scope = scope;
        ledger = catalog.ledger();
        stored = new StoredBlock(calls.ledgers());
        takenRater =
                new Rater(catalog, taken.calls, new RatedBlock(CallBlock.MOST_ROWS)).refusingBefore(calls.keptFrom());
        changedRater = new Rater(catalog, changed.calls, new RatedBlock(CallBlock.MOST_ROWS));
    }

    /** Writes and syncs the file, unless nothing changes. */
    public Optional<Revised> revise(Piece piece, Path file) {
        Pass pass = new Pass(piece);
        changed.clear();
        stored.visit(piece, pass::revise);
        if (pass.replaced.isEmpty()) {
            return Optional.empty();
        }
        pass.flush();
        buffers.get(0).alsoChanges(pass.billedPeriods);
        FileBytes.createFolderOf(file);
        return Optional.of(new Revised(
                new Replacement(piece.listed(), RowSet.of(pass.replaced), pass.outcomesBefore),
                writer.write(file, buffers.subList(0, pass.blocks))));
    }

    /** The work on one segment. */
    private final class Pass {
        final BitSet replaced = new BitSet();
        final BitSet billedPeriods = new BitSet();
        final Tally outcomesBefore = new Tally();
        int blocks;

        private final SegmentRef segment;
        private final boolean canReread;
        private long @Nullable [] fingerprints;

        Pass(Piece piece) {
            segment = piece.stored().ref();
            Reading reading = scope.writesOff() ? null : piece.file().reading(configuration);
            canReread = reading != null;
            if (reading != null) {
                reader.prepare(reading);
            }
        }

        void revise(StoredBlock block) {
            taken.clear();
            scope.forEachRow(block, row -> {
                // What is left of a purged period has been billed for good.
                if (block.outcome(row) != Outcome.RATED || block.rated().period[row] >= firstPeriod) {
                    take(block, row);
                }
            });
            if (taken.calls.rows == 0) {
                return;
            }
            RatedBlock rated = takenRater.rate();
            Comparison comparison = new Comparison(block, taken.calls, rated, ledger);
            for (int i = 0; i < taken.calls.rows; i++) {
                int row = storedRows[i];
                if (!comparison.isSame(row, i)
                        && scope.concerns(
                                block.account(row),
                                Verdict.isRated(rated.verdict[i]) ? ledger.accountOf(rated, i) : "")) {
                    replace(block, row, i);
                }
            }
        }

        private void take(StoredBlock block, int row) {
            Outcome outcome = block.outcome(row);
            CallBlock calls = taken.calls;
            boolean fromText = reread(block, row);
            int to = fromText ? taken.add(reread, 0) : taken.add(block.calls(), row);
            if (!fromText) {
                calls.settled[to] = (byte)
                        (scope.writesOff() ? outcome.writtenOff().ordinal() : outcome.isCall() ? 0 : outcome.ordinal());
            }
            calls.recordNumber[to] = block.recordNumber(row);
            calls.lineNumber[to] = block.line(row);
            if (!fromText && outcome.isCall()) {
                fingerprints = fingerprints == null ? SegmentFile.fingerprintsOf(segment) : fingerprints;
                System.arraycopy(fingerprints, 2 * block.rowInSegment(row), calls.fingerprints, 2 * to, 2);
            }
            storedRows[to] = row;
        }

        private boolean reread(StoredBlock block, int row) {
            Outcome outcome = block.outcome(row);
            if (!canReread || !outcome.keepsOriginal() || outcome.isPartial()) {
                return false;
            }
            CallBlock calls = block.calls();
            line.clear();
            line.put(calls.source, calls.sourceStart[row], calls.sourceEnd[row]).put('\n');
            reader.readText(line.array(), 0, line.size(), reread);
            return reread.rows == 1;
        }

        private void replace(StoredBlock block, int row, int takenRow) {
            if (changed.isFull()) {
                flush();
            }
            changed.add(taken.calls, takenRow);
            replaced.set(block.rowInSegment(row));
            outcomesBefore.add(block.outcome(row), 1);
            if (block.outcome(row) == Outcome.RATED) {
                billedPeriods.set((int) block.rated().period[row]);
            }
        }

        void flush() {
            if (blocks == buffers.size()) {
                buffers.add(new EncodedBlock(CallBlock.MOST_ROWS));
            }
            encoder.encode(changed.calls, changedRater.rate(), InputSpan.NONE, buffers.get(blocks++));
            changed.clear();
        }
    }
}
