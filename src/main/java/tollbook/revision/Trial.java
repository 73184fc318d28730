package tollbook.revision;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.billing.StoredPeriod;
import tollbook.call.Tally;
import tollbook.duplicate.DuplicateFinder;
import tollbook.duplicate.KeyedSegment;
import tollbook.history.Ledgers;
import tollbook.history.Piece;
import tollbook.history.StoredCalls;
import tollbook.rating.Rules;
import tollbook.segment.RowSet;
import tollbook.segment.StoredSegment;
import tollbook.support.Parallel;
import tollbook.support.Progress;
import tollbook.support.Scratch;
import tollbook.time.Days;

/** A revision carried out in a scratch folder, to see what it would do. Nothing in the data folder changes. */
public final class Trial implements AutoCloseable {
    private final Scratch scratch = Scratch.create();
    private final Tally before = new Tally();
    private final Tally after = new Tally();
    private final BitSet periods = new BitSet();
    private final List<Piece> pieces;
    private final Ledgers ledgers;
    private final Map<Long, RowSet> replacedBySegment = new HashMap<>();
    private final List<KeyedSegment> revisions = new ArrayList<>();
    private final String ledgerDigest;

    private Trial(StoredCalls stored, Rules rules) {
        pieces = stored.pieces(null);
        ledgerDigest = rules.ledgerFile().digest();
        ledgers = stored.ledgers().with(ledgerDigest, rules.catalog().ledger());
    }

    public static Trial of(StoredCalls stored, Rules rules, Scope scope) {
        Trial trial = new Trial(stored, rules);
        try {
            trial.revise(stored, rules, scope);
            return trial;
        } catch (RuntimeException e) {
            trial.close();
            throw e;
        }
    }

    private void revise(StoredCalls stored, Rules rules, Scope scope) {
        List<Piece> taken = scope.piecesIn(stored);
        int threads = rules.configuration().settings().threads();
        Map<Long, Revised> bySegment = new ConcurrentHashMap<>();
        Parallel.forEach(
                taken,
                threads,
                () -> new Reviser(rules, stored, scope),
                (reviser, piece) -> reviser.revise(
                                piece, scratch.path().resolve(piece.listed().id() + ".seg"))
                        .ifPresent(revised -> bySegment.put(piece.listed().id(), revised)));
        List<Revised> inOrder = taken.stream()
                .flatMap(piece -> Stream.ofNullable(bySegment.get(piece.listed().id())))
                .toList();
        for (Revised revised : inOrder) {
            replacedBySegment.put(
                    revised.replacement().segment().id(), revised.replacement().rows());
            before.addAll(revised.replacement().outcomes());
        }
        revisions.addAll(new DuplicateFinder()
                .find(
                        remaining(null).toList(),
                        inOrder.stream().map(revised -> revised.written().ref()).toList(),
                        threads,
                        Progress.NONE));
        for (KeyedSegment revision : revisions) {
            after.addAll(revision.tally());
            revision.extent().ratedPeriods().forEach(periods::set);
        }
    }

    /** What the records that would change had come to. */
    public Tally before() {
        return before;
    }

    public Tally after() {
        return after;
    }

    /** The periods whose usage would change. */
    public List<YearMonth> periods() {
        return periods.stream().mapToObj(Days::yearMonth).toList();
    }

    /** A period's calls as they would be. They last until this is closed. */
    public StoredPeriod period(YearMonth period) {
        Stream<StoredSegment> added = revisions.stream()
                .map(revision -> new StoredSegment(revision.ref(), ledgerDigest, revision.duplicates(), List.of()));
        return new StoredPeriod(period, Stream.concat(remaining(period), added).toList(), ledgers::get);
    }

    private Stream<StoredSegment> remaining(@Nullable YearMonth period) {
        return pieces.stream().filter(piece -> piece.mayHold(period)).map(piece -> {
            RowSet replaced = replacedBySegment.get(piece.listed().id());
            return replaced == null ? piece.stored() : piece.stored().alsoReplacing(replaced);
        });
    }

    @Override
    public void close() {
        scratch.close();
    }
}
