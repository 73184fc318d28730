package tollbook.batch;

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
import tollbook.call.Tally;
import tollbook.intake.Intake;
import tollbook.intake.Refusal;
import tollbook.store.Draft;
import tollbook.store.Order;
import tollbook.store.Periods;
import tollbook.store.Run;
import tollbook.store.SourceFile;
import tollbook.store.Store;

/** What a command has done, over all the jobs that it took. For one thread. */
public final class Report {

    private final Tally records = new Tally();
    private final Tally revisedFrom = new Tally();
    private final Tally revisedTo = new Tally();
    private final List<Refusal> refusals = new ArrayList<>();
    private final Map<YearMonth, Draft> drafts = new TreeMap<>();
    private final SortedSet<YearMonth> periodsToBill = new TreeSet<>();
    private final Set<Path> pathsRated = new HashSet<>();
    private Order order = Order.of(Order.Kind.RUN, null);
    private long invoices;
    private int filesRated;
    private int filesRatedBefore;

    Report() {}

    void begin(Order next) {
        order = next;
    }

    public Order order() {
        return order;
    }

    void addRun(Store store, Run run, long executionId) {
        List<SourceFile> files = store.files().ofRun(run.id());
        files.forEach(file -> pathsRated.add(file.path()));
        filesRated += files.size();
        Tally added = Tally.sum(store.outcomes().addedBy(run.id()).values());
        if (!run.kind().revises()) {
            records.addAll(added);
        } else if (run.order().equals(order)) {
            revisedFrom.addAll(store.outcomes().replacedBy(run.id()));
            revisedTo.addAll(added);
            Periods periods = Periods.of(store);
            store.runs().periodsChangedBy(run.id()).forEach(period -> periodsToBill.add(periods.openFrom(period)));
        }
        store.drafts().all().values().stream()
                .filter(draft -> draft.executionId() == executionId
                        || (run.kind() == Order.Kind.CLOSE
                                && draft.period().equals(run.order().period())))
                .forEach(draft -> drafts.put(draft.period(), draft));
        periodsToBill.removeAll(drafts.keySet());
        if (run.kind() == Order.Kind.INVOICE) {
            InvoiceOrder written = InvoiceOrder.of(run.order());
            invoices = written.count(Periods.of(store).billed(written.period()));
        }
    }

    void addIntake(Intake.Sorted sorted) {
        filesRatedBefore += sorted.ratedBefore();
        refusals.addAll(sorted.refusals());
    }

    boolean hasRated(Path file) {
        return pathsRated.contains(file);
    }

    /** What became of the records that were read from files. */
    public Tally records() {
        return records;
    }

    /** What the stored records that were changed had come to before. */
    public Tally revisedFrom() {
        return revisedFrom;
    }

    public Tally revisedTo() {
        return revisedTo;
    }

    /** The open periods whose drafts a revision has put out of date. */
    public List<YearMonth> periodsToBill() {
        return List.copyOf(periodsToBill);
    }

    public long invoices() {
        return invoices;
    }

    public int filesRated() {
        return filesRated;
    }

    public int filesRatedBefore() {
        return filesRatedBefore;
    }

    public List<Refusal> refusals() {
        return Collections.unmodifiableList(refusals);
    }

    public List<Draft> drafts() {
        return List.copyOf(drafts.values());
    }
}
