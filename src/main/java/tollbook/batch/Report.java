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
import tollbook.store.Run;
import tollbook.store.SourceFile;
import tollbook.store.Store;

/** What a command has done, over all the jobs that it took. For one thread. */
public final class Report {
    private final Order order;
    private final Tally records = new Tally();
    private final Tally revisedFrom = new Tally();
    private final Tally revisedTo = new Tally();
    private final List<Refusal> refusals = new ArrayList<>();
    private final Map<YearMonth, Draft> drafts = new TreeMap<>();
    private final SortedSet<YearMonth> periodsChanged = new TreeSet<>();
    private final Set<Path> pathsRated = new HashSet<>();
    private int filesRated;
    private int filesRatedBefore;

    Report(Order order) {
        this.order = order;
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
            periodsChanged.addAll(store.runs().periodsChangedBy(run.id()));
        }
        store.drafts().writtenBy(executionId).forEach(draft -> drafts.put(draft.period(), draft));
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

    /** The periods whose usage was revised. */
    public List<YearMonth> periodsChanged() {
        return List.copyOf(periodsChanged);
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
