package tollbook.operations.monthend;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import tollbook.billing.invoice.InvoiceLinesFile;
import tollbook.billing.period.PeriodBiller;
import tollbook.common.ProgressCounter;
import tollbook.common.ProgressListener;
import tollbook.common.time.BillingMonth;
import tollbook.config.Configuration;
import tollbook.config.customer.Carrier;
import tollbook.rating.CompiledConfiguration;
import tollbook.store.BillingPeriods;
import tollbook.store.ListedSegment;
import tollbook.store.PeriodBill;
import tollbook.store.Store;
import tollbook.store.history.RatingDictionaries;
import tollbook.store.history.StoredPeriod;
import tollbook.store.segment.StoredSegment;

/** Writes what is owed for one month, from its stored calls and today's configuration, with no adjustments. */
final class OwedLinesWriter {
    private final Store store;
    private final CompiledConfiguration compiled;
    private final Configuration configuration;
    private final int threads;
    private final ProgressListener listener;
    private final ProgressCounter progress;

    OwedLinesWriter(
            Store store,
            CompiledConfiguration compiled,
            int threads,
            ProgressListener listener,
            ProgressCounter progress) {
        this.store = store;
        this.compiled = compiled;
        this.threads = threads;
        this.listener = listener;
        this.progress = progress;
        configuration = compiled.configuration();
    }

    PeriodBill.OwedLines write(BillingPeriods periods, YearMonth period, Path file) {
        StoredPeriod calls = storedCallsOf(period);
        listener.beginPhase(
                (periods.isClosed(period) ? "Correcting " : "Billing ") + period, PeriodBiller.progressUnits(calls), 0);
        InvoiceLinesFile lines = new PeriodBiller(configuration, threads, listener::warn).bill(calls, file, progress);
        return new PeriodBill.OwedLines(
                lines, configuration.digest(), periods.usageVersionOf(period), factorsDigestOf(period));
    }

    /** Identifies the PIU and PVU factors that were received in time for any carrier's bill for the month. */
    String factorsDigestOf(YearMonth period) {
        int latestBillDay = configuration.access().carriers().stream()
                .mapToInt(Carrier::billDay)
                .max()
                .orElse(1);
        return configuration
                .access()
                .factors()
                .digestUpTo(BillingMonth.of(period, latestBillDay).lastDay());
    }

    private StoredPeriod storedCallsOf(YearMonth period) {
        List<StoredSegment> segments = store.segments().storedInPeriod(period).stream()
                .map(segment -> segment.asStored(ListedSegment.ReplacedRows::stored))
                .toList();
        RatingDictionaries dictionaries = new RatingDictionaries(store.folder())
                .withInMemory(
                        compiled.dictionaryFile().digest(), compiled.catalog().dictionary());
        return new StoredPeriod(period, segments, dictionaries::get);
    }
}
