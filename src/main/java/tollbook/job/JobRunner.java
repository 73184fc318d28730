package tollbook.job;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.OutcomeTally;
import tollbook.cdr.call.RecordStatus;
import tollbook.common.DurableFiles;
import tollbook.common.Labels;
import tollbook.config.CdrSource;
import tollbook.config.Configuration;
import tollbook.config.ReadOptions;
import tollbook.operations.intake.InputFile;
import tollbook.operations.intake.Intake;
import tollbook.operations.intake.PartitionPlanner;
import tollbook.rating.result.RatingDictionaryFile;
import tollbook.store.FilePart;
import tollbook.store.JobRequest;
import tollbook.store.Run;
import tollbook.store.SourceFile;
import tollbook.store.Store;

/**
 * Carries out a command. Unfinished rating comes first, so that at most one run ever has calls that do not yet count.
 * It is carried on where that is safe, and otherwise begun again, so no failure needs repair by hand.
 */
public final class JobRunner {
    private final Launcher launcher;
    private final JobContext context;
    private final Store store;
    private final Configuration configuration;
    private final JobReport report = new JobReport();

    public JobRunner(Launcher launcher, JobContext context) {
        this.launcher = launcher;
        this.context = context;
        store = context.store();
        configuration = context.rules().configuration();
    }

    public JobReport run(JobRequest request) {
        return run(request, List.of());
    }

    public JobReport run(JobRequest request, List<InputFile> inputs) {
        launcher.recover();
        return carryOut(new Request(request, inputs));
    }

    /** Tries the suspense again first, if the configuration has changed since that was last done. */
    public JobReport recycleAndRun(JobRequest request, List<InputFile> inputs) {
        launcher.recover();
        if (!store.runs().isRecycledUnder(configuration.digest())
                && OutcomeTally.sum(store.outcomes().current().values()).count(RecordStatus.SUSPENDED) > 0) {
            carryOut(Request.of(JobRequest.of(JobRequest.Kind.RECYCLE, null)));
        }
        return carryOut(new Request(request, inputs));
    }

    public Store store() {
        return store;
    }

    /** Does again what the run of an execution was asked to do. */
    public JobReport restart(long executionId) {
        launcher.recover();
        JobRequest order = launcher.unfinishedRunOf(executionId).request();
        context.audit("restart", "job " + executionId);
        return carryOut(Request.of(order));
    }

    private JobReport carryOut(Request request) {
        JobRequest order = request.order();
        report.begin(order);
        Preconditions.check(order, store, context.watcher());
        SortedMap<Path, InputFile> inputs = new TreeMap<>();
        request.inputs().forEach(input -> inputs.put(input.path(), input));
        boolean done = false;
        for (Run run : store.runs().unfinished()) {
            if (!run.stored() && (order.kind().readsFiles() || order.kind().revises())) {
                done = finishRating(run, inputs) && run.request().equals(order);
            } else if (!run.stored() && order.kind() == JobRequest.Kind.BILL) {
                context.watcher()
                        .warn(nameOf(run)
                                + " has not finished rating, so its calls are not on this bill. Restart it first.");
            }
        }
        inputs.keySet().removeIf(report::hasRated);
        Intake.Result files = sort(inputs.values());
        boolean hasFiles = !files.accepted().isEmpty();
        for (Run run : store.runs().unfinished()) {
            if (run.stored() && run.request().equals(order)) {
                done |= finishStored(run, !hasFiles && !done);
            }
        }
        if (hasFiles) {
            complete(begin(order.kind().readsFiles() ? order : JobRequest.of(JobRequest.Kind.RATE, null), files));
            files.stampsOfWholeArchives().forEach(store.files()::markRated);
        }
        if (!done
                && order.kind() != JobRequest.Kind.RATE
                && !(hasFiles && order.kind().readsFiles())) {
            complete(begin(order, Intake.Result.EMPTY));
        }
        return report;
    }

