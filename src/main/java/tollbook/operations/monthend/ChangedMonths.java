package tollbook.operations.monthend;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import tollbook.billing.invoice.InvoiceLinesFile;
import tollbook.billing.period.ClosedMonth;
import tollbook.billing.period.Corrections;
import tollbook.operations.books.BackBillingLimits;
import tollbook.operations.books.Books;
import tollbook.operations.books.MonthFacts;
import tollbook.store.PeriodBill;

/** The closed months that an open month's bill corrects, with each one whose facts have changed worked out again. */
final class ChangedMonths {
    private final Books books;
    private final YearMonth open;
    private final List<ClosedMonth> months = new ArrayList<>();
    private final SortedMap<YearMonth, PeriodBill.OwedLines> owed = new TreeMap<>();
    private final SortedMap<YearMonth, List<String>> reasons = new TreeMap<>();

    private ChangedMonths(Books books, YearMonth open) {
        this.books = books;
        this.open = open;
    }

    /**
     * Writes what is now owed for each changed month.
     *
     * @param alsoChanged months to work out again even if their facts seem the same
     */
    static ChangedMonths workOut(
            Books books,
            YearMonth open,
            Predicate<YearMonth> alsoChanged,
            OwedLinesWriter writer,
            Function<YearMonth, Path> fileOf) {
        ChangedMonths changed = new ChangedMonths(books, open);
        for (PeriodBill closed : books.rules().correctedOn(open)) {
            changed.add(closed, alsoChanged.test(closed.period()), writer, fileOf.apply(closed.period()));
        }
        return changed;
    }

    private void add(PeriodBill closed, boolean forced, OwedLinesWriter writer, Path file) {
        YearMonth period = closed.period();
        boolean purged = books.rules().isPurged(period);
        MonthFacts facts = books.billingFactsOf(period);
        List<String> why = new ArrayList<>(
                facts.changesSince(MonthFacts.parse(closed.owed().facts())));
        if (!purged && books.periods().hasNewUsage(closed)) {
            why.add(0, "its calls have changed or were rated again");
        }
        InvoiceLinesFile now = closed.owed().lines();
        if (forced || !why.isEmpty()) {
            now = purged ? writer.writePurged(closed, file) : writer.write(period, file);
            owed.put(
                    period,
                    new PeriodBill.OwedLines(
                            now,
                            books.today().digest(),
                            books.periods().usageVersionOf(period),
                            !purged,
                            facts.text()));
            reasons.put(period, why);
        }
        ClosedMonth.State kept =
                closed.owed().facts().isEmpty() ? ClosedMonth.State.FROM_EARLIER_VERSION : ClosedMonth.State.KEPT;
        months.add(new ClosedMonth(
                period,
                purged ? ClosedMonth.State.PURGED : kept,
                closed.lines(),
                closed.owed().lines(),
                now,
                () -> books.configurationFor(period)));
    }

    /** What is now owed for each month that was worked out again. */
    SortedMap<YearMonth, PeriodBill.OwedLines> owed() {
        return owed;
    }

    Corrections corrections(Consumer<String> warnings) {
        return new Corrections(open, months, new BackBillingLimits(books.today(), open), warnings);
    }

    /** Why a month of service has corrections. Its monthly prices were on the bill before, so that bill's facts count too. */
    String explain(YearMonth served) {
        String why = Stream.of(served, served.minusMonths(1))
                .map(month -> reasons.getOrDefault(month, List.of()))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .map(found -> String.join("; ", found))
                .orElse("its facts have changed");
        return served.equals(open)
                ? "What " + served.minusMonths(1) + " billed in advance is corrected, as " + why + "."
                : served + " is corrected on the bill for " + open + ", as " + why + ".";
    }
}
