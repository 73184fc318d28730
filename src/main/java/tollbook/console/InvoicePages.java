package tollbook.console;

import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import tollbook.input.Spelling;
import tollbook.invoice.Invoice;
import tollbook.invoice.LinesFile;
import tollbook.ledger.CallClass;
import tollbook.store.Draft;
import tollbook.store.Periods;
import tollbook.support.UsageException;

/** The periods, a period's accounts, and one account's invoice lines. */
@Controller
final class InvoicePages {
    private static final int LINES_A_PAGE = 200;
    private static final long MOST_ACCOUNTS_KEPT = 500_000;

    private final StoreWindow store;
    private final CurrentRules rules;
    private final Memo<LinesFile, InvoiceIndex> indexes = new Memo<>(
            "invoices",
            new Shelf<>(MOST_ACCOUNTS_KEPT, index -> index.accounts().size() + 1));

    InvoicePages(StoreWindow store, CurrentRules rules) {
        this.store = store;
        this.rules = rules;
    }

    @GetMapping("/invoices")
    ModelAndView periods(@RequestParam(defaultValue = "1") int page) {
        Periods periods = store.periods();
        List<YearMonth> all = PeriodChoice.of("", periods).all();
        Paging paging = Paging.of(page);
        Grid grid =
                new Grid("lllrr", "Period", "State", "Numbers", "Lines", "Total").whenEmpty("Nothing is billed yet.");
        for (YearMonth period : paging.cut(all)) {
            Draft draft = periods.drafts().get(period);
            if (draft == null) {
                grid.row(period, Grid.badge("no draft", Tone.WARN), "", "", "");
            } else {
                grid.row(
                        Grid.link(period.toString(), "/invoices/" + period),
                        draft.isClosed()
                                ? Grid.badge("closed", Tone.GOOD)
                                : periods.isOutOfDate(draft)
                                        ? Grid.badge("draft, out of date", Tone.WARN)
                                        : Grid.badge("draft", Tone.PLAIN),
                        Objects.toString(draft.numbers(), ""),
                        draft.lines().lines(),
                        Phrases.dollars(draft.lines().cents()));
            }
        }
        return new Screen("Invoices", "Invoices", "list")
                .with("grid", grid.paged(paging.among(all.size(), Link.to("/invoices"))))
                .done();
    }

    @GetMapping("/invoices/{period}")
    ModelAndView accounts(
            @PathVariable String period,
            @RequestParam(defaultValue = "") String find,
            @RequestParam(defaultValue = "1") int page) {
        Periods periods = store.periods();
        Draft draft = periods.billed(PeriodChoice.required(period));
        String wanted = find.strip().toLowerCase(Locale.ROOT);
        Function<String, String> names = rules.names();
        List<InvoiceIndex.AccountTotal> accounts = indexOf(draft).accounts().stream()
                .filter(one -> wanted.isEmpty()
                        || (one.account() + "\n" + names.apply(one.account()))
                                .toLowerCase(Locale.ROOT)
                                .contains(wanted))
                .toList();
        Paging paging = Paging.of(page);
        Link here = Link.to("/invoices/" + draft.period());
        Grid grid = new Grid("llrr", "Account", "Name", "Lines", "Total").whenEmpty("No account fits.");
        paging.cut(accounts)
                .forEach(one -> grid.row(
                        Grid.link(one.account(), Link.to(here + "/account").with("id", one.account())),
                        names.apply(one.account()),
                        one.lines(),
                        Phrases.dollars(one.cents())));
        Grid classes = new Grid("llr", "Class", "Jurisdiction", "Amount");
        draft.lines()
                .totals()
                .forEach(total -> classes.row(total.lineClass(), total.jurisdiction(), Phrases.dollars(total.cents())));
        classes.row(
                Grid.strong("Total"),
                "",
                Grid.strong(Phrases.dollars(draft.lines().cents())));
        return new Screen("Invoices", "Invoices for " + draft.period(), "period")
                .lead(standing(draft, periods))
                .with("findLabel", "Account or name")
                .with("find", find)
                .with("classes", classes)
                .with("grid", grid.paged(paging.among(accounts.size(), here.with("find", find))))
                .done();
    }

    @GetMapping("/invoices/{period}/account")
    ModelAndView invoice(
            @PathVariable String period, @RequestParam String id, @RequestParam(defaultValue = "1") int page) {
        Periods periods = store.periods();
        Draft draft = periods.billed(PeriodChoice.required(period));
        Invoice invoice = indexOf(draft)
                .find(id)
                .orElseThrow(() -> new UsageException(
                        "Account " + Spelling.quote(id) + " has no lines in " + draft.period() + "."));
        Paging paging = new Paging(page, LINES_A_PAGE);
        Link calls = Link.to("/calls").with("period", draft.period()).with("account", id);
        Grid grid = new Grid("lllrlrrl", "Item", "Description", "Code", "Quantity", "Unit", "Rate", "Amount", "Tariff");
        for (Invoice.Line line : paging.cut(invoice.lines())) {
            grid.row(
                    line.item(),
                    Grid.link(line.description(), callsBehind(line, calls)),
                    (line.code() + " " + line.jurisdiction()).strip(),
                    Phrases.decimal(line.quantity()),
                    line.unit(),
                    line.rate() == null ? "" : line.rate().toPlainString(),
                    line.rate() == null ? "no filed rate" : Phrases.dollars(line.cents()),
                    line.ref());
        }
        Draft.Numbers numbers = draft.numbers();
        Link here = Link.to("/invoices/" + draft.period() + "/account").with("id", id);
        return new Screen("Invoices", (id + " " + rules.names().apply(id)).strip(), "invoice")
                .lead((numbers == null ? "" : "Invoice " + (numbers.first() + invoice.index()) + ". ")
                        + standing(draft, periods))
                .with("period", draft.period())
                .with("total", Phrases.dollars(invoice.cents()))
                .with("calls", calls)
                .with("grid", grid.paged(paging.among(invoice.lines().size(), here)))
                .done();
    }

    /** "" for a line that no calls of this period make, such as a monthly charge or an adjustment. */
    private static String callsBehind(Invoice.Line line, Link calls) {
        Link link = calls.with("item", line.item()).with("code", line.code());
        if (CallClass.isUsage(line.lineClass())) {
            return link.with("jurisdiction", line.jurisdiction()).toString();
        }
        return List.of("access", "allowance", "cap").contains(line.lineClass()) ? link.toString() : "";
    }

    private static String standing(Draft draft, Periods periods) {
        if (draft.isClosed()) {
            return draft.period() + " is closed, so these lines are final.";
        }
        return "A draft for " + draft.period() + ". " + (periods.isOutOfDate(draft) ? draft.outOfDateWarning() : "");
    }

    InvoiceIndex indexOf(Draft draft) {
        return indexes.get(draft.lines(), () -> new InvoiceIndex(draft.lines()));
    }
}
