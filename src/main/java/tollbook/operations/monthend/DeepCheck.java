package tollbook.operations.monthend;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.billing.invoice.CorrectionWording;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.InvoiceLinesDiff;
import tollbook.billing.invoice.InvoiceLinesFile;
import tollbook.billing.invoice.ParallelInvoices;
import tollbook.common.Labels;
import tollbook.common.money.Money;
import tollbook.common.time.Days;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.InvoiceCode;
import tollbook.operations.books.Books;
import tollbook.operations.books.EditCheck;
import tollbook.operations.report.LookAlikeCalls;
import tollbook.operations.report.StoreSnapshot;
import tollbook.operations.report.UnbilledLines;
import tollbook.operations.revision.HiddenRecords;
import tollbook.rating.CompiledConfiguration;
import tollbook.store.PeriodBill;
import tollbook.store.history.StoredCalls;

/**
 * Checks the law of the books. It rates every stored record afresh, bills every month that is not purged, and compares
 * the result with the closed lines plus adjustments. Adjustments that wait on a draft count as made.
 */
public final class DeepCheck {
    private static final int MAX_FAULTS_LISTED = 100_000;
    private static final int MAX_NOTES_OF_A_KIND = 100;

    private final Books books;
    private final @Nullable YearMonth onlyPeriod;
    private final List<String> faults = new ArrayList<>();
    private final List<String> notes = Collections.synchronizedList(new ArrayList<>());
    private long differences;

    /** One charge of one month of service, within an account. */
    private record Charge(YearMonth served, String item, InvoiceCode code, Jurisdiction jurisdiction) {
        @Override
        public String toString() {
            return String.join(
                    " ",
                    Stream.of(item, code.text(), jurisdiction.label())
                            .filter(part -> !part.isEmpty())
                            .toList());
        }
    }

    private DeepCheck(Books books, @Nullable YearMonth onlyPeriod) {
        this.books = books;
        this.onlyPeriod = onlyPeriod;
    }

    /** Checks one month of service, or all if {@code onlyPeriod} is null. It changes nothing. */
    public static DeepCheck of(StoreSnapshot snapshot, CompiledConfiguration compiled, @Nullable YearMonth onlyPeriod) {
        StoredCalls calls = snapshot.calls();
        Books books = snapshot.books(compiled.configuration());
        EditCheck.requireBillable(books);
        DeepCheck check = new DeepCheck(books, onlyPeriod);
        try (FreshBills fresh = new FreshBills(books, calls, compiled, calls.segments(null), check.notes::add)) {
            books.rules()
                    .monthsThatTakeCorrections()
                    .forEach(open -> check.compareCorrections(open, fresh.corrections(open, month -> true)));
            books.periods().bills().values().stream()
                    .filter(bill -> !bill.isClosed() && check.covers(bill.period()))
                    .forEach(draft -> check.compareDraft(draft, fresh.ownLines(draft.period())));
        }
        if (check.differences > MAX_FAULTS_LISTED) {
            check.faults.add(
                    Labels.count(check.differences - MAX_FAULTS_LISTED, "further difference") + " not listed.");
        }
        check.addLists(calls);
        check.noteHiddenRecords(calls);
        return check;
    }

    /** Each account and code whose bills differ from a fresh one. */
    public List<String> faults() {
        return faults;
    }

    /** What may be right, but needs a person's look. */
    public List<String> notes() {
        return notes;
    }

