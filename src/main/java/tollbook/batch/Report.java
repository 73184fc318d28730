package tollbook.batch;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import tollbook.call.Tally;
import tollbook.intake.Intake;
import tollbook.intake.Refusal;
import tollbook.store.Draft;
import tollbook.store.Run;
import tollbook.store.Store;

/** What a command has done, over all the jobs that it took. For one thread. */
public final class Report {
    private final Run.Kind kind;
    private final Tally records = new Tally();
    private final List<Refusal> refusals = new ArrayList<>();
    private final Map<YearMonth, Draft> drafts = new TreeMap<>();
    private final Set<Path> filesRated = new HashSet<>();
    private int filesRatedBefore;

    Report(Run.Kind kind) {
        this.kind = kind;
    }

    public Run.Kind kind() {
        return kind;
    }

    void addRun(Store store, Run run, long executionId) {
        store.files().ofRun(run.id()).forEach(file -> filesRated.add(file.path()));
        store.files().outcomesOfRun(run.id()).values().forEach(records::addAll);
        store.drafts().writtenBy(executionId).forEach(draft -> drafts.put(draft.period(), draft));
    }

    void addIntake(Intake.Sorted sorted) {
        filesRatedBefore += sorted.ratedBefore();
        refusals.addAll(sorted.refusals());
    }

    boolean hasRated(Path file) {
        return filesRated.contains(file);
    }

    public Tally records() {
        return records;
    }

    public int filesRated() {
        return filesRated.size();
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
