package tollbook.operations.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.TextColumn;
import tollbook.common.Bytes;
import tollbook.common.phone.PhoneNumber;
import tollbook.config.customer.SubscriberLine;
import tollbook.operations.export.CallFilter;
import tollbook.operations.export.CodeFilter;
import tollbook.operations.suspense.SuspenseSelection;
import tollbook.rating.result.RatedBlock;
import tollbook.rating.result.RatingDecision;
import tollbook.rating.result.RatingDictionary;
import tollbook.store.history.LocatedSegment;
import tollbook.store.history.StoredBlock;
import tollbook.store.history.StoredCalls;

/**
 * One search for one page of stored records. It stops reading when the page is full, and skips the segments and blocks
 * that cannot hold a match. For one thread.
 */
public final class CallSearch {
    public static final int PAGE_SIZE = 50;

    private final StoredCalls stored;
    private final CallQuery query;
    private final CallFilter filter;
    private final SuspenseSelection selection;
    private final byte[] callId;

    /** Holds up to one more than a page: the extra match is where the next page starts. */
    private final List<FoundCall> matches = new ArrayList<>();

    // Which payers the query matches in the dictionary of the current segment. Most segments share a dictionary.
    private String dictionaryDigest = "";
    private BitSet matchingLines = new BitSet();
    private boolean accessMayMatch;

    /**
     * A page of search results.
     *
     * @param next where the next page starts, or null if this page is the last
     */
    public record ResultPage(
            List<FoundCall> calls, @Nullable RecordPosition next) {}

    /** The code filter is the query's code, resolved against the configuration. */
    public CallSearch(StoredCalls stored, CallQuery query, CodeFilter code) {
        this.stored = stored;
        this.query = query;
        filter = new CallFilter(query.period(), null, query.account(), query.item(), query.jurisdiction(), code);
        selection = query.suspenseSelection();
        callId = Bytes.utf8(query.callId());
    }

    /**
     * Finds the page that starts at a position. Call it once.
     *
     * @param segments the query's {@link CallQuery#candidateSegments}
     * @param knownSummaries gives a segment's summary if one is at hand, else null; summaries only make the search faster
     */
    public ResultPage findPage(
            List<LocatedSegment> segments,
            RecordPosition from,
            Function<LocatedSegment, @Nullable SegmentSummary> knownSummaries) {
        StoredBlock reader = new StoredBlock(stored.dictionaries());
        boolean reachedStart = from.equals(RecordPosition.START);
        for (LocatedSegment segment : segments) {
            boolean holdsStart = segment.listed().id() == from.segmentId();
            reachedStart |= holdsStart;
            if (reachedStart && mayHoldMatch(segment, knownSummaries.apply(segment))) {
                reader.visit(segment, block -> collectMatches(block, holdsStart ? from.row() : 0));
            }
            if (hasEnough()) {
                return new ResultPage(
                        List.copyOf(matches.subList(0, PAGE_SIZE)),
                        matches.get(PAGE_SIZE).position());
            }
        }
        return new ResultPage(List.copyOf(matches), null);
    }

    private boolean hasEnough() {
        return matches.size() > PAGE_SIZE;
    }

    private boolean mayHoldMatch(LocatedSegment segment, @Nullable SegmentSummary summary) {
        if (query.filtersByPayer()) {
            findMatchingPayers(segment.stored().dictionaryDigest());
            boolean retailMayMatch =
                    !matchingLines.isEmpty() && (summary == null || summary.hasCallPaidByAnyOf(matchingLines));
            if (!retailMayMatch && !accessMayMatch) {
                return false;
            }
        }
        // A summary knows causes by key, such as prefix:304-999, and not by reason, such as unknown-line.
        boolean causeIsKey = query.cause().contains(":");
        return summary == null || !causeIsKey || summary.suspense().mayInclude(query.cause());
    }

    private void findMatchingPayers(String digest) {
        if (digest.equals(dictionaryDigest)) {
            return;
        }
        RatingDictionary dictionary = stored.dictionaries().get(digest);
        long number = PhoneNumber.parse(query.item());
        dictionaryDigest = digest;
        matchingLines = new BitSet();
        for (int i = 0; i < dictionary.lines().size(); i++) {
            SubscriberLine line = dictionary.lines().get(i);
            matchingLines.set(
                    i,
                    matchesFilter(query.account(), line.account())
                            && (query.item().isEmpty() || line.number() == number));
        }
        accessMayMatch =
                dictionary.carriers().stream().anyMatch(carrier -> matchesFilter(query.account(), carrier.account()))
                        && dictionary.trunks().stream().anyMatch(trunk -> matchesFilter(query.item(), trunk.name()));
    }

    private void collectMatches(StoredBlock block, int firstRow) {
        if (hasEnough() || !hasCandidate(block)) {
            return;
        }
        BitSet rowsWithCause = new BitSet();
        if (query.filtersByCause()) {
            selection.forEachRow(block, rowsWithCause::set);
        }
        filter.forEachRow(block, row -> {
            if (!hasEnough()
                    && block.rowInSegment(row) >= firstRow
                    && (!query.filtersByCause() || rowsWithCause.get(row))
                    && matchesCallId(block, row)) {
                matches.add(FoundCall.of(block, row));
            }
        });
    }

    /** A quick test by index that rules out nearly every block before {@link CallFilter} compares names row by row. */
    private boolean hasCandidate(StoredBlock block) {
        RatedBlock rated = block.rated();
        boolean anyPayer = !query.filtersByPayer() || accessMayMatch;
        for (int row = 0; row < block.calls().rows; row++) {
            if ((anyPayer || (RatingDecision.isRated(rated.decision[row]) && matchingLines.get((int) rated.payer[row])))
                    && matchesCallId(block, row)) {
                return true;
            }
        }
        return false;
    }

    private boolean matchesCallId(StoredBlock block, int row) {
        TextColumn ids = block.calls().callId;
        return callId.length == 0 || Arrays.equals(callId, 0, callId.length, ids.bytes(), ids.start(row), ids.end(row));
    }

    private static boolean matchesFilter(String wanted, String actual) {
        return wanted.isEmpty() || wanted.equals(actual);
    }
}
