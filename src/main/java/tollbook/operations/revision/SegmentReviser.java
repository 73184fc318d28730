package tollbook.operations.revision;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.CallBlockBuilder;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.OutcomeTally;
import tollbook.cdr.call.PartColumns;
import tollbook.cdr.call.PartRole;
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
 * Rates chosen records of a stored segment again, and writes those whose result changes to a new segment. Records whose
 * result is the same are left alone, so a second revision changes nothing. Not thread-safe.
 *
 * <p>A suspended record is first parsed again from its original text, so that a corrected format or source applies to
 * it.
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
    /** The rows of the current stored block that are in scope. */
    private final CallBlockBuilder selected = new CallBlockBuilder();
    /** The records whose result differs, gathered from many stored blocks until they fill a block. */
    private final CallBlockBuilder changed = new CallBlockBuilder();

    private final CallRater selectedRater;
    private final CallRater changedRater;
    /** For each selected row, its row in the stored block. */
    private final int[] storedRows = new int[CallBlock.MAX_ROWS];

    private final BlockEncoder encoder = new BlockEncoder(CallBlock.MAX_ROWS);
    private final List<EncodedBlock> buffers = new ArrayList<>();
    private final SegmentWriter writer = new SegmentWriter();
    private final ByteSink keyBytes = new ByteSink(0);
    private long[] fingerprints = new long[0];

    public SegmentReviser(CompiledConfiguration compiled, StoredCalls calls, RevisionScope scope) {
        configuration = compiled.configuration();
        RatingCatalog catalog = compiled.catalog();
        firstKeptPeriod = Days.epochMonthOf(calls.firstKeptPeriod());
        this.scope = scope;
        dictionary = catalog.dictionary();
        stored = new StoredBlock(calls.dictionaries()).withParts();
        selectedRater = new CallRater(catalog, selected.calls, new RatedBlock(CallBlock.MAX_ROWS))
                .suspendingCallsBefore(calls.firstKeptPeriod());
        changedRater = new CallRater(catalog, changed.calls, new RatedBlock(CallBlock.MAX_ROWS));
    }

    /**
     * Revises one segment, and writes and syncs the revision as {@code file}. If no result changes, it writes nothing
     * and returns empty.
     */
    public Optional<SegmentRevision> revise(LocatedSegment located, Path file) {
        if (scope.withdrawnFileIds().contains(located.file().id())) {
            return Optional.of(withdraw(located));
        }
        Pass pass = new Pass(located);
        changed.clear();
        stored.visit(located, pass::revise);
        if (pass.replaced.isEmpty()) {
            return Optional.empty();
        }
        pass.flush();
        DurableFiles.createParentFolder(file);
        return Optional.of(new SegmentRevision(
                new RowReplacement(located.listed(), RowSet.of(pass.replaced), pass.outcomesBefore, !pass.changesUsage),
                writer.write(file, buffers.subList(0, pass.blocks))));
    }

    private SegmentRevision withdraw(LocatedSegment located) {
        BitSet rows = new BitSet();
        OutcomeTally outcomes = new OutcomeTally();
        stored.visit(
                located,
                block -> block.forEachRow(null, row -> {
                    rows.set(block.rowInSegment(row));
                    outcomes.add(block.outcome(row), 1);
                }));
        return new SegmentRevision(new RowReplacement(located.listed(), RowSet.of(rows), outcomes), null);
    }

    private static boolean isBroughtBack(StoredBlock block, int row) {
        return block.outcome(row) == Outcome.DUPLICATE || block.isReplaced(row);
    }

    /** The work on one segment. */
    private final class Pass {
        final BitSet replaced = new BitSet();
        final OutcomeTally outcomesBefore = new OutcomeTally();
        int blocks;
        boolean changesUsage;

        private final SegmentRef segment;
        private final boolean canReread;
        private boolean hasReadFingerprints;

        Pass(LocatedSegment located) {
            segment = located.stored().ref();
            ParseSettings parseSettings =
                    scope.isWriteOff() || scope.amends() ? null : located.file().parseSettings(configuration);
            canReread = parseSettings != null;
            if (parseSettings != null) {
                reader.prepare(parseSettings);
            }
        }

        void revise(StoredBlock block) {
            selected.clear();
            scope.forEachRow(block, row -> {
                // A rated call that remains from a purged period has been billed for good, and must not change. A
                // duplicate there may repeat a call that is gone.
                long period = block.rated().period[row];
                boolean isFinal = block.outcome(row) == Outcome.RATED || block.outcome(row) == Outcome.DUPLICATE;
                if (!isFinal || period >= firstKeptPeriod || period == RatedBlock.NONE) {
                    select(block, row);
                }
            });
            if (selected.calls.rows == 0) {
                return;
            }
            if (scope.amends() && firstKeptPeriod == 0) {
                // The scope chose only rows that change, and with no purged month none can turn out too old.
                for (int i = 0; i < selected.calls.rows; i++) {
                    replace(block, storedRows[i], i);
                }
                changesUsage = true;
                return;
            }
            RatedBlock rated = selectedRater.rate();
            RatingComparison comparison = new RatingComparison(block, selected.calls, rated, dictionary);
            for (int i = 0; i < selected.calls.rows; i++) {
                int row = storedRows[i];
                boolean hasNewUsage = !comparison.hasSameUsage(row, i) || isBroughtBack(block, row);
                if ((hasNewUsage || !comparison.hasSameCost(row, i))
                        && scope.accepts(
                                block, row, new RevisionScope.NewResult(selected.calls, rated, i, dictionary))) {
                    replace(block, row, i);
                    changesUsage |= hasNewUsage;
                }
            }
        }

        /** Copies a row to {@link #selected}, with the record number and line number that it has in its file. */
        private void select(StoredBlock block, int row) {
            Outcome outcome = block.ratedAs(row);
            CallBlock calls = selected.calls;
            boolean staysWrittenOff = outcome.isWrittenOff() && isBroughtBack(block, row);
            boolean fromText = !staysWrittenOff && rereadOriginal(block, row);
            int to = fromText ? selected.add(reread, 0) : selected.add(block.calls(), row);
            if (!fromText) {
                calls.presetOutcome[to] =
                        staysWrittenOff ? (byte) outcome.ordinal() : presetOutcomeFor(outcome, calls.isPart(to));
            }
            calls.recordNumber[to] = block.recordNumber(row);
            calls.lineNumber[to] = block.lineNumber(row);
            // Keep the fingerprint from when the record was first read. Only the segment's keys hold it.
            if (!fromText && outcome.isCall()) {
                fingerprints = hasReadFingerprints
                        ? fingerprints
                        : SegmentFile.readFingerprintsOf(segment, keyBytes, fingerprints);
                hasReadFingerprints = true;
                System.arraycopy(fingerprints, 2 * block.rowInSegment(row), calls.fingerprints, 2 * to, 2);
            }
            scope.amend(block, row, calls, to);
            storedRows[to] = row;
        }

        /** The ordinal of the outcome that the rater must give a copied row, or 0 to have the row rated. */
        private byte presetOutcomeFor(Outcome stored, boolean isPart) {
            if (scope.isWriteOff()) {
                return (byte) stored.afterWriteOff().ordinal();
            }
            // A part may be too old because of the other records of its call.
            boolean stays = stored.isSetByAssembly() || (isPart && stored == Outcome.TOO_OLD);
            return (byte) (stored.isCall() && !stays ? 0 : stored.ordinal());
        }

        /**
         * Parses the row's original text into {@link #reread}. Returns false if there is no whole text, or no format,
         * to do so, or if the stored row is to be used.
         */
        private boolean rereadOriginal(StoredBlock block, int row) {
            Outcome outcome = block.ratedAs(row);
            CallBlock calls = block.calls();
            // The text of an assembled record is only a part of its call.
            if (!canReread || !outcome.keepsOriginalText() || outcome.isTruncated() || calls.isAssembled(row)) {
                return false;
            }
            line.clear();
            line.put(calls.source, calls.sourceStart[row], calls.sourceEnd[row]).put('\n');
            reader.readText(line.array(), 0, line.size(), reread);
            if (reread.rows != 1 || !calls.isPart(row) || !reread.isPart(0)) {
                return reread.rows == 1;
            }
            // A group that is too large points to a wrong key, which the new reading may correct.
            if (outcome != Outcome.TOO_MANY_PARTS) {
                keepBridgeKeys(calls.parts, row);
            }
            // If the record reads as it did, what assembly made of it still holds.
            Outcome alone = PartColumns.outcomeAlone(calls.parts.kind[row]);
            boolean restsOnOthers = outcome.isSetByAssembly()
                    || outcome == Outcome.TOO_OLD
                    || (alone != null && !outcome.isWrittenOff());
            return !restsOnOthers
                    || !RatingComparison.isSamePart(calls, row, reread, 0)
                    || calls.billed[row] != reread.billed[0]
                    || calls.lrn[row] != reread.lrn[0]
                    || !calls.trunk.equalsAt(row, reread.trunk, 0);
        }

        /** A bridge's keys depend on its source's name. That may have changed, and its partners keep their keys. */
        private void keepBridgeKeys(PartColumns before, int row) {
            if (PartColumns.role(before.kind[row]) != PartRole.BRIDGE
                    || PartColumns.role(reread.parts.kind[0]) != PartRole.BRIDGE) {
                return;
            }
            for (int leg = 0; leg < before.keys().length; leg++) {
                long[] keys = reread.parts.keys()[leg];
                if (keys[0] != 0 && before.keys()[leg][row] != 0) {
                    keys[0] = before.keys()[leg][row];
                }
            }
        }

        private void replace(StoredBlock block, int row, int selectedRow) {
            if (changed.isFull()) {
                flush();
            }
            changed.add(selected.calls, selectedRow);
            replaced.set(block.rowInSegment(row));
            outcomesBefore.add(block.outcome(row), block.isReplaced(row) ? 0 : 1);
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
