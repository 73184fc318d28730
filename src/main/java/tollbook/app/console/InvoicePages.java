package tollbook.app.console;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import tollbook.billing.invoice.Invoice;
import tollbook.billing.invoice.InvoiceIndex;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.InvoiceLinesFile;
import tollbook.common.UsageException;
import tollbook.common.input.SpellingHints;
import tollbook.config.Configuration;
import tollbook.operations.explain.Explanation;
import tollbook.operations.explain.LineExplainer;
import tollbook.operations.report.StoreSnapshot;
import tollbook.store.BillingPeriods;
import tollbook.store.PeriodBill;

/** The console's invoice pages: the list of periods, a period's accounts, and one account's invoice lines. */
@Controller
final class InvoicePages {
    private static final int LINES_PER_PAGE = 200;
    private static final int MAX_CACHED_WORKINGS = 100;
    private static final long MAX_CACHED_ACCOUNTS = 500_000;

    private final StoreReader store;
    private final CurrentConfiguration configuration;
    private final BackgroundCache<InvoiceLinesFile, InvoiceIndex> indexes = new BackgroundCache<>(
            "invoices", MAX_CACHED_ACCOUNTS, index -> index.accounts().size() + 1);

    private final BackgroundCache<List<Object>, Explanation> workings =
            new BackgroundCache<>("workings", MAX_CACHED_WORKINGS);

    InvoicePages(StoreReader store, CurrentConfiguration configuration) {
        this.store = store;
        this.configuration = configuration;
    }

    @GetMapping("/invoices")
    ModelAndView periods(@RequestParam(defaultValue = "1") int page) {
        BillingPeriods periods = store.periods();
        List<YearMonth> all = PeriodChoice.of("", periods).all();
        Paging paging = Paging.of(page);
        HtmlTable table = new HtmlTable("lllrr", "Period", "State", "Numbers", "Lines", "Total")
                .whenEmpty("Nothing is billed yet.");
        for (YearMonth period : paging.slice(all)) {
            PeriodBill bill = periods.bills().get(period);
            if (bill == null) {
                table.row(period, HtmlTable.badge("no draft", StatusTone.WARN), "", "", "");
            } else {
                table.row(
                        HtmlTable.link(period.toString(), "/invoices/" + period),
                        bill.isClosed()
                                ? HtmlTable.badge("closed", StatusTone.GOOD)
                                : periods.isOutOfDate(bill)
                                        ? HtmlTable.badge("draft, out of date", StatusTone.WARN)
                                        : HtmlTable.badge("draft", StatusTone.PLAIN),
                        Objects.toString(bill.invoiceNumbers(), ""),
                        bill.lines().lineCount(),
                        DisplayText.dollars(bill.lines().cents()));
            }
        }
        return new PageBuilder("Invoices", "Invoices", "list")
                .table(table.paged(paging.pagerForTotal(all.size(), Link.to("/invoices"))))
                .build();
    }

    @GetMapping("/invoices/{period}")
    ModelAndView accounts(
            @PathVariable String period,
            @RequestParam(defaultValue = "") String find,
            @RequestParam(defaultValue = "1") int page) {
        BillingPeriods periods = store.periods();
        PeriodBill bill = periods.requireBill(PeriodChoice.parseRequired(period));
        String wanted = find.strip().toLowerCase(Locale.ROOT);
        Function<String, String> names = configuration.accountNames();
        List<InvoiceIndex.AccountTotal> accounts = indexOf(bill).accounts().stream()
                .filter(total -> wanted.isEmpty()
                        || (total.account() + "\n" + names.apply(total.account()))
                                .toLowerCase(Locale.ROOT)
                                .contains(wanted))
                .toList();
        Paging paging = Paging.of(page);
        Link here = Link.to("/invoices/" + bill.period());
        HtmlTable table = new HtmlTable("llrr", "Account", "Name", "Lines", "Total").whenEmpty("No account fits.");
        paging.slice(accounts)
                .forEach(total -> table.row(
                        HtmlTable.link(
                                total.account(), Link.to(here + "/account").with("id", total.account())),
                        names.apply(total.account()),
                        total.lineCount(),
                        DisplayText.dollars(total.cents())));
        HtmlTable classes = new HtmlTable("llr", "Class", "Jurisdiction", "Amount");
        bill.lines()
                .totals()
                .forEach(total ->
                        classes.row(total.codeClass(), total.jurisdiction(), DisplayText.dollars(total.cents())));
        classes.row(
                HtmlTable.strong("Total"),
                "",
                HtmlTable.strong(DisplayText.dollars(bill.lines().cents())));
        return new PageBuilder("Invoices", "Invoices for " + bill.period(), "period")
                .intro(describeStatus(bill, periods))
                .with("findLabel", "Account or name")
                .with("find", find)
                .with("classes", classes)
                .with("closeHref", bill.isClosed() ? "" : here + "/close")
                .table(table.paged(paging.pagerForTotal(accounts.size(), here.with("find", find))))
                .build();
    }

