package tollbook.console;

import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import tollbook.call.Outcome;
import tollbook.call.Status;
import tollbook.call.Tally;
import tollbook.history.StoredCalls;
import tollbook.support.Labels;
import tollbook.support.UsageException;
import tollbook.suspense.Cause;

/** The records that could not be rated: by cause, and one cause's records. */
@Controller
final class SuspensePages {
    private static final String CAUSE_PATH = "/suspense/cause";

    private final StoreWindow store;
    private final Digests digests;
    private final CallFinder finder;

    SuspensePages(StoreWindow store, Digests digests, CallFinder finder) {
        this.store = store;
        this.digests = digests;
        this.finder = finder;
    }

    @GetMapping("/suspense")
    ModelAndView causes(@RequestParam(defaultValue = "1") int page) {
        StoredCalls stored = store.snapshot().calls();
        Digests.Held held = digests.suspense(stored);
        Paging paging = Paging.of(page);
        Grid grid = new Grid("lrll", "Cause", "Records", "Reason", "What to do").whenEmpty("Nothing is in suspense.");
        for (Map.Entry<Cause, Long> entry : paging.cut(held.causes())) {
            Cause cause = entry.getKey();
            grid.row(
                    Grid.link(cause.key(), Link.to(CAUSE_PATH).with("cause", cause.key())),
                    entry.getValue(),
                    Grid.badge(cause.outcome().reason(), Tone.WARN),
                    cause.describe(entry.getValue()));
        }
        Tally outcomes = stored.outcomes();
        long total = outcomes.of(Status.SUSPENDED);
        return new Screen("Suspense", "Suspense", "suspense")
                .lead(
                        total == 0
                                ? ""
                                : Labels.count(total, "record") + " could not be rated. Mend a cause in the"
                                        + " configuration, then recycle; or open a cause to write its records off."
                                        + unlisted(held))
                .with("total", total)
                .with("hasWrittenOff", outcomes.outcomes().stream().anyMatch(Outcome::isWrittenOff))
                .with("grid", grid.paged(paging.among(held.causes().size(), Link.to("/suspense"))))
                .done();
    }

    @GetMapping(CAUSE_PATH)
    ModelAndView cause(@RequestParam String cause, @RequestParam(defaultValue = "") String from) {
        if (cause.isBlank()) {
            throw new UsageException("Choose a cause from the list of suspense.");
        }
        StoredCalls stored = store.snapshot().calls();
        Digests.Held held = digests.suspense(stored);
        boolean writtenOff = cause.equals(Outcome.WRITTEN_OFF.reason());
        String remedies = held.causes().stream()
                .filter(entry -> entry.getKey().key().equals(cause))
                .map(entry -> entry.getKey().describe(entry.getValue()) + ".")
                .collect(Collectors.joining(" "));
        return new Screen("Suspense", writtenOff ? "Written off" : "Suspense: " + cause, "cause")
                .lead(
                        writtenOff
                                ? "These are not billed. Recycling them takes the write-off back."
                                : remedies + unlisted(held))
                .with("cause", cause)
                .with("writtenOff", writtenOff)
                .with("grid", finder.page(stored, CallQuery.of(Map.of("cause", cause)), from, CAUSE_PATH))
                .done();
    }

    private static String unlisted(Digests.Held held) {
        return held.unlisted() == 0
                ? ""
                : " There are too many causes to count them all, so " + Labels.count(held.unlisted(), "record")
                        + " in suspense are in no count here.";
    }
}
