package tollbook.operations.monthend;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tollbook.billing.access.SplitsFile;
import tollbook.billing.invoice.InvoiceLineChange;
import tollbook.billing.invoice.InvoiceLinesDiff;
import tollbook.billing.invoice.InvoiceLinesFile;
import tollbook.billing.period.PeriodBiller;
import tollbook.common.Labels;
import tollbook.common.ProgressCounter;
import tollbook.common.ProgressListener;
import tollbook.common.TempFolder;
import tollbook.common.money.Money;
import tollbook.config.customer.Tax;
import tollbook.config.tariff.CodeClass;
import tollbook.operations.books.Books;
import tollbook.store.PeriodBill;
import tollbook.store.history.StoredPeriod;

/** Writes what is owed for one month, from its calls and its configuration, with no adjustments. */
final class OwedLinesWriter {
    private final Books books;
    private final Function<YearMonth, StoredPeriod> callsOf;
    private final int threads;
    private final ProgressListener listener;
    private final ProgressCounter progress;

    OwedLinesWriter(
            Books books,
            Function<YearMonth, StoredPeriod> callsOf,
            int threads,
            ProgressListener listener,
            ProgressCounter progress) {
        this.books = books;
        this.callsOf = callsOf;
        this.threads = threads;
        this.listener = listener;
        this.progress = progress;
    }

    InvoiceLinesFile write(YearMonth period, Path file) {
        StoredPeriod calls = callsOf.apply(period);
        listener.beginPhase(
                (books.periods().isClosed(period) ? "Correcting " : "Billing ") + period,
                PeriodBiller.progressUnits(calls),
                0);
        PeriodBiller biller = books.billerOf(period, threads, listener::warn);
        if (!books.isInferred(period)) {
            return biller.bill(calls, file, progress);
        }
        try (TempFolder temp = TempFolder.create()) {
            return withDeletedTaxes(period, biller.bill(calls, temp.path().resolve("lines.csv"), progress), file);
        }
    }

    /** No table says what a tax that was deleted under an earlier version fell on, so it stays as it was billed. */
    private InvoiceLinesFile withDeletedTaxes(YearMonth period, InvoiceLinesFile now, Path file) {
        Set<String> known = Stream.of(books.today(), books.configurationFor(period))
                .flatMap(configuration -> configuration.billingTables().taxes().stream())
                .map(Tax::id)
                .collect(Collectors.toSet());
        InvoiceLinesFile before = books.periods().requireBill(period).owed().lines();
        SplitsFile.write(file, SplitsFile.read(now.file()));
        return InvoiceLinesFile.combine(
                file,
                period,
                List.of(before, now),
                (account, invoices) -> Stream.concat(
                                invoices.linesIn(now).stream(),
                                invoices.linesIn(before).stream()
                                        .filter(line -> line.code().hasClass(CodeClass.TAX)
                                                && !known.contains(line.code().detail())))
                        .toList());
    }

    /** A purged month cannot be billed again. Its lines stay as they were, apart from charges in advance and for early ends. */
    InvoiceLinesFile writePurged(PeriodBill purged, Path file) {
        YearMonth period = purged.period();
        InvoiceLinesFile before = purged.owed().lines();
        try (TempFolder temp = TempFolder.create()) {
            InvoiceLinesFile now = books.billerOf(period, threads, warning -> {})
                    .bill(
                            new StoredPeriod(
                                    period, List.of(), callsOf.apply(period).dictionaries()),
                            temp.path().resolve("lines.csv"),
                            ProgressCounter.NONE);
            warnOfPartMonths(period, before, now);
            return InvoiceLinesFile.combine(
                    file,
                    period,
                    List.of(before, now),
                    (account, invoices) -> Stream.concat(
                                    invoices.linesIn(now).stream()
                                            .filter(line -> line.kind().outlastsPurge()),
                                    invoices.linesIn(before).stream()
                                            .filter(line -> !line.kind().outlastsPurge()))
                            .toList());
        }
    }

    private void warnOfPartMonths(YearMonth purged, InvoiceLinesFile before, InvoiceLinesFile now) {
        List<String> differences = new ArrayList<>();
        try (InvoiceLinesDiff diff = InvoiceLinesDiff.of(before, now)) {
            for (InvoiceLinesDiff.AccountChanges account = diff.read(); account != null; account = diff.read()) {
                long cents = account.changes().stream()
                        .filter(change -> change.line().code().hasClass(CodeClass.PRORATED))
                        .mapToLong(InvoiceLineChange::cents)
                        .sum();
                if (cents != 0) {
                    differences.add(account.account() + " $" + Money.formatCents(Math.abs(cents))
                            + (cents > 0 ? " more" : " less"));
                }
            }
        }
        if (!differences.isEmpty()) {
            listener.warn(purged + " is purged, so its part months are not corrected. Today's tables would bill "
                    + Labels.firstFew(differences) + ". If that is not settled yet, use charges.csv or credits.csv.");
        }
    }
}
