package tollbook.app.console;

import java.security.Principal;
import java.time.InstantSource;
import java.time.YearMonth;
import java.util.List;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import tollbook.common.UsageException;
import tollbook.operations.monthend.ClosePreview;
import tollbook.operations.report.StoreSnapshot;

/** Closes a period, once an operator has seen the {@link ClosePreview} and agreed to it. */
@Controller
final class ClosePages {
    private final StoreReader store;
    private final CurrentConfiguration configuration;
    private final ActionPages actions;
    private final InstantSource clock;

    ClosePages(StoreReader store, CurrentConfiguration configuration, ActionPages actions, InstantSource clock) {
        this.store = store;
        this.configuration = configuration;
        this.actions = actions;
        this.clock = clock;
    }

    @GetMapping("/invoices/{period}/close")
    ModelAndView preview(@PathVariable String period) {
        return page(previewOf(period), List.of()).build();
    }

    /**
     * @param facts those that the operator saw
     * @param doubts those that the operator saw, on the second page
     */
    @PostMapping("/invoices/{period}/close")
    ModelAndView close(
            @PathVariable String period,
            @RequestParam(defaultValue = "") String facts,
            @RequestParam(defaultValue = "") String doubts,
            Principal user) {
        ClosePreview preview = previewOf(period);
        if (!facts.equals(String.join(" ", preview.facts()))) {
            return page(preview, List.of())
                    .intro("This has changed since you last saw it. Nothing was closed.")
                    .build();
        }
        if (!doubts.equals(String.join(" ", preview.doubts()))) {
            return page(preview, preview.doubts()).build();
        }
        return new ModelAndView(actions.start(
                "Close " + preview.period(),
                user,
                List.of("bill", "--period=" + preview.period(), "--close", "--yes")));
    }

    private ClosePreview previewOf(String text) {
        YearMonth period = PeriodChoice.parseRequired(text);
        StoreSnapshot stored = store.snapshot();
        if (!ClosePreview.isNeeded(stored.periods(), period)) {
            throw new UsageException(period + " is closed already, or purged. Nothing was changed.");
        }
        return ClosePreview.of(stored, configuration.get().configuration(), period, clock);
    }

    private static PageBuilder page(ClosePreview preview, List<String> doubts) {
        return new PageBuilder("Invoices", "Close " + preview.period(), "close")
                .with("period", preview.period())
                .with("facts", preview.facts())
                .with("doubts", doubts);
    }
}
