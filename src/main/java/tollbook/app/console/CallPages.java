package tollbook.app.console;

import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import tollbook.operations.explain.Explanation;
import tollbook.operations.report.StoreSnapshot;
import tollbook.operations.search.CallQuery;
import tollbook.operations.search.FoundCall;
import tollbook.operations.search.RecordPosition;
import tollbook.store.history.StoredCalls;

/** The page that searches stored records, and the page that explains how one record was priced. */
@Controller
final class CallPages {
    private final StoreReader store;
    private final CurrentConfiguration configuration;
    private final CallSummaries summaries;
    private final CallListing listing;

    CallPages(StoreReader store, CurrentConfiguration configuration, CallSummaries summaries, CallListing listing) {
        this.store = store;
        this.configuration = configuration;
        this.summaries = summaries;
        this.listing = listing;
    }

    @GetMapping("/calls")
    ModelAndView list(@RequestParam Map<String, String> form) {
        CallQuery query = CallQueryParameters.parse(form);
        StoreSnapshot snapshot = store.snapshot();
        if (query.period() != null) {
            snapshot.periods().requireNotPurged(query.period());
        }
        String fileNote = snapshot.calls().files().stream()
                .filter(file -> file.id() == query.fileId())
                .map(file -> "The records of " + file.name() + ". ")
                .collect(Collectors.joining());
        String lineNote = query.code().isEmpty()
                ? ""
                : "The calls behind " + (query.code() + " " + query.jurisdiction()).strip() + ". ";
        return new PageBuilder("Calls", "Calls", "calls")
                .intro(fileNote + lineNote + "A charge is the whole call's, before allowances. Open a call to see why.")
                .with("query", query)
                .with("choice", PeriodChoice.of("", snapshot.periods()))
                .table(listing.page(snapshot.calls(), query, form.getOrDefault("from", ""), "/calls"))
                .build();
    }

    @GetMapping("/calls/{position}")
    ModelAndView explain(@PathVariable String position) {
        StoredCalls stored = store.snapshot().calls();
        FoundCall found = FoundCall.at(stored, RecordPosition.parse(position));
        Explanation explanation =
                found.call().explain(configuration.explainer(period -> summaries.accessUsage(stored, period)), stored);
        return new PageBuilder("Calls", "Call " + found.callId(), "call")
                .with("explanation", explanation.entries())
                .build();
    }
}
