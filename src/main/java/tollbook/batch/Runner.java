package tollbook.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tollbook.call.Status;
import tollbook.config.Settings;
import tollbook.intake.Input;
import tollbook.intake.Intake;
import tollbook.intake.Lanes;
import tollbook.ledger.LedgerFile;
import tollbook.store.FilePart;
import tollbook.store.Run;
import tollbook.store.SourceFile;
import tollbook.store.Store;
import tollbook.support.FileBytes;
import tollbook.support.Labels;

/**
 * Carries out a command. Unfinished rating comes first, so that at most one run ever has calls that do not yet count.
 * It is carried on where that is safe, and otherwise begun again, so no failure needs repair by hand.
 */
public final class Runner {
    private final Launcher launcher;
    private final JobContext context;
    private final Store store;
    private final Settings settings;
    private Report report = new Report(Run.Kind.RUN);

    public Runner(Launcher launcher, Store store, Rules rules, Tuning tuning, Watcher watcher, StopSwitch stop) {
        this.launcher = launcher;
        this.store = store;
        context = new JobContext(store, rules, tuning, watcher, stop);
        settings = rules.configuration().settings();
    }

    public Report run(Request request) {
        launcher.recover();
        return carryOut(request);
    }

    /** Does again what the run of an execution was asked to do. */
    public Report restart(long executionId) {
        launcher.recover();
        Run run = launcher.unfinishedRunOf(executionId);
        return carryOut(new Request(run.kind(), run.period(), List.of()));
    }

    private Report carryOut(Request request) {
        report = new Report(request.kind());
        SortedMap<Path, Input> inputs = new TreeMap<>();
        request.inputs().forEach(input -> inputs.put(input.path(), input));
        boolean done = false;
        for (Run run : store.runs().unfinished()) {
            if (run.stored()) {
                continue;
            }
            if (request.kind() == Run.Kind.BILL) {
                context.watcher()
                        .warn(nameOf(run)
                                + " has not finished rating, so its calls are not on this bill. Restart it first.");
            } else {
                done = finishRating(run, inputs) && request.isSameCommandAs(run);
            }
        }
        inputs.keySet().removeIf(report::hasRated);
        List<SourceFile> files = sort(inputs.values());
        for (Run run : store.runs().unfinished()) {
            if (run.stored() && request.isSameCommandAs(run)) {
                done |= finishBilling(run, files.isEmpty() && !done);
            }
        }
        if (!files.isEmpty() || (request.kind().bills() && !done)) {
            complete(begin(request, files));
        }
        return report;
    }

    /** Returns whether the run was completed. If it had to be abandoned, its files join the inputs. */
    private boolean finishRating(Run run, Map<Path, Input> inputs) {
        List<SourceFile> files = store.files().ofRun(run.id());
        List<Input> again = files.stream()
                .map(file -> inputs.getOrDefault(file.path(), new Input(file.path(), file.zoneOption())))
                .toList();
        String obstacle =
                context.rules().began(run) ? changeIn(files, again) : "the configuration or the program has changed";
        if (obstacle == null) {
            carryOn(run);
            return true;
        }
        context.watcher()
                .tell(nameOf(run) + " cannot be carried on, as " + obstacle
                        + ". Its files will be rated from the start.");
        launcher.abandon(run, "It was begun again, as " + obstacle + ".");
        again.forEach(input -> inputs.put(input.path(), input));
        return false;
    }

    private @Nullable String changeIn(List<SourceFile> files, List<Input> inputs) {
        for (int i = 0; i < files.size(); i++) {
            SourceFile file = files.get(i);
            if (!Intake.isUnchanged(file)) {
                return file.path() + (Files.exists(file.path()) ? " has changed" : " is gone");
            }
            if (!inputs.get(i).zone(settings).equals(file.zone())) {
                return "the zone of " + file.path() + " has changed";
            }
        }
        return null;
    }

    /** Takes a run whose calls are stored. Returns whether it was completed, and not left to a newer job. */
    private boolean finishBilling(Run run, boolean stillNeeded) {
        if (stillNeeded && context.rules().began(run)) {
            carryOn(run);
            return true;
        }
        launcher.abandon(run, "A later job took its place.");
        return false;
    }

    private void carryOn(Run run) {
        context.watcher().tell(nameOf(run) + " did not finish. Carrying on from its last commit.");
        complete(run);
    }

    private List<SourceFile> sort(Collection<Input> inputs) {
        Intake.Sorted sorted = Intake.sort(inputs, store, settings);
        report.addIntake(sorted);
        sorted.refusals().forEach(refusal -> context.watcher().warn(refusal.toString()));
        sorted.empty().forEach(file -> context.watcher().warn(file + " is empty, and was passed over."));
        return sorted.accepted();
    }

    private Run begin(Request request, List<SourceFile> files) {
        Rules rules = context.rules();
        LedgerFile ledger = rules.ledgerFile();
        Run run = new Run(
                store.runs().nextId(),
                request.kind(),
                request.period(),
                rules.configuration().digest(),
                ledger.digest(),
                files.isEmpty(),
                false);
        Path ledgerPath = store.folder().ledger(ledger.digest());
        if (!files.isEmpty() && !Files.exists(ledgerPath)) {
            FileBytes.createFolderOf(ledgerPath);
            ledger.write(ledgerPath);
        }
        List<FilePart> parts = Lanes.plan(
                files, context.tuning().ratingWorkers(), context.tuning().blockRecords());
        store.commitDurably(() -> {
            store.runs().add(run);
            store.files().add(run.id(), files, parts);
        });
        return run;
    }

    private void complete(Run run) {
        report.addRun(store, run, launcher.complete(context, run));
        store.files().outcomesOfRun(run.id()).values().forEach(tally -> {
            for (Status status : Status.values()) {
                launcher.meters()
                        .counter("tollbook.records", "status", Labels.of(status))
                        .increment((double) tally.of(status));
            }
        });
    }

    private String nameOf(Run run) {
        return store.jobs().lastOfRun(run.id()).map(last -> "Job " + last.id()).orElse("An earlier job");
    }
}
