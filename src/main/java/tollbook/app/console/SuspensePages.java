package tollbook.app.console;

import java.util.List;
import java.util.stream.Collectors;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.OutcomeTally;
import tollbook.cdr.call.RecordStatus;
import tollbook.common.Labels;
import tollbook.common.UsageException;
import tollbook.operations.search.CallQuery;
import tollbook.operations.search.SuspenseCounts;
import tollbook.operations.suspense.SuspenseCause;
import tollbook.store.history.StoredCalls;

/** The page that lists the causes of suspense, and the page that lists the records of one cause. */
@Controller
final class SuspensePages {
    private static final String CAUSE_PATH = "/suspense/cause";

    private final StoreReader store;
    private final CallSummaries summaries;
    private final CallListing listing;

    SuspensePages(StoreReader store, CallSummaries summaries, CallListing listing) {
        this.store = store;
        this.summaries = summaries;
        this.listing = listing;
    }

    @GetMapping("/suspense")
    ModelAndView causes(@RequestParam(defaultValue = "1") int page) {
        StoredCalls stored = store.snapshot().calls();
        SuspenseCounts counts = summaries.suspenseCounts(stored);
        Paging paging = Paging.of(page);
        HtmlTable table =
                new HtmlTable("lrll", "Cause", "Records", "Reason", "What to do").whenEmpty("Nothing is in suspense.");
        List<SuspenseCounts.CauseCount> causes = counts.mostCommonFirst();
        for (SuspenseCounts.CauseCount count : paging.slice(causes)) {
            SuspenseCause cause = count.cause();
            table.row(
                    HtmlTable.link(cause.key(), Link.to(CAUSE_PATH).with("cause", cause.key())),
                    count.records(),
                    HtmlTable.badge(cause.outcome().reason(), StatusTone.WARN),
                    cause.describe(count.records()));
        }
        OutcomeTally outcomes = stored.outcomes();
        long total = outcomes.count(RecordStatus.SUSPENDED);
        return new PageBuilder("Suspense", "Suspense", "suspense")
                .intro(
                        total == 0
                                ? ""
                                : Labels.count(total, "record") + " could not be rated. Mend a cause in the"
                                        + " configuration, then recycle; or open a cause to write its records off."
                                        + unlistedNote(counts))
                .with("total", total)
                .with("hasWrittenOff", outcomes.outcomes().stream().anyMatch(Outcome::isWrittenOff))
                .table(table.paged(paging.pagerForTotal(causes.size(), Link.to("/suspense"))))
                .build();
    }

    @GetMapping(CAUSE_PATH)
    ModelAndView cause(@RequestParam String cause, @RequestParam(defaultValue = "") String from) {
        if (cause.isBlank()) {
            throw new UsageException("Choose a cause from the list of suspense.");
        }
        StoredCalls stored = store.snapshot().calls();
        SuspenseCounts counts = summaries.suspenseCounts(stored);
        boolean writtenOff = cause.equals(Outcome.WRITTEN_OFF.reason());
        String remedies = counts.mostCommonFirst().stream()
                .filter(count -> count.cause().key().equals(cause))
                .map(count -> count.cause().describe(count.records()) + ".")
                .collect(Collectors.joining(" "));
        return new PageBuilder("Suspense", writtenOff ? "Written off" : "Suspense: " + cause, "cause")
                .intro(
                        writtenOff
                                ? "These are not billed. Recycling them takes the write-off back."
                                : remedies + unlistedNote(counts))
                .with("cause", cause)
                .with("writtenOff", writtenOff)
                .table(listing.page(stored, CallQuery.ofCause(cause), from, CAUSE_PATH))
                .build();
    }

    private static String unlistedNote(SuspenseCounts counts) {
        return counts.unlistedRecords() == 0
                ? ""
                : " There are too many causes to count them all, so " + Labels.count(counts.unlistedRecords(), "record")
                        + " in suspense are in no count here.";
    }
}
