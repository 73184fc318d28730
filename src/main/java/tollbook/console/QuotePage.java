package tollbook.console;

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
import tollbook.call.CallBlock;
import tollbook.call.Direction;
import tollbook.call.Service;
import tollbook.call.Traits;
import tollbook.cdr.TypedFields;
import tollbook.explain.CallExplainer;
import tollbook.explain.CallRecord;
import tollbook.input.Dates;
import tollbook.input.Spelling;
import tollbook.numbering.PhoneNumber;
import tollbook.support.Failures;
import tollbook.support.Labels;
import tollbook.support.UsageException;
import tollbook.time.ZoneClock;

/** Prices a call that was never made. Nothing is stored, so a viewer may use it. */
@Controller
final class QuotePage {
    private final StoreWindow store;
    private final CurrentRules rules;
    private final Digests digests;

    QuotePage(StoreWindow store, CurrentRules rules, Digests digests) {
        this.store = store;
        this.rules = rules;
        this.digests = digests;
    }

    @GetMapping("/quote")
    ModelAndView quote(@RequestParam Map<String, String> asked) {
        ZoneId zone = store.settings().timeZone();
        Map<String, String> form = new HashMap<>();
        Stream.of("from", "to", "billed", "lrn", "payphone", "direction", "cic", "trunk")
                .forEach(name -> form.put(name, ""));
        form.put("at", LocalDateTime.now(zone).truncatedTo(ChronoUnit.MINUTES).toString());
        form.put("duration", "60");
        form.put("service", Labels.of(Service.DIRECT));
        asked.forEach((name, value) -> form.replace(name, value.strip()));
        Screen screen = new Screen("Quote", "Quote a call", "quote")
                .lead("How a call would be priced under today's configuration. Nothing is stored.")
                .with("form", form)
                .with("zone", zone.getId())
                .with("services", services().keySet());
        if (asked.isEmpty()) {
            return screen.done();
        }
        try {
            CallRecord record = recordOf(name -> form.getOrDefault(name, ""), zone);
            CallExplainer explainer = rules.explainer(
                    period -> digests.accessUsage(store.snapshot().calls(), period));
            return screen.with("story", explainer.explain(record).story().facts())
                    .done();
        } catch (UsageException e) {
            return screen.with("fault", Failures.describe(e)).status(HttpStatus.BAD_REQUEST);
        }
    }

    private static CallRecord recordOf(Function<String, String> field, ZoneId zone) {
        long answerMillis = TypedFields.instant(Dates.isoDateTime(field.apply("at")), ZoneClock.of(zone));
        if (answerMillis == CallBlock.UNREADABLE) {
            throw new UsageException("The answer time must be a date and time, such as 2026-11-17 20:58:30.");
        }
        long durationMillis = TypedFields.durationMillis(field.apply("duration"));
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
        Service service = services().get(field.apply("service"));
        if (service == null) {
            throw new UsageException(Spelling.unknown(
                    "service", field.apply("service"), services().keySet()));
        }
        long traits = Traits.of(service) | (field.apply("payphone").isEmpty() ? 0 : Traits.ofOli(Traits.PAYPHONE_OLI));
        if (Stream.of("direction", "cic", "trunk").map(field).allMatch(String::isEmpty)) {
            return traits;
        }
        Direction direction = Labels.index(Direction.class).getOrDefault(field.apply("direction"), Direction.NONE);
        if (direction == Direction.NONE
                || !field.apply("cic").matches("\\d{1,4}")
                || field.apply("trunk").isEmpty()) {
            throw new UsageException("Access needs a direction, a trunk, and a carrier code of up to four digits.");
        }
        return traits | Traits.ofAccess(direction, Integer.parseInt(field.apply("cic")));
    }

    private static Map<String, Service> services() {
        Map<String, Service> services = Labels.index(Service.class);
        services.values().remove(Service.UNKNOWN);
        return services;
    }
}
