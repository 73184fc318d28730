package tollbook.app.console;

import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import tollbook.common.Labels;
import tollbook.common.money.Money;
import tollbook.operations.spending.SpendingReport;
import tollbook.store.DataFolder;

/** The accounts whose spending the last nightly run found unusual, and the calls behind each. */
@Controller
final class SpendingPage {
    private static final String PATH = "/spending";

    private final Installation installation;

    SpendingPage(Installation installation) {
        this.installation = installation;
    }

    /** For the home page. */
    static Optional<Notice> notice(DataFolder folder) {
        SpendingReport report = SpendingReport.read(folder);
        return report.findings().stream()
                .findFirst()
                .map(dearest -> new Notice(
                        StatusTone.WARN,
                        "Unusual spending by " + Labels.count(report.accountCount(), "account"),
                        "The most is " + describe(dearest),
                        PATH));
    }

    @GetMapping(PATH)
    ModelAndView list(@RequestParam(defaultValue = "1") int page) {
        Paging paging = Paging.of(page);
        List<SpendingReport.Finding> findings =
                SpendingReport.read(installation.dataFolder()).findings();
        HtmlTable table = new HtmlTable("llrll", "Account", "Day", "Amount", "Calls", "Why")
                .whenEmpty("The last nightly run found nothing unusual.");
        findings.stream()
                .skip(paging.offset())
                .limit(paging.size())
                .forEach(finding -> table.row(
                        finding.account(),
                        HtmlTable.noWrap(finding.day().toString()),
                        dollars(finding.units()),
                        HtmlTable.link(
                                finding.describeCalls(),
                                Link.to(PATH + "/calls")
                                        .with("account", finding.account())
                                        .with("day", finding.day())
                                        .with("kind", Labels.of(finding.kind()))),
                        finding.reason()));
        return new PageBuilder("", "Unusual spending", "list")
                .intro("From the last nightly run that found new calls. Amounts are before allowances and taxes.")
                .table(table.paged(paging.pagerForTotal(findings.size(), Link.to(PATH))))
                .build();
    }

    @GetMapping(PATH + "/calls")
    ModelAndView calls(@RequestParam String account, @RequestParam String day, @RequestParam String kind) {
        Optional<SpendingReport.Finding> found = SpendingReport.read(installation.dataFolder()).findings().stream()
                .filter(finding -> finding.account().equals(account)
                        && finding.day().toString().equals(day)
                        && Labels.of(finding.kind()).equals(kind))
                .findFirst();
        HtmlTable table = new HtmlTable("llllrr", "Call", "Answered", "From", "To", "Seconds", "Charge")
                .whenEmpty("A later nightly run has replaced this list.");
        found.ifPresent(finding -> finding.dearestCalls()
                .forEach(call -> table.row(
                        HtmlTable.link(
                                call.id(),
                                Link.to("/calls").with("id", call.id()).with("account", account)),
                        call.answered().toLocalTime(),
                        call.calling(),
                        call.called(),
                        Labels.seconds(call.durationMillis()),
                        dollars(call.units()))));
        return new PageBuilder("", "The dearest calls", "list")
                .intro(found.map(SpendingPage::describe).orElse(""))
                .table(table)
                .build();
    }

    private static String describe(SpendingReport.Finding finding) {
        return dollars(finding.units()) + " for " + finding.describeCalls() + " of " + finding.account() + " on "
                + finding.day() + ", " + finding.reason() + ".";
    }

    private static String dollars(long units) {
        return DisplayText.dollars(Money.roundToCents(units));
    }
}
