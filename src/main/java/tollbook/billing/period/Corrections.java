package tollbook.billing.period;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import tollbook.billing.access.SplitsFile;
import tollbook.billing.invoice.Invoice;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.InvoiceLineChange;
import tollbook.billing.invoice.InvoiceLineKind;
import tollbook.billing.invoice.InvoiceLinesCsv;
import tollbook.billing.invoice.InvoiceLinesDiff;
import tollbook.billing.invoice.InvoiceLinesFile;
import tollbook.billing.invoice.InvoiceReader;
import tollbook.common.time.BillingMonth;
import tollbook.common.time.Days;
import tollbook.config.Configuration;
import tollbook.config.customer.SubscriberLine;
import tollbook.config.tariff.CodeClass;
import tollbook.config.tariff.InvoiceCode;
import tollbook.config.tariff.TariffVersion;

/**
 * Adds corrections for closed months to an open period's lines. A correction is what a closed month would cost if it
 * were billed today, less what has been billed for it. For example, a late file adds $1.40 of toll to October after the
 * close, so November's bill has {@code adjustment.toll} of $1.40.
 *
 * <p>Monthly prices are billed in advance: October's bill charges for November. If that charge proves wrong while
 * November is open, November's bill corrects it as {@code prorated.plan}. Once November is closed too, the correction
 * is {@code adjustment.prorated.plan}.
 */
public final class Corrections {
    private static final int ACCOUNTS_PER_BATCH = 500;

    private final Configuration configuration;
    private final YearMonth period;
    private final Consumer<String> warnings;
    /** Lets lines share one object for equal kinds, so that each kind is encoded only once. */
    private final Map<InvoiceLineKind, InvoiceLineKind> kinds = new HashMap<>();

    /** For each account that has a limit, the shortest back-billing limit among the tariffs of its lines. */
    private final Map<String, Integer> backBillingDays = new HashMap<>();

    /**
     * A closed period that may need corrections. Neither file holds corrections to other periods.
     *
     * @param billed the period's lines as they have been billed so far, counting earlier corrections to it
     * @param owed the period's lines as today's calls and configuration give them
     */
    public record ClosedPeriod(YearMonth period, InvoiceLinesFile billed, InvoiceLinesFile owed) {}

    public Corrections(Configuration configuration, YearMonth period, Consumer<String> warnings) {
        this.configuration = configuration;
        this.period = period;
        this.warnings = warnings;
        for (SubscriberLine line : configuration.lines().all()) {
            TariffVersion version =
                    configuration.tariff(line.subscription().tariff()).versionOn(Days.of(period.atEndOfMonth()));
            if (version != null && version.billing().backBillingDays() > 0) {
                backBillingDays.merge(line.account(), version.billing().backBillingDays(), Math::min);
            }
        }
    }

    /** Writes to {@code file} each account's own lines, followed by its corrections, oldest month first. */
    public InvoiceLinesFile write(InvoiceLinesFile own, List<ClosedPeriod> closed, Path file) {
        SortedMap<YearMonth, InvoiceLinesDiff> diffs = new TreeMap<>();
        try (InvoiceReader invoices = InvoiceReader.open(own, 0)) {
            closed.forEach(closedPeriod ->
                    diffs.put(closedPeriod.period, InvoiceLinesDiff.of(closedPeriod.billed, closedPeriod.owed)));
            SplitsFile.write(file, SplitsFile.read(own.file()));
            return InvoiceLinesFile.write(file, out -> merge(invoices, diffs, out));
        } finally {
            diffs.values().forEach(InvoiceLinesDiff::close);
        }
    }

