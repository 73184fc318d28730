package tollbook.app.console;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import tollbook.cdr.call.CallAttributes;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.CallService;
import tollbook.cdr.call.Direction;
import tollbook.cdr.parse.UserInputParser;
import tollbook.common.FailureMessages;
import tollbook.common.Labels;
import tollbook.common.UsageException;
import tollbook.common.input.DateText;
import tollbook.common.input.SpellingHints;
import tollbook.common.phone.PhoneNumber;
import tollbook.common.time.ZoneClock;
import tollbook.operations.explain.CallExplainer;
import tollbook.operations.explain.CallRecord;

/** Prices a call that was never made. Nothing is stored, so a viewer may use it. */
@Controller
final class QuotePage {
    private final StoreReader store;
    private final CurrentRules rules;
    private final CallSummaries summaries;

    QuotePage(StoreReader store, CurrentRules rules, CallSummaries summaries) {
        this.store = store;
        this.rules = rules;
        this.summaries = summaries;
    }

    @GetMapping("/quote")
    ModelAndView quote(@RequestParam Map<String, String> asked) {
        ZoneId zone = store.settings().timeZone();
        Map<String, String> form = new HashMap<>();
        Stream.of("from", "to", "billed", "lrn", "payphone", "direction", "cic", "trunk")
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
            CallRecord record = recordOf(name -> form.getOrDefault(name, ""), zone);
            CallExplainer explainer = rules.explainer(
                    period -> summaries.accessUsage(store.snapshot().calls(), period));
            return page.with("story", explainer.explain(record).explanation().entries())
                    .build();
        } catch (UsageException e) {
            return page.with("fault", FailureMessages.describe(e)).buildWithStatus(HttpStatus.BAD_REQUEST);
        }
    }

    private static CallRecord recordOf(Function<String, String> field, ZoneId zone) {
        long answerMillis = UserInputParser.epochMillis(DateText.toIsoDateTime(field.apply("at")), ZoneClock.of(zone));
        if (answerMillis == CallBlock.UNREADABLE) {
            throw new UsageException("The answer time must be a date and time, such as 2026-11-17 20:58:30.");
        }
        long durationMillis = UserInputParser.durationMillis(field.apply("duration"));
        if (durationMillis == CallBlock.UNREADABLE) {
            throw new UsageException("The seconds must be from 0 to 604800, with at most three decimals.");
        }
        long calling = PhoneNumber.parse(field.apply("from"));
        return new CallRecord(
                answerMillis,
                durationMillis,
                calling,
                PhoneNumber.withAreaCodeOf(calling, PhoneNumber.parse(field.apply("to"))),
                PhoneNumber.parse(field.apply("billed")),
                PhoneNumber.parse(field.apply("lrn")),
                traitsOf(field),
                field.apply("trunk"));
    }

    private static long traitsOf(Function<String, String> field) {
        CallService service = services().get(field.apply("service"));
        if (service == null) {
            throw new UsageException(SpellingHints.unknownName(
                    "service", field.apply("service"), services().keySet()));
        }
        long traits = CallAttributes.ofService(service)
                | (field.apply("payphone").isEmpty() ? 0 : CallAttributes.ofOli(CallAttributes.PAYPHONE_OLI));
        if (Stream.of("direction", "cic", "trunk").map(field).allMatch(String::isEmpty)) {
            return traits;
        }
        Direction direction = Labels.byLabel(Direction.class).getOrDefault(field.apply("direction"), Direction.NONE);
        if (direction == Direction.NONE
                || !field.apply("cic").matches("\\d{1,4}")
                || field.apply("trunk").isEmpty()) {
            throw new UsageException("Access needs a direction, a trunk, and a carrier code of up to four digits.");
        }
        return traits | CallAttributes.ofAccess(direction, Integer.parseInt(field.apply("cic")));
    }

    private static Map<String, CallService> services() {
        Map<String, CallService> services = Labels.byLabel(CallService.class);
        services.values().remove(CallService.UNKNOWN);
        return services;
    }
}
