package tollbook.job;

import java.util.ArrayList;
import java.util.List;
import org.springframework.batch.core.job.Job;
import org.springframework.batch.core.listener.JobExecutionListener;
import org.springframework.batch.core.step.Step;
import tollbook.cdr.format.FormatRegistry;
import tollbook.common.Labels;
import tollbook.common.ProgressCounter;
import tollbook.common.ProgressListener;
import tollbook.job.assemble.AssembleStep;
import tollbook.job.bill.BillStep;
import tollbook.job.duplicates.CompareStep;
import tollbook.job.duplicates.DuplicateSearch;
import tollbook.job.duplicates.DuplicatesStep;
import tollbook.job.invoice.InvoiceStep;
import tollbook.job.rate.RateStep;
import tollbook.job.revise.ReviseStep;
import tollbook.job.support.BatchBuilders;
import tollbook.job.support.JobTuning;
import tollbook.job.support.StopSignal;
import tollbook.operations.Auditor;
import tollbook.operations.assembly.Assembler;
import tollbook.operations.books.RevisionEntries;
import tollbook.operations.monthend.MonthEnd;
import tollbook.rating.CompiledConfiguration;
import tollbook.store.JobRequest;
import tollbook.store.Run;
import tollbook.store.SourceFile;
import tollbook.store.Store;

/**
 * The jobs and their steps. Each job is named after its command.
 *
 * <pre>
 * run                          rate, duplicates, bill
 * rate                         rate, duplicates
 * recycle, write-off, rerate   revise, duplicates
 * bill, close                  bill
 * invoice                      invoice
 * </pre>
 *
 * A {@code refresh}, which has the steps of a rerate, comes before any job that bills, if an edit affects stored calls.
 * A {@code run} with no new files only bills. With remote workers, {@code compare} comes before {@code duplicates}.
 * If calls may take several records, {@code assemble} comes after it.
 */
public final class Jobs {
    private final BatchBuilders builders;
    private final Store store;
    private final RateStep rate;
    private final ReviseStep revise;
    private final CompareStep compare;
    private final DuplicatesStep duplicates;
    private final AssembleStep assemble;
    private final FormatRegistry formats;
    private final BillStep bill;
    private final InvoiceStep invoice;

    public Jobs(
            BatchBuilders builders,
            Store store,
            CompiledConfiguration compiled,
            JobTuning tuning,
            Auditor auditor,
            ProgressListener listener,
            StopSignal stop) {
        this.builders = builders;
        this.store = store;
        ProgressCounter progress = stop.stoppableProgress(listener);
        DuplicateSearch search = new DuplicateSearch(store, tuning.threads(), progress);
        rate = new RateStep(builders, store, compiled, tuning, listener);
        revise = new ReviseStep(builders, store, compiled, tuning, listener);
        compare = new CompareStep(builders, store, search, listener);
        duplicates = new DuplicatesStep(
                builders, store, search, auditor, new RevisionEntries(store, compiled.configuration()), listener);
        assemble =
                new AssembleStep(builders, store, new Assembler(store, compiled, tuning.threads()), listener, progress);
        formats = compiled.configuration().formats();
        bill = new BillStep(builders, new MonthEnd(store, compiled, tuning.threads(), auditor, listener, progress));
        invoice = new InvoiceStep(builders, store, compiled.configuration(), tuning.threads(), listener);
    }

    Job build(Run run, JobExecutionListener listener) {
        List<Step> steps = new ArrayList<>();
        boolean hasFiles = !store.files().ofRun(run.id()).isEmpty();
        if (hasFiles || run.kind().revises()) {
            steps.add(hasFiles ? rate.build(run) : revise.build(run));
            if (builders.hasRemoteWorkers()) {
                steps.add(compare.build(run));
            }
            steps.add(duplicates.build(run));
            if (mayHaveParts(run)) {
                steps.add(assemble.build(run));
            }
        }
        if (run.kind().bills()) {
            steps.add(bill.build(run));
        }
        if (run.kind() == JobRequest.Kind.INVOICE) {
            steps.add(invoice.build(run));
        }
        return builders.job(Labels.of(run.kind()), listener, steps);
    }

    private boolean mayHaveParts(Run run) {
        // A recycle may read a record as a part for the first time.
        List<SourceFile> files =
                run.kind().revises() ? store.files().current() : store.files().ofRun(run.id());
        return store.assemblyQueue().hasAnyParts()
                || files.stream()
                        .map(file -> file.layout().format())
                        .anyMatch(name -> formats.has(name) && formats.get(name).hasParts());
    }
}
