package tollbook.operations.revision;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.CallBlockBuilder;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.OutcomeTally;
import tollbook.cdr.parse.InputSpan;
import tollbook.cdr.parse.ParseSettings;
import tollbook.cdr.parse.RecordReader;
import tollbook.common.ByteSink;
import tollbook.common.DurableFiles;
import tollbook.common.time.Days;
import tollbook.config.Configuration;
import tollbook.rating.CallRater;
import tollbook.rating.CompiledConfiguration;
import tollbook.rating.RatingCatalog;
import tollbook.rating.result.RatedBlock;
import tollbook.rating.result.RatingDecision;
import tollbook.rating.result.RatingDictionary;
import tollbook.store.RowReplacement;
import tollbook.store.history.LocatedSegment;
import tollbook.store.history.StoredBlock;
import tollbook.store.history.StoredCalls;
import tollbook.store.segment.BlockEncoder;
import tollbook.store.segment.EncodedBlock;
import tollbook.store.segment.RowSet;
import tollbook.store.segment.SegmentFile;
import tollbook.store.segment.SegmentRef;
import tollbook.store.segment.SegmentWriter;

/**
 * Rates some records of a stored segment again, and writes those whose result changes as a segment of their own. So
 * doing it twice changes nothing. For one thread.
 *
 * <p>A suspended record is first read again from its original text, so that a mended format or source applies to it.
 */
public final class SegmentReviser {

    private final Configuration configuration;
    private final RatingDictionary dictionary;
    private final RevisionScope scope;
    private final int firstKeptPeriod;
    private final StoredBlock stored;
    private final RecordReader reader = new RecordReader();
    private final CallBlock reread = new CallBlock(1);
    private final ByteSink line = new ByteSink(0);
    private final CallBlockBuilder selected = new CallBlockBuilder();
    private final CallBlockBuilder changed = new CallBlockBuilder();
    private final CallRater selectedRater;
    private final CallRater changedRater;
    private final int[] storedRows = new int[CallBlock.MAX_ROWS];
    private final BlockEncoder encoder = new BlockEncoder(CallBlock.MAX_ROWS);
    private final List<EncodedBlock> buffers = new ArrayList<>();
    private final SegmentWriter writer = new SegmentWriter();

    public SegmentReviser(CompiledConfiguration rules, StoredCalls calls, RevisionScope scope) {
        configuration = rules.configuration();
        RatingCatalog catalog = rules.catalog();
        firstKeptPeriod = Days.monthOf(calls.firstKeptPeriod());
        this.scope = scope;
        dictionary = catalog.dictionary();
        stored = new StoredBlock(calls.dictionaries());
        selectedRater = new CallRater(catalog, selected.calls, new RatedBlock(CallBlock.MAX_ROWS))
                .suspendingCallsBefore(calls.firstKeptPeriod());
        changedRater = new CallRater(catalog, changed.calls, new RatedBlock(CallBlock.MAX_ROWS));
    }

    /** Writes and syncs the file, unless nothing changes. */
    public Optional<SegmentRevision> revise(LocatedSegment located, Path file) {
        Pass pass = new Pass(located);
        changed.clear();
        stored.visit(located, pass::revise);
        if (pass.replaced.isEmpty()) {
            return Optional.empty();
        }
        pass.flush();
        buffers.get(0).addChangedPeriods(pass.billedPeriods);
        DurableFiles.createParentFolder(file);
        return Optional.of(new SegmentRevision(
                new RowReplacement(located.listed(), RowSet.of(pass.replaced), pass.outcomesBefore),
                writer.write(file, buffers.subList(0, pass.blocks))));
    }

    /** The work on one segment. */
    private final class Pass {
        final BitSet replaced = new BitSet();
        final BitSet billedPeriods = new BitSet();
        final OutcomeTally outcomesBefore = new OutcomeTally();
        int blocks;

        private final SegmentRef segment;
        private final boolean canReread;
        private long @Nullable [] fingerprints;

        Pass(LocatedSegment located) {
            segment = located.stored().ref();
            ParseSettings parseSettings =
                    scope.isWriteOff() ? null : located.file().reading(configuration);
            canReread = parseSettings != null;
            if (parseSettings != null) {
                reader.prepare(parseSettings);
            }
        }

        void revise(StoredBlock block) {
            selected.clear();
            scope.forEachRow(block, row -> {
                // What is left of a purged period has been billed for good.
                if (block.outcome(row) != Outcome.RATED || block.rated().period[row] >= firstKeptPeriod) {
                    select(block, row);
                }
            });
            if (selected.calls.rows == 0) {
                return;
            }
            RatedBlock rated = selectedRater.rate();
            RatingComparison comparison = new RatingComparison(block, selected.calls, rated, dictionary);
            for (int i = 0; i < selected.calls.rows; i++) {
                int row = storedRows[i];
                if (!comparison.isSame(row, i)
                        && scope.includesAccount(
                                block.account(row),
                                RatingDecision.isRated(rated.decision[i]) ? dictionary.accountOf(rated, i) : "")) {
                    replace(block, row, i);
                }
            }
        }

        private void select(StoredBlock block, int row) {
            Outcome outcome = block.outcome(row);
            CallBlock calls = selected.calls;
            boolean fromText = rereadOriginal(block, row);
            int to = fromText ? selected.add(reread, 0) : selected.add(block.calls(), row);
            if (!fromText) {
                calls.presetOutcome[to] = (byte)
                        (scope.isWriteOff()
                                ? outcome.afterWriteOff().ordinal()
                                : outcome.isCall() ? 0 : outcome.ordinal());
            }
            calls.recordNumber[to] = block.recordNumber(row);
            calls.lineNumber[to] = block.lineNumber(row);
            if (!fromText && outcome.isCall()) {
                fingerprints = fingerprints == null ? SegmentFile.readFingerprintsOf(segment) : fingerprints;
                System.arraycopy(fingerprints, 2 * block.rowInSegment(row), calls.fingerprints, 2 * to, 2);
            }
            storedRows[to] = row;
        }

        private boolean rereadOriginal(StoredBlock block, int row) {
            Outcome outcome = block.outcome(row);
            if (!canReread || !outcome.keepsOriginalText() || outcome.isTruncated()) {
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
            changed.add(selected.calls, takenRow);
            replaced.set(block.rowInSegment(row));
            outcomesBefore.add(block.outcome(row), 1);
            if (block.outcome(row) == Outcome.RATED) {
                billedPeriods.set((int) block.rated().period[row]);
            }
        }

        void flush() {
            if (blocks == buffers.size()) {
                buffers.add(new EncodedBlock(CallBlock.MAX_ROWS));
            }
            encoder.encode(changed.calls, changedRater.rate(), InputSpan.NONE, buffers.get(blocks++));
            changed.clear();
        }
    }
}
