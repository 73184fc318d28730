package tollbook.app.console;

import java.time.ZoneId;
import java.util.List;
import tollbook.cdr.call.Outcome;
import tollbook.common.Labels;
import tollbook.common.money.Money;
import tollbook.common.phone.PhoneNumber;
import tollbook.operations.explain.CallRecord;
import tollbook.operations.export.CodeFilter;
import tollbook.operations.export.IsoTimeWriter;
import tollbook.operations.search.CallQuery;
import tollbook.operations.search.CallSearch;
import tollbook.operations.search.FoundCall;
import tollbook.operations.search.RecordPosition;
import tollbook.operations.search.SegmentVersion;
import tollbook.store.history.LocatedSegment;
import tollbook.store.history.StoredCalls;

/** The table of stored records that the calls page and the suspense pages share. Its searches run in the background. */
final class CallListing {
    private final StoreReader store;
    private final CurrentConfiguration configuration;
    private final CallSummaries summaries;
    private final BackgroundCache<SearchKey, CallSearch.ResultPage> results = new BackgroundCache<>("calls", 32);

    private record SearchKey(CallQuery query, CodeFilter code, RecordPosition start, List<SegmentVersion> segments) {}

    CallListing(StoreReader store, CurrentConfiguration configuration, CallSummaries summaries) {
        this.store = store;
        this.configuration = configuration;
        this.summaries = summaries;
    }

    /**
     * Returns one page of the records that match a query.
     *
     * @param from the {@link RecordPosition} at which the page starts, or an empty string for the first page
     * @param path the path that the links to other pages lead to
     */
    HtmlTable page(StoredCalls stored, CallQuery query, String from, String path) {
        CodeFilter code = query.code().isEmpty()
                ? CodeFilter.ANY
                : CodeFilter.of(query.code(), configuration.get().configuration());
        List<LocatedSegment> segments = query.candidateSegments(stored);
        ZoneId zone = store.settings().timeZone();
        RecordPosition start = RecordPosition.parse(from);
        CallSearch.ResultPage result = results.get(
                new SearchKey(query, code, start, SegmentVersion.ofAll(segments)),
                () -> new CallSearch(stored, query, code)
                        .findPage(segments, start, segment -> summaries.cachedSummary(segment, zone)));

        HtmlTable table = new HtmlTable(
                        "llrllllr", "Call id", "Answered", "Seconds", "From", "To", "Status", "Account", "Charge, $")
                .whenEmpty("No stored record fits.");
        result.calls().forEach(found -> addRow(table, found, zone));
        Link firstPage = CallQueryParameters.link(path, query);
        return table.paged(new HtmlTable.Pager(
                "",
                "First",
                start.equals(RecordPosition.START) ? "" : firstPage.href(),
                result.next() == null
                        ? ""
                        : firstPage.with("from", result.next()).href()));
    }

    private static void addRow(HtmlTable table, FoundCall found, ZoneId zone) {
        CallRecord record = found.call().record();
        table.row(
                HtmlTable.link(found.callId().isEmpty() ? "(none)" : found.callId(), "/calls/" + found.position()),
                HtmlTable.noWrap(
                        IsoTimeWriter.format(record.answerMillis(), zone).replace('T', ' ')),
                Labels.seconds(record.durationMillis()),
                PhoneNumber.format(record.calling()),
                PhoneNumber.format(record.called()),
                statusBadge(found.call().outcome()),
                found.call().account(),
                charge(found));
    }

    private static HtmlTable.TableCell statusBadge(Outcome outcome) {
        StatusTone tone = switch (outcome.status()) {
            case RATED -> StatusTone.GOOD;
            case SUSPENDED -> StatusTone.WARN;
            case DUPLICATE, SKIPPED -> StatusTone.PLAIN;
        };
        return HtmlTable.badge(outcome.reason().isEmpty() ? Labels.of(outcome.status()) : outcome.reason(), tone);
    }

    private static String charge(FoundCall found) {
        if (found.call().outcome() != Outcome.RATED) {
            return "";
        }
        return found.isAccess()
                ? "by the month"
                : Money.formatUnits(found.call().chargeUnits());
    }
}