    /** All the files are in order of account, so this takes the lowest account that any of them has next. */
    private void merge(
            InvoiceReader invoices, SortedMap<YearMonth, InvoiceLinesDiff> diffs, Consumer<InvoiceLinesCsv> out) {
        InvoiceLinesCsv csv = new InvoiceLinesCsv(period);
        Invoice next = invoices.read();
        for (int written = 1; ; written++) {
            Optional<String> account = Stream.concat(
                            Stream.ofNullable(next == null ? null : next.account()),
                            diffs.values().stream().map(InvoiceLinesDiff::nextAccount))
                    .filter(Objects::nonNull)
                    .min(Comparator.naturalOrder());
            if (account.isEmpty()) {
                break;
            }
            List<InvoiceLine> lines = new ArrayList<>();
            if (next != null && next.account().equals(account.get())) {
                lines.addAll(next.lines());
                next = invoices.read();
            }
            diffs.forEach((closed, diff) -> {
                if (account.get().equals(diff.nextAccount())) {
                    addCorrections(closed, Objects.requireNonNull(diff.read()), lines);
                }
            });
            csv.add(account.get(), lines.stream().map(this::withSharedKind).toList());
            if (written % ACCOUNTS_PER_BATCH == 0) {
                out.accept(csv);
                csv.clear();
                kinds.clear();
            }
        }
        out.accept(csv);
    }

    private void addCorrections(YearMonth closed, InvoiceLinesDiff.AccountChanges account, List<InvoiceLine> lines) {
        boolean tooOld = account.cents() > 0 && isTooOldToBill(account.account(), closed);
        for (InvoiceLineChange change : account.changes()) {

            InvoiceLine correction = correctionFor(change, closed);
            lines.add(tooOld ? atNoCharge(correction) : correction);
            if (change.after() == null && comesFromTableRow(change.line().code())) {
                warnings.accept(
                        "Some of what was billed on the closed bill for " + closed
                                + " is no longer in the tables, so it is credited on this one."
                                + " If rows were removed only to tidy up, put them back: a row that has ended keeps its place.");
            }
        }
    }

    /** Builds the invoice line for a change: an adjustment, or a proration if the month of service is the open month. */
    private InvoiceLine correctionFor(InvoiceLineChange change, YearMonth closed) {
        InvoiceLine line = change.line();
        boolean inAdvance = line.code().hasClass(CodeClass.MONTHLY);
        YearMonth monthServed = inAdvance ? closed.plusMonths(1) : closed;
        InvoiceCode code = inAdvance ? line.code().withClass(CodeClass.PRORATED) : line.code();
        String name = inAdvance ? line.description().replace(" (in advance)", "") : line.description();
        return monthServed.equals(period)
                ? change.asLine(code, name + " (not as billed in advance)")
                : change.asLine(code.asAdjustment(), "Correction to " + monthServed + ": " + name);
    }

    /** Whether such a line vanishes when a row is deleted from a table such as lines.csv or charges.csv. */
    private static boolean comesFromTableRow(InvoiceCode code) {
        return code.hasClass(CodeClass.MONTHLY) || code.hasClass(CodeClass.CHARGE);
    }

    /** Whether all of a closed month is past the back-billing limit. Warns if any part of the month is. */
    private boolean isTooOldToBill(String account, YearMonth closed) {
        int limitDays = backBillingDays.getOrDefault(account, Integer.MAX_VALUE);
        int billDay = configuration.accounts().get(account).billDay();
        int billDate = BillingMonth.of(period, billDay).lastDay() + 1;
        BillingMonth month = BillingMonth.of(closed, billDay);
        boolean whollyTooOld = billDate - month.lastDay() > limitDays;
        if (billDate - month.firstDay() > limitDays) {
            warnings.accept((whollyTooOld ? "All" : "Part") + " of " + closed + " is over " + limitDays
                    + " days before the bill date, which the tariff of account " + account
                    + " does not allow to be billed. "
                    + (whollyTooOld
                            ? "Its correction is listed at no charge."
                            : "Its correction is billed whole; check its dates."));
        }
        return whollyTooOld;
    }

    private static InvoiceLine atNoCharge(InvoiceLine line) {
        InvoiceLineKind kind = new InvoiceLineKind(
                line.code(), line.jurisdiction(), line.description() + " (too old to bill)", line.unit(), line.ref());
        return new InvoiceLine(line.item(), kind, line.quantityMillionths(), 0, 0);
    }

    private InvoiceLine withSharedKind(InvoiceLine line) {
        return line.withKind(kinds.computeIfAbsent(line.kind(), Function.identity()));
    }
}
