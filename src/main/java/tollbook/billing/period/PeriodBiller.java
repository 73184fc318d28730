package tollbook.billing.period;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import tollbook.billing.access.AccessBiller;
import tollbook.billing.access.AccessUsage;
import tollbook.billing.access.AppliedSplit;
import tollbook.billing.access.FactorResolver;
import tollbook.billing.access.SplitsFile;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.InvoiceLinesCsv;
import tollbook.billing.invoice.InvoiceLinesFile;
import tollbook.billing.invoice.Workings;
import tollbook.billing.usage.BillableSubscriberLines;
import tollbook.billing.usage.ChargeSource;
import tollbook.billing.usage.ListedCharges;
import tollbook.billing.usage.PeriodUsage;
import tollbook.billing.usage.UsageScan;
import tollbook.common.Parallel;
import tollbook.common.ProgressCounter;
import tollbook.config.Configuration;

/** Bills one period: adds up its usage, then writes every account's lines in order of account. */
public final class PeriodBiller {
    /** Accounts are billed on several threads, in batches of about this many rows of lines.csv. */
    private static final int PAYERS_PER_BATCH = 500;

    private final Configuration configuration;
    private final int threads;
    private final Consumer<String> warnings;

    private ChangesInAdvance inAdvance = ChangesInAdvance.NONE;

    private record AccountToBill(String id, List<Integer> payers) {}

    /** {@code warnings} must be thread-safe, and may be given the same text many times. */
    public PeriodBiller(Configuration configuration, int threads, Consumer<String> warnings) {
        this.configuration = configuration;
        this.threads = threads;
        this.warnings = warnings;
    }

    public PeriodBiller chargingInAdvance(ChangesInAdvance changes) {
        inAdvance = changes;
        return this;
    }

    /** The total progress that {@link #bill} reports: one unit for reading each segment, and as many for writing. */
    public static long progressUnits(ChargeSource charges) {
        return 2L * charges.segmentCount();
    }

    /** A period's access traffic, as billing adds it up. */
    public static AccessUsage accessUsage(Configuration configuration, ChargeSource charges, int threads) {
        return new UsageScan(configuration, charges)
                .run(null, threads, ProgressCounter.NONE)
                .access();
    }

    /** Writes the period's lines to {@code file}. If there is access traffic, a {@link SplitsFile} goes beside it. */
    public InvoiceLinesFile bill(ChargeSource charges, Path file, ProgressCounter progress) {
        UsageScan scan = new UsageScan(configuration, charges);
        List<List<AccountToBill>> batches = inBatches(groupByAccount(
                scan.payers(),
                List.of(
                        scan.carrierAccounts(),
                        configuration.billingTables().items().keySet(),
                        configuration.billingTables().credits().keySet())));
        AccountTerms terms = new AccountTerms(configuration, charges.period());
        try (ListedCharges calls = listingFor(
                batches,
                scan.payers(),
                terms,
                Objects.requireNonNull(file.toAbsolutePath().getParent()))) {
            return write(charges, batches, terms, scan.run(calls, threads, progress), calls, file, progress);
        }
    }

    private ListedCharges listingFor(
            List<List<AccountToBill>> batches, BillableSubscriberLines payers, AccountTerms terms, Path folder) {
        ListedCharges calls = new ListedCharges(configuration, payers.size(), batches.size(), folder);
        if (terms.mayNeedCalls(payers)) {
            for (int batch = 0; batch < batches.size(); batch++) {
                for (AccountToBill account : batches.get(batch)) {
                    terms.askForCalls(account.id, account.payers, payers, batch, calls);
                }
            }
        }
        return calls;
    }

