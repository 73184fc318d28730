package tollbook.console;

import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import tollbook.explain.Story;
import tollbook.history.StoredCalls;
import tollbook.report.Snapshot;

/** Stored records, such as those behind an invoice line, and how one of them was priced. */
@Controller
final class CallPages {
    private final StoreWindow store;
    private final CurrentRules rules;
    private final Digests digests;
    private final CallFinder finder;

    CallPages(StoreWindow store, CurrentRules rules, Digests digests, CallFinder finder) {
        this.store = store;
        this.rules = rules;
        this.digests = digests;
        this.finder = finder;
    }

    @GetMapping("/calls")
    ModelAndView list(@RequestParam Map<String, String> form) {
        CallQuery query = CallQuery.of(form);
        Snapshot snapshot = store.snapshot();
        if (query.period() != null) {
            snapshot.periods().requireCalls(query.period());
        }
        String ofFile = snapshot.calls().files().stream()
                .filter(file -> file.id() == query.file())
                .map(file -> "The records of " + file.name() + ". ")
                .collect(Collectors.joining());
        String ofLine = query.code().isEmpty()
                ? ""
                : "The calls behind " + (query.code() + " " + query.jurisdiction()).strip() + ". ";
        return new Screen("Calls", "Calls", "calls")
                .lead(ofFile + ofLine + "A charge is the whole call's, before allowances. Open a call to see why.")
                .with("query", query)
                .with("choice", PeriodChoice.of("", snapshot.periods()))
                .with("grid", finder.page(snapshot.calls(), query, form.getOrDefault("from", ""), "/calls"))
                .done();
    }

    @GetMapping("/calls/{spot}")
    ModelAndView explain(@PathVariable String spot) {
        StoredCalls stored = store.snapshot().calls();
        CallScan.Hit hit = CallFinder.at(stored, CallScan.Spot.parse(spot));
        Story story = hit.call().tell(rules.explainer(period -> digests.accessUsage(stored, period)));
        return new Screen("Calls", "Call " + hit.callId(), "call")
                .with("story", story.facts())
                .done();
    }
}
