package tollbook.operations.monthend;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import tollbook.billing.invoice.Invoice;
import tollbook.billing.invoice.InvoiceLinesFile;
import tollbook.billing.invoice.InvoiceReader;
import tollbook.common.ProgressCounter;
import tollbook.common.ProgressListener;
import tollbook.common.TempFolder;
import tollbook.operations.books.Books;
import tollbook.operations.books.EditCheck;
import tollbook.operations.books.RecycleScope;
import tollbook.operations.books.Refresh;
import tollbook.operations.books.RefreshScope;
import tollbook.operations.report.RevisionDryRun;
import tollbook.operations.revision.RevisionScope;
import tollbook.rating.CompiledConfiguration;
import tollbook.store.JobRequest;
import tollbook.store.Store;
import tollbook.store.history.LocatedSegment;
import tollbook.store.history.StoredCalls;

/** Rates and bills stored records afresh in a temporary folder, to see what the next bills would hold. */
public final class FreshBills implements AutoCloseable {
    private final Books books;
    private final RevisionDryRun dryRun;
    private final TempFolder temp = TempFolder.create();
    private final OwedLinesWriter writer;

    /** Only the records of {@code segments} are rated afresh. The others keep their stored results. */
    FreshBills(
            Books books,
            StoredCalls calls,
            CompiledConfiguration compiled,
            List<LocatedSegment> segments,
            Consumer<String> warnings) {
        this.books = books;
        dryRun = RevisionDryRun.of(calls, compiled, new RefreshScope(books, segments, warnings));
        writer = new OwedLinesWriter(
                books,
                dryRun::period,
                compiled.configuration().settings().threads(),
                ProgressListener.NONE,
                ProgressCounter.NONE);
    }

    /**
     * What stored calls may still bring to a bill.
     *
     * @param toAdjust the closed months for which the next bills would have an adjustment, other than one at no charge
     * @param toRecycle the months whose usage a recycle of the suspense would change
     */
    public record PendingMonths(SortedSet<YearMonth> toAdjust, SortedSet<YearMonth> toRecycle) {}

    public static PendingMonths pendingMonths(Store store, CompiledConfiguration compiled) {
        return new PendingMonths(monthsToAdjust(store, compiled), monthsToRecycle(store, compiled));
    }

    private static SortedSet<YearMonth> monthsToAdjust(Store store, CompiledConfiguration compiled) {
        Books books = Books.of(store, compiled.configuration());
        EditCheck.requireBillable(books);
        SortedSet<YearMonth> months = new TreeSet<>();
        try (FreshBills fresh = new FreshBills(
                books, StoredCalls.of(store), compiled, Refresh.staleSegments(store, books), warning -> {})) {
            for (YearMonth open : books.rules().monthsThatTakeCorrections()) {
                months.addAll(monthsAdjustedIn(fresh.corrections(open, fresh.dryRun.changedPeriods()::contains)));
            }
        }
        return months;
    }

    private static SortedSet<YearMonth> monthsToRecycle(Store store, CompiledConfiguration compiled) {
        RevisionScope scope = new RecycleScope(
                JobRequest.of(JobRequest.Kind.RECYCLE, null), Books.of(store, compiled.configuration()), warning -> {});
        try (RevisionDryRun recycle = RevisionDryRun.of(StoredCalls.of(store), compiled, scope)) {
            return new TreeSet<>(recycle.changedPeriods());
        }
    }

    static Set<YearMonth> monthsAdjustedIn(InvoiceLinesFile lines) {
        Set<YearMonth> months = new HashSet<>();
        try (InvoiceReader reader = InvoiceReader.open(lines, 0)) {
            for (Invoice invoice = reader.read(); invoice != null; invoice = reader.read()) {
                invoice.lines().stream()
                        .filter(line -> line.cents() != 0 || !line.isPriced())
                        .flatMap(line -> Stream.ofNullable(line.kind().forPeriod()))
                        .forEach(months::add);
            }
        }
        return months;
    }

    /** The corrections that an open month's bill would have, without its own lines. */
    InvoiceLinesFile corrections(YearMonth open, Predicate<YearMonth> alsoChanged) {
        return ChangedMonths.workOut(books, open, alsoChanged, writer, this::fileOf)
                .corrections(warning -> {})
                .write(
                        InvoiceLinesFile.write(temp.path().resolve("empty.csv"), out -> {}),
                        temp.path().resolve(open + "-corrections.csv"));
    }

    InvoiceLinesFile ownLines(YearMonth open) {
        return writer.write(open, fileOf(open));
    }

    private Path fileOf(YearMonth month) {
        return temp.path().resolve(month + ".csv");
    }

    @Override
    public void close() {
        try (temp) {
            dryRun.close();
        }
    }
}
