package tollbook.operations.explain;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import tollbook.billing.invoice.CorrectionWording;
import tollbook.billing.invoice.Invoice;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.InvoiceReader;
import tollbook.billing.invoice.Workings;
import tollbook.common.UsageException;
import tollbook.common.input.SpellingHints;
import tollbook.common.money.Money;
import tollbook.config.tariff.CodeClass;
import tollbook.operations.books.Books;
import tollbook.store.PeriodBill;
import tollbook.store.history.StoredCalls;
import tollbook.store.history.StoredPeriod;

/**
 * Explains an account's invoice lines. The real biller bills the account again, and tells its working. If today's facts
 * give another amount than the stored line has, the explanation says so. For one thread.
 */
public final class LineExplainer {
    private final Books books;
    private final StoredCalls calls;
    private final PeriodBill bill;
    private final String account;
    private final List<InvoiceLine> lines;
    private final Map<YearMonth, List<WorkedLine>> workedByPeriod = new HashMap<>();

    private record WorkedLine(InvoiceLine line, List<Workings.Step> steps) {}

    /** Throws a {@link UsageException} if the period has no bill, or the account is not on it. */
    public LineExplainer(Books books, StoredCalls calls, YearMonth period, String account) {
        this.books = books;
        this.calls = calls;
        this.account = account;
        bill = books.periods().requireBill(period);
        lines = linesOn(bill);
        if (lines.isEmpty()) {
            throw new UsageException("Account " + SpellingHints.quote(account) + " has no lines in " + period
                    + ". To list the accounts: tollbook export lines --period " + period);
        }
    }

    /** The account's lines, in the order of its invoice. */
    public List<InvoiceLine> lines() {
        return lines;
    }

    /** Explains the line at an index of {@link #lines}. */
    public Explanation explain(int index) {
        InvoiceLine line = lines.get(index);
        Explanation explanation = new Explanation()
                .add(
                        "line",
                        (line.item() + " " + line.code() + " "
                                                + line.jurisdiction().label())
                                        .strip() + ": " + line.description())
                .add("section", line.ref());
        if (CorrectionWording.isCorrection(line)) {
            explainCorrection(line, explanation);
        } else {
            explainOwn(line, Collections.frequency(lines.subList(0, index), line), explanation);
        }
        return explanation.add("amount", describeAmount(line));
    }

    /** {@code earlierAlike} lines that are equal to this one come before it, as two equal charges do. */
    private void explainOwn(InvoiceLine line, int earlierAlike, Explanation explanation) {
        YearMonth period = bill.period();
        if (line.code().hasClass(CodeClass.ACCESS)) {
            AccessLineWorking.add(line, account, bill, books.configurationFor(period), explanation);
            return;
        }
        Optional<WorkedLine> same = worked(period).stream()
                .filter(worked -> isSame(worked.line, line))
                .skip(earlierAlike)
                .findFirst();
        if (same.isPresent()) {
            addSteps(same.get(), explanation);
        } else if (books.rules().isPurged(period)) {
            explanation.add(
                    "note", "the calls of " + period + " have been purged, so this line cannot be worked out again");
        } else {
            explanation.add(
                    "note",
                    "the facts or the rules have changed since this line was billed; "
                            + (bill.isClosed()
                                    ? "a later bill corrects any difference"
                                    : "draft the bill again: tollbook bill --period " + period));
            addToday(
                    worked(period).stream()
                            .filter(worked -> hasSameCharge(worked.line, line))
                            .toList(),
                    explanation);
        }
        if (line.code().codeClass().isRetailUsage() && !books.rules().isPurged(period)) {
            explanation.add(
                    "",
                    "'tollbook export calls --period " + period
                            + "' lists them, and 'tollbook explain CALL_ID' prices one");
        }
    }

