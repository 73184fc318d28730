package tollbook.job;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import tollbook.cdr.call.OutcomeTally;
import tollbook.operations.intake.Intake;
import tollbook.operations.intake.RefusedFile;
import tollbook.operations.monthend.InvoiceRequest;
import tollbook.store.BillingPeriods;
import tollbook.store.JobRequest;
import tollbook.store.PeriodBill;
import tollbook.store.Run;
import tollbook.store.SourceFile;
import tollbook.store.Store;

/** What a command has done, over all the jobs that it took. For one thread. */
public final class JobReport {

    private final OutcomeTally records = new OutcomeTally();
    private final OutcomeTally revisedFrom = new OutcomeTally();
    private final OutcomeTally revisedTo = new OutcomeTally();
    private final List<RefusedFile> refusals = new ArrayList<>();
    private final Map<YearMonth, PeriodBill> bills = new TreeMap<>();
    private final SortedSet<YearMonth> periodsToBill = new TreeSet<>();
    private final Set<Path> pathsRated = new HashSet<>();
    private JobRequest request = JobRequest.of(JobRequest.Kind.RUN, null);
    private long invoices;
    private int filesRated;
    private int filesRatedBefore;

    JobReport() {}

    void setRequest(JobRequest next) {
        request = next;
    }

    public JobRequest request() {
        return request;
    }

    void addRun(Store store, Run run, long executionId) {
        List<SourceFile> files = store.files().ofRun(run.id());
        files.forEach(file -> pathsRated.add(file.path()));
        filesRated += files.size();
        OutcomeTally added = OutcomeTally.sum(store.outcomes().addedBy(run.id()).values());
        if (!run.kind().revises()) {
            records.addAll(added);
        } else if (run.request().equals(request)) {
            revisedFrom.addAll(store.outcomes().replacedBy(run.id()));
            revisedTo.addAll(added);
            BillingPeriods periods = BillingPeriods.of(store);
            store.runs().periodsChangedBy(run.id()).forEach(period -> periodsToBill.add(periods.firstOpenFrom(period)));
        }
        store.bills().all().values().stream()
                .filter(bill -> bill.executionId() == executionId
                        || (run.kind() == JobRequest.Kind.CLOSE
                                && bill.period().equals(run.request().period())))
                .forEach(bill -> bills.put(bill.period(), bill));
        periodsToBill.removeAll(bills.keySet());
        if (run.kind() == JobRequest.Kind.INVOICE) {
            InvoiceRequest written = InvoiceRequest.of(run.request());
            invoices = written.countInvoices(BillingPeriods.of(store).requireBill(written.period()));
        }
    }

    void addIntake(Intake.Result intake) {
        filesRatedBefore += intake.ratedBefore();
        refusals.addAll(intake.refusals());
    }

    boolean hasRated(Path file) {
        return pathsRated.contains(file);
    }

    /** The outcomes of the records that were read from files. */
    public OutcomeTally records() {
        return records;
    }

    /** The outcomes that the revised records had before. */
    public OutcomeTally revisedFrom() {
        return revisedFrom;
    }

    /** The outcomes that the revised records have now. */
    public OutcomeTally revisedTo() {
        return revisedTo;
    }

    /** The open periods whose drafts a revision has put out of date. */
    public List<YearMonth> periodsToBill() {
        return List.copyOf(periodsToBill);
    }

    /** How many invoices were written. */
    public long invoices() {
        return invoices;
    }

    public int filesRated() {
        return filesRated;
    }

    public int filesRatedBefore() {
        return filesRatedBefore;
    }

    public List<RefusedFile> refusals() {
        return Collections.unmodifiableList(refusals);
    }

    /** The bills that were drafted or closed, earliest first. */
    public List<PeriodBill> bills() {
        return List.copyOf(bills.values());
    }
}
