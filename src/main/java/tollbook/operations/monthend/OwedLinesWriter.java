package tollbook.operations.monthend;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import tollbook.billing.invoice.InvoiceLinesFile;
import tollbook.billing.period.PeriodBiller;
import tollbook.common.ProgressCounter;
import tollbook.common.ProgressListener;
import tollbook.common.TempFolder;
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
        return new PeriodBiller(books.configurationFor(period), threads, listener::warn).bill(calls, file, progress);
    }

    /** A purged month cannot be billed again. Its lines stay as they were, apart from those in advance, which need no calls. */
    InvoiceLinesFile writePurged(PeriodBill purged, Path file) {
        YearMonth period = purged.period();
        InvoiceLinesFile before = purged.owed().lines();
        try (TempFolder temp = TempFolder.create()) {
            InvoiceLinesFile now = new PeriodBiller(books.configurationFor(period), threads, warning -> {})
                    .bill(
                            new StoredPeriod(
                                    period, List.of(), callsOf.apply(period).dictionaries()),
                            temp.path().resolve("lines.csv"),
                            ProgressCounter.NONE);
            return InvoiceLinesFile.combine(
                    file,
                    period,
                    List.of(before, now),
                    (account, invoices) -> Stream.concat(
                                    invoices.linesIn(now).stream()
                                            .filter(line -> line.kind().isInAdvance()),
                                    invoices.linesIn(before).stream()
                                            .filter(line -> !line.kind().isInAdvance()))
                            .toList());
        }
    }
}