    private void compareCorrections(YearMonth open, InvoiceLinesFile needed) {
        PeriodBill draft = books.periods().bills().get(open);
        long differencesBefore = differences;
        try (ParallelInvoices invoices =
                ParallelInvoices.open(draft == null ? List.of(needed) : List.of(needed, draft.lines()))) {
            for (String account = invoices.nextAccount(); account != null; account = invoices.nextAccount()) {
                Map<Charge, Long> unbilledCents = new LinkedHashMap<>();
                addCorrections(invoices.linesIn(needed), 1, open, unbilledCents);
                addCorrections(draft == null ? List.of() : invoices.linesIn(draft.lines()), -1, open, unbilledCents);
                for (Map.Entry<Charge, Long> charge : unbilledCents.entrySet()) {
                    addIfDifferent(account, charge.getKey(), charge.getValue());
                }
            }
        }
        if (differences > differencesBefore) {
            notes.add("To put the differences on a bill as corrections: tollbook bill --period " + open);
        } else if (needed.lineCount() > 0 && draft != null) {
            notes.add(
                    "The draft for " + open + " has corrections to closed periods. They are billed when it is closed.");
        }
    }

    private static void addCorrections(List<InvoiceLine> lines, int sign, YearMonth open, Map<Charge, Long> cents) {
        lines.stream()
                .filter(CorrectionWording::isCorrection)
                .forEach(line -> cents.merge(
                        new Charge(
                                Objects.requireNonNullElse(line.kind().forPeriod(), open),
                                line.item(),
                                line.code().withoutAdjustment(),
                                line.jurisdiction()),
                        sign * line.cents(),
                        Long::sum));
    }

    private void addIfDifferent(String account, Charge charge, long unbilledCents) {
        if (unbilledCents != 0 && covers(charge.served) && ++differences <= MAX_FAULTS_LISTED) {
            faults.add(charge.served + ", account " + account + ", " + charge + ": the bills have $"
                    + Money.formatCents(Math.abs(unbilledCents)) + (unbilledCents > 0 ? " less" : " more")
                    + " than today's facts give.");
        }
    }

    /** A draft is replaced when its month closes, so a difference there is no fault. */
    private void compareDraft(PeriodBill draft, InvoiceLinesFile fresh) {
        try (InvoiceLinesDiff diff = InvoiceLinesDiff.of(draft.owed().lines(), fresh)) {
            InvoiceLinesDiff.AccountChanges first = diff.read();
            if (first != null) {
                notes.add("The draft for " + draft.period() + " is out of date, first at account " + first.account()
                        + ", " + first.changes().get(0).line().code() + ". Run: tollbook bill --period "
                        + draft.period());
            }
        }
    }

    private void addLists(StoredCalls calls) {
        List<UnbilledLines.Line> unbilled = UnbilledLines.find(books.today(), books.periods());
        addNotes(unbilled.stream().limit(MAX_NOTES_OF_A_KIND).toList(), unbilled.size(), "line");
        LookAlikeCalls.Found lookAlikes = LookAlikeCalls.find(calls, onlyPeriod, MAX_NOTES_OF_A_KIND);
        addNotes(lookAlikes.pairs(), lookAlikes.count(), "pair");
    }

    /** No bill brings these back by itself, since an operator may have billed such a call in another way. */
    private void noteHiddenRecords(StoredCalls calls) {
        HiddenRecords hidden = HiddenRecords.inOldFormats(calls);
        Map<YearMonth, Long> counts = new TreeMap<>();
        calls.forEachBlock(
                calls.segments(onlyPeriod).stream().filter(hidden::hasAnyIn).toList(),
                block -> block.forEachRow(onlyPeriod, row -> {
                    if (hidden.contains(block, row)) {
                        counts.merge(Days.yearMonth((int) block.rated().period[row]), 1L, Long::sum);
                    }
                }));
        counts.forEach(
                (month, count) -> notes.add("In " + month + ", an earlier version took " + Labels.count(count, "record")
                        + " with another payer for a duplicate, so a call may be unbilled. See: tollbook rerate --period "
                        + month + " --dry-run"));
    }

    private void addNotes(List<?> listed, long total, String noun) {
        listed.forEach(found -> notes.add(found.toString()));
        if (total > listed.size()) {
            notes.add("And " + Labels.count(total - listed.size(), "more such " + noun) + ".");
        }
    }

    private boolean covers(YearMonth month) {
        return onlyPeriod == null || onlyPeriod.equals(month);
    }
}
