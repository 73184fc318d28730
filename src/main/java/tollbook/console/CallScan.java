package tollbook.console;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tollbook.call.TextColumn;
import tollbook.customer.Line;
import tollbook.explain.StoredCall;
import tollbook.export.CallFilter;
import tollbook.export.CodeFilter;
import tollbook.history.Piece;
import tollbook.history.StoredBlock;
import tollbook.history.StoredCalls;
import tollbook.ledger.CallClass;
import tollbook.ledger.Ledger;
import tollbook.ledger.RatedBlock;
import tollbook.ledger.Verdict;
import tollbook.numbering.PhoneNumber;
import tollbook.support.Bytes;
import tollbook.suspense.Selection;

/** One search for a page of records. It stops when the page is full, and passes over segments that cannot help. */
final class CallScan {
    static final int PAGE = 50;

    private final StoredCalls stored;
    private final CallQuery query;
    private final CallFilter filter;
    private final Selection selection;
    private final byte[] callId;
    private final List<Hit> hits = new ArrayList<>();
    private String ledgerDigest = "";
    private BitSet lines = new BitSet();
    private boolean wantsAccess;

    /** Where a record is stored. A page starts at one, so a late page costs no more than the first. */
    record Spot(long segment, int row) {
        static final Spot START = new Spot(0, 0);

        static Spot parse(String text) {
            String[] parts = text.split("-", -1);
            return text.matches("\\d{1,18}-\\d{1,9}")
                    ? new Spot(Long.parseLong(parts[0]), Integer.parseInt(parts[1]))
                    : START;
        }

        @Override
        public String toString() {
            return segment + "-" + row;
        }
    }

    /** A record that was found. */
    record Hit(Spot spot, String callId, StoredCall call, boolean isAccess) {
        static Hit of(StoredBlock block, int row) {
            return new Hit(
                    new Spot(block.piece().listed().id(), block.rowInSegment(row)),
                    block.calls().callId.text(row),
                    StoredCall.of(block, row),
                    Verdict.callClass(block.rated().verdict[row]) == CallClass.ACCESS);
        }
    }

    CallScan(StoredCalls stored, CallQuery query, CodeFilter code) {
        this.stored = stored;
        this.query = query;
        filter = new CallFilter(query.period(), null, query.account(), query.item(), query.jurisdiction(), code);
        selection = query.selection();
        callId = Bytes.utf8(query.callId());
    }

    /** Gives one more than a page if there are more; the next page starts at that one. */
    List<Hit> run(List<Piece> pieces, Spot from, Function<Piece, @Nullable SegmentDigest> digests) {
        StoredBlock reader = new StoredBlock(stored.ledgers());
        boolean reached = from.equals(Spot.START);
        for (Iterator<Piece> rest = pieces.iterator(); rest.hasNext() && hits.size() <= PAGE; ) {
            Piece piece = rest.next();
            boolean isFirst = piece.listed().id() == from.segment;
            reached |= isFirst;
            if (reached && mayHelp(piece, digests.apply(piece))) {
                reader.visit(piece, block -> take(block, isFirst ? from.row : 0));
            }
        }
        return List.copyOf(hits);
    }

    private boolean mayHelp(Piece piece, @Nullable SegmentDigest digest) {
        if (hasPayer()) {
            findPayers(piece.stored().ledger());
            if (!wantsAccess && (lines.isEmpty() || (digest != null && !digest.payers.intersects(lines)))) {
                return false;
            }
        }
        return digest == null || !query.cause().contains(":") || digest.mayHoldCause(query.cause());
    }

    private boolean hasPayer() {
        return !query.account().isEmpty() || !query.item().isEmpty();
    }

    private void findPayers(String digest) {
        if (digest.equals(ledgerDigest)) {
            return;
        }
        Ledger ledger = stored.ledgers().get(digest);
        long number = PhoneNumber.parse(query.item());
        ledgerDigest = digest;
        lines = new BitSet();
        for (int i = 0; i < ledger.lines().size(); i++) {
            Line line = ledger.lines().get(i);
            lines.set(i, fits(query.account(), line.account()) && (query.item().isEmpty() || line.number() == number));
        }
        wantsAccess = ledger.carriers().stream().anyMatch(carrier -> fits(query.account(), carrier.account()))
                && ledger.trunks().stream().anyMatch(trunk -> fits(query.item(), trunk.name()));
    }

    private void take(StoredBlock block, int firstRow) {
        if (hits.size() > PAGE || !hasCandidate(block)) {
            return;
        }
        BitSet suspended = new BitSet();
        if (!query.cause().isEmpty()) {
            selection.forEachRow(block, suspended::set);
        }
        filter.forEachRow(block, row -> {
            if (hits.size() <= PAGE
                    && block.rowInSegment(row) >= firstRow
                    && (query.cause().isEmpty() || suspended.get(row))
                    && hasId(block, row)) {
                hits.add(Hit.of(block, row));
            }
        });
    }

    /** The filter compares names row by row, which is slow. This spares it nearly every block. */
    private boolean hasCandidate(StoredBlock block) {
        RatedBlock rated = block.rated();
        boolean anyPayer = !hasPayer() || wantsAccess;
        for (int row = 0; row < block.calls().rows; row++) {
            if ((anyPayer || (Verdict.isRated(rated.verdict[row]) && lines.get((int) rated.payer[row])))
                    && hasId(block, row)) {
                return true;
            }
        }
        return false;
    }

    private boolean hasId(StoredBlock block, int row) {
        TextColumn ids = block.calls().callId;
        return callId.length == 0 || Arrays.equals(callId, 0, callId.length, ids.bytes(), ids.start(row), ids.end(row));
    }

    private static boolean fits(String wanted, String actual) {
        return wanted.isEmpty() || wanted.equals(actual);
    }
}