    private InvoiceLinesFile write(
            ChargeSource charges,
            List<List<AccountToBill>> batches,
            AccountTerms terms,
            PeriodUsage usage,
            ListedCharges calls,
            Path file,
            ProgressCounter progress) {
        YearMonth period = charges.period();
        FactorResolver resolver =
                new FactorResolver(usage.access(), configuration.access().factors(), period, warnings);
        List<AppliedSplit> splits = new ArrayList<>();
        SortedMap<String, List<InvoiceLine>> access =
                AccessBiller.bill(usage.access(), configuration.tariffs(), resolver, warnings, splits::add);
        SplitsFile.write(file, splits);
        AccountBiller biller = new AccountBiller(configuration, inAdvance, terms, usage, warnings);
        Queue<InvoiceLinesCsv> reusableBuffers = new ConcurrentLinkedQueue<>();
        Function<Integer, InvoiceLinesCsv> billBatch = batch -> {
            ListedCharges.Batch batchCalls = calls.take(batch);
            InvoiceLinesCsv csv =
                    Objects.requireNonNullElseGet(reusableBuffers.poll(), () -> new InvoiceLinesCsv(period));
            for (AccountToBill account : batches.get(batch)) {
                csv.add(
                        account.id,
                        biller.bill(
                                account.id,
                                account.payers,
                                access.getOrDefault(account.id, List.of()),
                                batchCalls,
                                Workings.NONE));
            }
            return csv;
        };
        AtomicLong batchesWritten = new AtomicLong();
        long writingUnits = charges.segmentCount();
        InvoiceLinesFile lines = InvoiceLinesFile.write(
                file,
                out -> Parallel.mapInOrder(
                        IntStream.range(0, batches.size()).boxed().toList(), threads, billBatch, csv -> {
                            out.accept(csv);
                            csv.clear();
                            reusableBuffers.add(csv);
                            long done = batchesWritten.incrementAndGet();
                            progress.advance(
                                    done * writingUnits / batches.size() - (done - 1) * writingUnits / batches.size());
                        }));
        biller.finish();
        return lines;
    }

    /** Bills one account in memory, and gives each line's working to {@code workings}. */
    public List<InvoiceLine> billAccount(ChargeSource charges, String account, Workings workings) {
        UsageScan scan = new UsageScan(configuration, charges);
        List<Integer> payers = groupByAccount(scan.payers(), List.of()).stream()
                .filter(found -> found.id.equals(account))
                .flatMap(found -> found.payers.stream())
                .toList();
        AccountTerms terms = new AccountTerms(configuration, charges.period());
        try (ListedCharges calls = listingFor(
                List.of(List.of(new AccountToBill(account, payers))),
                scan.payers(),
                terms,
                Path.of(System.getProperty("java.io.tmpdir")))) {
            PeriodUsage usage = scan.run(calls, threads, ProgressCounter.NONE);
            FactorResolver resolver =
                    new FactorResolver(usage.access(), configuration.access().factors(), charges.period(), warnings);
            List<InvoiceLine> access = AccessBiller.bill(usage.access(), configuration.tariffs(), resolver, warnings)
                    .getOrDefault(account, List.of());
            return new AccountBiller(configuration, inAdvance, terms, usage, warnings)
                    .bill(account, payers, access, calls.take(0), workings);
        }
    }

    /** All accounts in order of id. {@code otherAccounts} have something to bill, but perhaps no telephone line. */
    private static List<AccountToBill> groupByAccount(BillableSubscriberLines payers, List<Set<String>> otherAccounts) {
        Map<String, AccountToBill> byId = new LinkedHashMap<>(2 * payers.size());
        Function<String, AccountToBill> newAccount = id -> new AccountToBill(id, new ArrayList<>(2));
        for (int payer = 0; payer < payers.size(); payer++) {
            byId.computeIfAbsent(payers.get(payer).account(), newAccount).payers.add(payer);
        }
        otherAccounts.forEach(ids -> ids.forEach(id -> byId.computeIfAbsent(id, newAccount)));
        Comparator<Integer> byNumberAndStart = Comparator.<Integer>comparingLong(
                        payer -> payers.get(payer).number())
                .thenComparingInt(payer -> payers.get(payer).firstDay());
        List<AccountToBill> accounts = new ArrayList<>(byId.values());
        accounts.forEach(account -> account.payers.sort(byNumberAndStart));
        accounts.sort((a, b) -> a.id.compareTo(b.id));
        return accounts;
    }

    private static List<List<AccountToBill>> inBatches(List<AccountToBill> accounts) {
        List<List<AccountToBill>> batches = new ArrayList<>();
        for (int first = 0, end = 0, size = 0; end < accounts.size(); ) {
            size += accounts.get(end++).payers.size();
            if (size >= PAYERS_PER_BATCH || end == accounts.size()) {
                batches.add(accounts.subList(first, end));
                first = end;
                size = 0;
            }
        }
        return batches;
    }
}
