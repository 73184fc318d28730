package tollbook.app.console;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.TextColumn;
import tollbook.common.Bytes;
import tollbook.common.phone.PhoneNumber;
import tollbook.config.customer.SubscriberLine;
import tollbook.operations.explain.StoredCall;
import tollbook.operations.export.CallFilter;
import tollbook.operations.export.CodeFilter;
import tollbook.operations.suspense.SuspenseSelection;
import tollbook.rating.result.CallClass;
import tollbook.rating.result.RatedBlock;
import tollbook.rating.result.RatingDecision;
import tollbook.rating.result.RatingDictionary;
import tollbook.store.history.LocatedSegment;
import tollbook.store.history.StoredBlock;
import tollbook.store.history.StoredCalls;

/** One search for a page of records. It stops when the page is full, and passes over segments that cannot help. */
final class CallSearch {
    static final int PAGE_SIZE = 50;

    private final StoredCalls stored;
    private final CallQuery query;
    private final CallFilter filter;
    private final SuspenseSelection selection;
    private final byte[] callId;
    private final List<FoundCall> matches = new ArrayList<>();
    private String dictionaryDigest = "";
    private BitSet matchingLines = new BitSet();
    private boolean accessMayMatch;

    /** Where a record is stored. A page starts at one, so a late page costs no more than the first. */
    record RecordPosition(long segment, int row) {
        static final RecordPosition START = new RecordPosition(0, 0);

        static RecordPosition parse(String text) {
            String[] parts = text.split("-", -1);
            return text.matches("\\d{1,18}-\\d{1,9}")
                    ? new RecordPosition(Long.parseLong(parts[0]), Integer.parseInt(parts[1]))
                    : START;
        }

        @Override
        public String toString() {
            return segment + "-" + row;
        }
    }

    /** A record that was found. */
    record FoundCall(RecordPosition position, String callId, StoredCall call, boolean isAccess) {
        static FoundCall of(StoredBlock block, int row) {
            return new FoundCall(
                    new RecordPosition(block.segment().listed().id(), block.rowInSegment(row)),
                    block.calls().callId.text(row),
                    StoredCall.of(block, row),
                    RatingDecision.callClass(block.rated().decision[row]) == CallClass.ACCESS);
        }
    }

    CallSearch(StoredCalls stored, CallQuery query, CodeFilter code) {
        this.stored = stored;
        this.query = query;
        filter = new CallFilter(query.period(), null, query.account(), query.item(), query.jurisdiction(), code);
        selection = query.selection();
        callId = Bytes.utf8(query.callId());
    }

    /** Gives one more than a page if there are more; the next page starts at that one. */
    List<FoundCall> findPage(
            List<LocatedSegment> pieces,
            RecordPosition from,
            Function<LocatedSegment, @Nullable SegmentSummary> digests) {
        StoredBlock reader = new StoredBlock(stored.dictionaries());
        boolean reached = from.equals(RecordPosition.START);
        for (Iterator<LocatedSegment> rest = pieces.iterator(); rest.hasNext() && matches.size() <= PAGE_SIZE; ) {
            LocatedSegment located = rest.next();
            boolean isFirst = located.listed().id() == from.segment;
            reached |= isFirst;
            if (reached && mayHoldMatch(located, digests.apply(located))) {
                reader.visit(located, block -> collectMatches(block, isFirst ? from.row : 0));
            }
        }
        return List.copyOf(matches);
    }

    private boolean mayHoldMatch(LocatedSegment located, @Nullable SegmentSummary summary) {
        if (filtersByPayer()) {
            findPayers(located.stored().dictionaryDigest());
            if (!accessMayMatch
                    && (matchingLines.isEmpty() || (summary != null && !summary.payers.intersects(matchingLines)))) {
                return false;
            }
        }
        return summary == null || !query.cause().contains(":") || summary.mayHoldCause(query.cause());
    }

    private boolean filtersByPayer() {
        return !query.account().isEmpty() || !query.item().isEmpty();
    }

    private void findPayers(String digest) {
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
        if (matches.size() > PAGE_SIZE || !hasCandidate(block)) {
            return;
        }
        BitSet suspended = new BitSet();
        if (!query.cause().isEmpty()) {
            selection.forEachRow(block, suspended::set);
        }
        filter.forEachRow(block, row -> {
            if (matches.size() <= PAGE_SIZE
                    && block.rowInSegment(row) >= firstRow
                    && (query.cause().isEmpty() || suspended.get(row))
                    && matchesCallId(block, row)) {
                matches.add(FoundCall.of(block, row));
            }
        });
    }

    /** The filter compares names row by row, which is slow. This spares it nearly every block. */
    private boolean hasCandidate(StoredBlock block) {
        RatedBlock rated = block.rated();
        boolean anyPayer = !filtersByPayer() || accessMayMatch;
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