    private void explainCorrection(InvoiceLine line, Explanation explanation) {
        YearMonth served = Objects.requireNonNullElse(line.kind().forPeriod(), bill.period());
        InvoiceLine charge = CorrectionWording.asServed(line);
        explanation.add("corrects", served + ": what it is found to cost, less what earlier bills have charged for it");
        long billedCents = 0;
        for (PeriodBill earlier : books.periods()
                .bills()
                .subMap(served.minusMonths(1), bill.period().plusMonths(1))
                .values()) {
            for (InvoiceLine billed : earlier.isClosed() || earlier.period().equals(bill.period())
                    ? linesOn(earlier)
                    : List.<InvoiceLine>of()) {
                boolean isThisCorrection =
                        earlier.period().equals(bill.period()) && CorrectionWording.isCorrection(billed);
                if (!isThisCorrection
                        && isFor(served, billed, earlier.period())
                        && hasSameCharge(CorrectionWording.asServed(billed), charge)) {
                    explanation.add(
                            "billed",
                            "$" + Money.formatCents(billed.cents()) + " as " + billed.code() + " on the bill for "
                                    + earlier.period());
                    billedCents += billed.cents();
                }
            }
        }
        explanation.add(
                "in all",
                "$" + Money.formatCents(billedCents) + " before this line, and $"
                        + Money.formatCents(billedCents + line.cents()) + " with it");
        if (!books.rules().isPurged(served)) {
            addToday(
                    Stream.of(served.minusMonths(1), served)
                            .filter(period -> books.periods().bills().containsKey(period))
                            .flatMap(period -> worked(period).stream()
                                    .filter(worked -> isFor(served, worked.line, period)
                                            && hasSameCharge(CorrectionWording.asServed(worked.line), charge)))
                            .toList(),
                    explanation);
        }
    }

    /** Whether a line on a period's bill charges for a month of service. */
    private static boolean isFor(YearMonth served, InvoiceLine line, YearMonth billedIn) {
        YearMonth own = line.code().hasClass(CodeClass.MONTHLY) ? billedIn.plusMonths(1) : billedIn;
        return served.equals(Objects.requireNonNullElse(line.kind().forPeriod(), own));
    }

    private static void addToday(List<WorkedLine> today, Explanation explanation) {
        if (today.isEmpty()) {
            explanation.add("today", "the tables and calls give no such charge");
        }
        for (WorkedLine worked : today) {
            explanation.add("today", worked.line.code() + " is " + describeAmount(worked.line));
            addSteps(worked, explanation);
        }
    }

    private static void addSteps(WorkedLine worked, Explanation explanation) {
        worked.steps.forEach(step -> explanation.add(step.label(), step.text()));
    }

    private List<WorkedLine> worked(YearMonth period) {
        return workedByPeriod.computeIfAbsent(period, unused -> {
            IdentityHashMap<InvoiceLine, List<Workings.Step>> steps = new IdentityHashMap<>();
            StoredPeriod stored = calls.period(period);
            return books
                    .billerOf(period, books.today().settings().threads(), warning -> {})
                    .billAccount(
                            books.rules().isPurged(period)
                                    ? new StoredPeriod(period, List.of(), stored.dictionaries())
                                    : stored,
                            account,
                            (line, working) -> steps.put(line, working.get()))
                    .stream()
                    .map(line -> new WorkedLine(line, steps.getOrDefault(line, List.of())))
                    .toList();
        });
    }

    private List<InvoiceLine> linesOn(PeriodBill other) {
        return InvoiceReader.find(other.lines(), account).map(Invoice::lines).orElse(List.of());
    }

    private static boolean isSame(InvoiceLine first, InvoiceLine second) {
        return hasSameCharge(first, second)
                && first.cents() == second.cents()
                && first.quantityMillionths() == second.quantityMillionths()
                && first.description().equals(second.description());
    }

    private static boolean hasSameCharge(InvoiceLine first, InvoiceLine second) {
        return first.item().equals(second.item())
                && first.code().equals(second.code())
                && first.jurisdiction() == second.jurisdiction();
    }

    private static String describeAmount(InvoiceLine line) {
        BigDecimal rate = line.rate();
        String quantity = line.quantity().toPlainString() + " " + line.unit();
        return rate == null
                ? quantity + ", with no filed rate"
                : quantity + " x " + rate.toPlainString() + " = $" + Money.formatCents(line.cents());
    }
}
