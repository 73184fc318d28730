package tollbook.app.console;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import tollbook.cdr.call.CallService;
import tollbook.cdr.call.Direction;
import tollbook.common.FailureMessages;
import tollbook.common.Labels;
import tollbook.common.UsageException;
import tollbook.common.input.SpellingHints;
import tollbook.operations.explain.CallExplainer;
import tollbook.operations.explain.CallRecord;
import tollbook.operations.explain.QuoteRequest;

/** The page that prices a {@link QuoteRequest}. Nothing is stored, so a viewer may use it. */
@Controller
final class QuotePage {
    private final StoreReader store;
    private final CurrentConfiguration configuration;
    private final CallSummaries summaries;

    QuotePage(StoreReader store, CurrentConfiguration configuration, CallSummaries summaries) {
        this.store = store;
        this.configuration = configuration;
        this.summaries = summaries;
    }

    @GetMapping("/quote")
    ModelAndView quote(@RequestParam Map<String, String> asked) {
        ZoneId zone = store.settings().timeZone();
        Map<String, String> form = new HashMap<>();
        Stream.of("from", "to", "billed", "lrn", "payphone", "direction", "cic", "ocn", "trunk")
                .forEach(name -> form.put(name, ""));
        form.put("at", LocalDateTime.now(zone).truncatedTo(ChronoUnit.MINUTES).toString());
        form.put("duration", "60");
        form.put("service", Labels.of(CallService.DIRECT));
        asked.forEach((name, value) -> form.replace(name, value.strip()));
        PageBuilder page = new PageBuilder("Quote", "Quote a call", "quote")
                .intro("How a call would be priced under today's configuration. Nothing is stored.")
                .with("form", form)
                .with("zone", zone.getId())
                .with("services", services().keySet());
        if (asked.isEmpty()) {
            return page.build();
        }
        try {
            CallRecord record =
                    parseRequest(name -> form.getOrDefault(name, ""), zone).toRecord();
            CallExplainer explainer = configuration.explainer(
                    period -> summaries.accessUsage(store.snapshot().calls(), period));
            return page.with(
                            "explanation",
                            explainer.explain(record).explanation().entries())
                    .build();
        } catch (UsageException e) {
            return page.with("fault", FailureMessages.describe(e)).buildWithStatus(HttpStatus.BAD_REQUEST);
        }
    }

    private static QuoteRequest parseRequest(Function<String, String> field, ZoneId zone) {
        long answerMillis = QuoteRequest.parseAnswerMillis(field.apply("at"), zone)
                .orElseThrow(() ->
                        new UsageException("The answer time must be a date and time, such as 2026-11-17 20:58:30."));
        long durationMillis = QuoteRequest.parseDurationMillis(field.apply("duration"))
                .orElseThrow(
                        () -> new UsageException("The seconds must be from 0 to 604800, with at most three decimals."));
        return new QuoteRequest(
                answerMillis,
                durationMillis,
                field.apply("from"),
                field.apply("to"),
                field.apply("billed"),
                field.apply("lrn"),
                parseService(field.apply("service")),
                !field.apply("payphone").isEmpty(),
                parseAccess(field.apply("direction"), field.apply("cic"), field.apply("ocn"), field.apply("trunk")));
    }

    private static CallService parseService(String label) {
        CallService service = services().get(label);
        if (service == null) {
            throw new UsageException(
                    SpellingHints.unknownName("service", label, services().keySet()));
        }
        return service;
    }

    /** Returns null for a retail call, which leaves all these fields empty. */
    private static QuoteRequest.@Nullable AccessRoute parseAccess(
            String direction, String cic, String ocn, String trunk) {
        if (direction.isEmpty() && cic.isEmpty() && ocn.isEmpty() && trunk.isEmpty()) {
            return null;
        }
        return QuoteRequest.AccessRoute.parse(
                        Labels.byLabel(Direction.class).getOrDefault(direction, Direction.NONE), cic, ocn, trunk)
                .orElseThrow(() -> new UsageException(
                        "Access needs a direction, a trunk, and a carrier code of up to four digits, or an OCN."));
    }

    private static Map<String, CallService> services() {
        Map<String, CallService> services = Labels.byLabel(CallService.class);
        services.values().remove(CallService.UNKNOWN);
        return services;
    }
}
