package tollbook.console;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import tollbook.call.Outcome;
import tollbook.explain.StoredCall;
import tollbook.export.CodeFilter;
import tollbook.export.TimeText;
import tollbook.history.Piece;
import tollbook.history.StoredCalls;
import tollbook.money.Money;
import tollbook.numbering.PhoneNumber;
import tollbook.support.Labels;
import tollbook.support.UsageException;

/** Finds pages of stored records off the request's thread, and lays them out. */
final class CallFinder {
    private final StoreWindow store;
    private final CurrentRules rules;
    private final Digests digests;
    private final Memo<List<Object>, List<CallScan.Hit>> pages = new Memo<>("calls", Shelf.ofLast(32));

    CallFinder(StoreWindow store, CurrentRules rules, Digests digests) {
        this.store = store;
        this.rules = rules;
        this.digests = digests;
    }

    /** Takes the place where the page starts, or "", and the path at which its other pages are. */
    Grid page(StoredCalls stored, CallQuery query, String from, String path) {
        CodeFilter code = query.code().isEmpty()
                ? CodeFilter.ANY
                : CodeFilter.of(query.code(), rules.get().configuration());
        List<Piece> pieces = (query.cause().isEmpty()
                        ? stored.pieces(query.period())
                        : query.selection().piecesIn(stored))
                .stream()
                        .filter(piece -> query.file() == 0 || piece.file().id() == query.file())
                        .toList();
        ZoneId zone = store.settings().timeZone();
        CallScan.Spot start = CallScan.Spot.parse(from);
        List<CallScan.Hit> hits = pages.get(
                List.of(query, code, start, Digests.identityOf(pieces)),
                () -> new CallScan(stored, query, code).run(pieces, start, piece -> digests.known(piece, zone)));
        Grid grid = new Grid(
                        "llrllllr", "Call id", "Answered", "Seconds", "From", "To", "Status", "Account", "Charge, $")
                .whenEmpty("No stored record fits.");
        hits.stream().limit(CallScan.PAGE).forEach(hit -> addRow(grid, hit, zone));
        return grid.paged(new Grid.Pager(
                "",
                "First",
                start.equals(CallScan.Spot.START) ? "" : query.at(path).toString(),
                hits.size() > CallScan.PAGE
                        ? query.at(path)
                                .with("from", hits.get(CallScan.PAGE).spot())
                                .toString()
                        : ""));
    }

    /** The record at a place, or a usage error. */
    static CallScan.Hit at(StoredCalls stored, CallScan.Spot spot) {
        List<CallScan.Hit> found = new ArrayList<>();
        stored.forEachBlock(
                stored.pieces(null).stream()
                        .filter(piece -> piece.listed().id() == spot.segment())
                        .toList(),
                block -> block.forEachRow(null, row -> {
                    if (block.rowInSegment(row) == spot.row()) {
                        found.add(CallScan.Hit.of(block, row));
                    }
                }));
        if (found.isEmpty()) {
            throw new UsageException("No record is stored there. It may have been rated again; look for it by its id.");
        }
        return found.get(0);
    }

    private static void addRow(Grid grid, CallScan.Hit hit, ZoneId zone) {
        StoredCall call = hit.call();
        Outcome outcome = call.outcome();
        grid.row(
                Grid.link(hit.callId().isEmpty() ? "(none)" : hit.callId(), "/calls/" + hit.spot()),
                Grid.unbroken(TimeText.of(call.record().answerMillis(), zone).replace('T', ' ')),
                Labels.seconds(call.record().durationMillis()),
                PhoneNumber.format(call.record().calling()),
                PhoneNumber.format(call.record().called()),
                Grid.badge(
                        outcome.reason().isEmpty() ? Labels.of(outcome.status()) : outcome.reason(),
                        switch (outcome.status()) {
                            case RATED -> Tone.GOOD;
                            case SUSPENDED -> Tone.WARN;
                            case DUPLICATE, SKIPPED -> Tone.PLAIN;
                        }),
                call.account(),
                outcome != Outcome.RATED ? "" : hit.isAccess() ? "by the month" : Money.plain(call.units()));
    }
}
