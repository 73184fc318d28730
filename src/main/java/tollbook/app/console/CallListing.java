package tollbook.app.console;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import tollbook.cdr.call.Outcome;
import tollbook.common.Labels;
import tollbook.common.UsageException;
import tollbook.common.money.Money;
import tollbook.common.phone.PhoneNumber;
import tollbook.operations.explain.StoredCall;
import tollbook.operations.export.CodeFilter;
import tollbook.operations.export.IsoTimeWriter;
import tollbook.store.history.LocatedSegment;
import tollbook.store.history.StoredCalls;

/** Finds pages of stored records off the request's thread, and lays them out. */
final class CallListing {
    private final StoreReader store;
    private final CurrentRules rules;
    private final CallSummaries summaries;
    private final BackgroundCache<List<Object>, List<CallSearch.FoundCall>> pages = new BackgroundCache<>("calls", 32);

    CallListing(StoreReader store, CurrentRules rules, CallSummaries summaries) {
        this.store = store;
        this.rules = rules;
        this.summaries = summaries;
    }

    /** Takes the place where the page starts, or "", and the path at which its other pages are. */
    HtmlTable page(StoredCalls stored, CallQuery query, String from, String path) {
        CodeFilter code = query.code().isEmpty()
                ? CodeFilter.ANY
                : CodeFilter.of(query.code(), rules.get().configuration());
        List<LocatedSegment> pieces = (query.cause().isEmpty()
                        ? stored.segments(query.period())
                        : query.selection().candidateSegments(stored))
                .stream()
                        .filter(located -> query.fileId() == 0 || located.file().id() == query.fileId())
                        .toList();
        ZoneId zone = store.settings().timeZone();
        CallSearch.RecordPosition start = CallSearch.RecordPosition.parse(from);
        List<CallSearch.FoundCall> hits = pages.get(
                List.of(query, code, start, CallSummaries.identityOf(pieces)),
                () -> new CallSearch(stored, query, code)
                        .findPage(pieces, start, located -> summaries.cachedSummary(located, zone)));
        HtmlTable table = new HtmlTable(
                        "llrllllr", "Call id", "Answered", "Seconds", "From", "To", "Status", "Account", "Charge, $")
                .whenEmpty("No stored record fits.");
        hits.stream().limit(CallSearch.PAGE_SIZE).forEach(hit -> addRow(table, hit, zone));
        return table.paged(new HtmlTable.Pager(
                "",
                "First",
                start.equals(CallSearch.RecordPosition.START)
                        ? ""
                        : query.at(path).toString(),
                hits.size() > CallSearch.PAGE_SIZE
                        ? query.at(path)
                                .with("from", hits.get(CallSearch.PAGE_SIZE).position())
                                .toString()
                        : ""));
    }

    /** The record at a place, or a usage error. */
    static CallSearch.FoundCall at(StoredCalls stored, CallSearch.RecordPosition position) {
        List<CallSearch.FoundCall> found = new ArrayList<>();
        stored.forEachBlock(
                stored.segments(null).stream()
                        .filter(located -> located.listed().id() == position.segment())
                        .toList(),
                block -> block.forEachRow(null, row -> {
                    if (block.rowInSegment(row) == position.row()) {
                        found.add(CallSearch.FoundCall.of(block, row));
                    }
                }));
        if (found.isEmpty()) {
            throw new UsageException("No record is stored there. It may have been rated again; look for it by its id.");
        }
        return found.get(0);
    }

    private static void addRow(HtmlTable table, CallSearch.FoundCall hit, ZoneId zone) {
        StoredCall call = hit.call();
        Outcome outcome = call.outcome();
        table.row(
                HtmlTable.link(hit.callId().isEmpty() ? "(none)" : hit.callId(), "/calls/" + hit.position()),
                HtmlTable.noWrap(
                        IsoTimeWriter.format(call.record().answerMillis(), zone).replace('T', ' ')),
                Labels.seconds(call.record().durationMillis()),
                PhoneNumber.format(call.record().calling()),
                PhoneNumber.format(call.record().called()),
                HtmlTable.badge(
                        outcome.reason().isEmpty() ? Labels.of(outcome.status()) : outcome.reason(),
                        switch (outcome.status()) {
                            case RATED -> StatusTone.GOOD;
                            case SUSPENDED -> StatusTone.WARN;
                            case DUPLICATE, SKIPPED -> StatusTone.PLAIN;
                        }),
                call.account(),
                outcome != Outcome.RATED
                        ? ""
                        : hit.isAccess() ? "by the month" : Money.formatUnits(call.chargeUnits()));
    }
}