    /** Returns whether the run was completed. If it had to be abandoned, its files join the inputs. */
    private boolean finishRating(Run run, Map<Path, InputFile> inputs) {
        List<SourceFile> files = store.files().ofRun(run.id());
        List<InputFile> again = files.stream()
                .map(file -> inputs.getOrDefault(file.path(), new InputFile(file.path(), file.options())))
                .toList();
        String obstacle = context.began(run) ? changeIn(files, again) : "the configuration or the program has changed";
        if (obstacle == null) {
            carryOn(run);
            return true;
        }
        context.watcher()
                .inform(nameOf(run) + " cannot be carried on, as " + obstacle
                        + (files.isEmpty()
                                ? ". None of its changes count."
                                : ". Its files will be rated from the start."));
        launcher.abandon(run, (files.isEmpty() ? "It was given up, as " : "It was begun again, as ") + obstacle + ".");
        again.forEach(input -> inputs.put(input.path(), input));
        return false;
    }

    private @Nullable String changeIn(List<SourceFile> files, List<InputFile> inputs) {
        for (int i = 0; i < files.size(); i++) {
            SourceFile file = files.get(i);
            if (!Intake.isUnchanged(file, store.folder())) {
                return file.path() + (Files.exists(file.path()) ? " has changed" : " is gone");
            }
            CdrSource source = file.source(configuration.settings());
            ReadOptions options = inputs.get(i).options();
            if (!options.reading(configuration, source, file.layout()).zone().equals(file.zone())) {
                return "the zone of " + file.name() + " has changed";
            }
            if (!file.layout()
                    .format()
                    .equals(Objects.requireNonNullElse(
                            options.formatNameFor(source), file.layout().format()))) {
                return "the format of " + file.name() + " has changed";
            }
        }
        return null;
    }

    /** Takes a run whose calls are stored. Returns whether it was completed, and not left to a newer job. */
    private boolean finishStored(Run run, boolean stillNeeded) {
        if (stillNeeded && context.began(run)) {
            carryOn(run);
            return true;
        }
        launcher.abandon(run, "A later job took its place.");
        return false;
    }

    private void carryOn(Run run) {
        context.watcher().inform(nameOf(run) + " did not finish. Carrying on from its last commit.");
        complete(run);
    }

    private Intake.Result sort(Collection<InputFile> inputs) {
        Intake.Result sorted = inputs.isEmpty() ? Intake.Result.EMPTY : Intake.examine(inputs, store, configuration);
        report.addIntake(sorted);
        sorted.refusals().forEach(refusal -> context.watcher().warn(refusal.toString()));
        sorted.warnings().forEach(context.watcher()::warn);
        return sorted;
    }

    private Run begin(JobRequest order, Intake.Result files) {
        RatingDictionaryFile ledger = context.rules().dictionaryFile();
        boolean storesCalls = order.kind().revises() || !files.accepted().isEmpty();
        Run run = new Run(store.runs().nextId(), order, configuration.digest(), ledger.digest(), !storesCalls, false);
        Path ledgerPath = store.folder().dictionary(ledger.digest());
        if (storesCalls && !Files.exists(ledgerPath)) {
            DurableFiles.createParentFolder(ledgerPath);
            ledger.write(ledgerPath);
        }
        List<FilePart> parts = PartitionPlanner.plan(
                files.accepted(),
                store.folder(),
                context.tuning().ratingWorkers(),
                context.tuning().blockRecords());
        store.commitDurably(() -> {
            store.runs().add(run);
            store.files().add(run.id(), files.accepted(), parts);
            files.replacedLastLines().forEach(line -> store.segments().markReplaced(run.id(), line));
        });
        return run;
    }

    private void complete(Run run) {
        report.addRun(store, run, launcher.complete(context, run));
        OutcomeTally tally = OutcomeTally.sum(store.outcomes().addedBy(run.id()).values());
        for (RecordStatus status : RecordStatus.values()) {
            launcher.meters()
                    .counter("tollbook.records", "status", Labels.of(status))
                    .increment((double) tally.count(status));
        }
    }

    private String nameOf(Run run) {
        return store.jobs().lastOfRun(run.id()).map(last -> "Job " + last.id()).orElse("An earlier job");
    }
}