    @GetMapping("/invoices/{period}/account")
    ModelAndView invoice(
            @PathVariable String period, @RequestParam String id, @RequestParam(defaultValue = "1") int page) {
        BillingPeriods periods = store.periods();
        PeriodBill bill = periods.requireBill(PeriodChoice.parseRequired(period));
        Invoice invoice = indexOf(bill)
                .find(id)
                .orElseThrow(() -> new UsageException(
                        "Account " + SpellingHints.quote(id) + " has no lines in " + bill.period() + "."));
        Paging paging = new Paging(page, LINES_PER_PAGE);
        Link calls = Link.to("/calls").with("period", bill.period()).with("account", id);
        HtmlTable table = new HtmlTable(
                "lllrlrrl", "Item", "Description", "Code", "Quantity", "Unit", "Rate", "Amount", "Tariff");
        Link working = Link.to("/invoices/" + bill.period() + "/line")
                .with("account", id)
                .with("bill", bill.executionId());
        for (int index :
                paging.slice(IntStream.range(0, invoice.lines().size()).boxed().toList())) {
            InvoiceLine line = invoice.lines().get(index);
            BigDecimal rate = line.rate();
            table.row(
                    line.item(),
                    HtmlTable.link(line.description(), linkToCalls(line, calls)),
                    (line.code() + " " + line.jurisdiction().label()).strip(),
                    DisplayText.decimal(line.quantity()),
                    line.unit(),
                    rate == null ? "" : rate.toPlainString(),
                    HtmlTable.link(
                            rate == null ? "no filed rate" : DisplayText.dollars(line.cents()),
                            working.with("line", index + 1)),
                    line.ref());
        }
        PeriodBill.InvoiceNumbers numbers = bill.invoiceNumbers();
        Link here = Link.to("/invoices/" + bill.period() + "/account").with("id", id);
        return new PageBuilder(
                        "Invoices", (id + " " + configuration.accountNames().apply(id)).strip(), "invoice")
                .intro((numbers == null ? "" : "Invoice " + (numbers.first() + invoice.index()) + ". ")
                        + describeStatus(bill, periods) + " Open an amount to see its working.")
                .with("period", bill.period())
                .with("total", DisplayText.dollars(invoice.cents()))
                .with("calls", calls)
                .table(table.paged(paging.pagerForTotal(invoice.lines().size(), here)))
                .build();
    }

    /** {@code bill} guards against a link from a draft that has since been replaced, whose lines may be in other places. */
    @GetMapping("/invoices/{period}/line")
    ModelAndView working(
            @PathVariable String period,
            @RequestParam String account,
            @RequestParam long bill,
            @RequestParam int line) {
        StoreSnapshot snapshot = store.snapshot();
        YearMonth month = PeriodChoice.parseRequired(period);
        if (snapshot.periods().requireBill(month).executionId() != bill) {
            throw new UsageException(
                    month + " has been billed again since that page was shown. Open the invoice again.");
        }
        Configuration today = configuration.get().configuration();
        Explanation explanation = workings.get(
                List.of(
                        month,
                        account,
                        bill,
                        line,
                        today.digest(),
                        snapshot.periods().usageVersions()),
                () -> {
                    LineExplainer explainer =
                            new LineExplainer(snapshot.books(today), snapshot.calls(), month, account);
                    if (line < 1 || line > explainer.lines().size()) {
                        throw new UsageException("That invoice has no line " + line + ".");
                    }
                    return explainer.explain(line - 1);
                });
        return new PageBuilder("Invoices", account + " in " + month + ", line " + line, "call")
                .with("explanation", explanation.entries())
                .build();
    }

    /** The link to the calls behind a line, or "" if this period's calls do not make the line, as with a monthly price.
     */
    private static String linkToCalls(InvoiceLine line, Link calls) {
        Link link = calls.with("item", line.item()).with("code", line.code().text());
        if (line.code().codeClass().isRetailUsage()) {
            return link.with("jurisdiction", line.jurisdiction().label()).toString();
        }
        return switch (line.code().codeClass()) {
            case ACCESS, ALLOWANCE, CAP -> link.toString();
            default -> "";
        };
    }

    private static String describeStatus(PeriodBill bill, BillingPeriods periods) {
        if (bill.isClosed()) {
            return bill.period() + " is closed, so these lines are final.";
        }
        return "A draft for " + bill.period() + ". " + (periods.isOutOfDate(bill) ? bill.outOfDateWarning() : "");
    }

    InvoiceIndex indexOf(PeriodBill bill) {
        return indexes.get(bill.lines(), () -> new InvoiceIndex(bill.lines()));
    }
}
