package tollbook.job;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.OutcomeTally;
import tollbook.cdr.call.RecordStatus;
import tollbook.common.Labels;
import tollbook.common.ProgressCounter;
import tollbook.common.ProgressListener;
import tollbook.config.Configuration;
import tollbook.job.support.JobTuning;
import tollbook.operations.Auditor;
import tollbook.operations.assembly.Assembler;
import tollbook.operations.assembly.AssemblyWarnings;
import tollbook.operations.books.Books;
import tollbook.operations.books.Refresh;
import tollbook.operations.intake.InputFile;
import tollbook.operations.intake.Intake;
import tollbook.operations.intake.RewrittenFiles;
import tollbook.operations.intake.SkippedShareJumps;
import tollbook.operations.monthend.PeriodPreconditions;
import tollbook.operations.report.CostWarnings;
import tollbook.rating.CompiledConfiguration;
import tollbook.store.JobRequest;
import tollbook.store.Run;
import tollbook.store.Store;

/** Serves one command, which may take several jobs. It executes the plans of {@link RunPlanner}, and reports the result. */
public final class JobRunner {
    private final Store store;
    private final Configuration configuration;
    private final RunLauncher launcher;
    private final RunRecovery recovery;
    private final Auditor auditor;
    private final ProgressListener listener;
    private final ResumeCheck resumeCheck;
    private final RunCreator creator;
    private final Assembler assembler;
    private final JobReport report = new JobReport();

    public JobRunner(
            Store store,
            CompiledConfiguration compiled,
            JobTuning tuning,
            RunLauncher launcher,
            RunRecovery recovery,
            Auditor auditor,
            ProgressListener listener) {
        this.store = store;
        this.launcher = launcher;
        this.recovery = recovery;
        this.auditor = auditor;
        this.listener = listener;
        configuration = compiled.configuration();
        resumeCheck = new ResumeCheck(store, compiled);
        creator = new RunCreator(store, compiled, tuning);
        assembler = new Assembler(store, compiled, tuning.threads());
    }

    public Store store() {
        return store;
    }

    public JobReport run(JobRequest request) {
        return run(request, List.of());
    }

    public JobReport run(JobRequest request, List<InputFile> files) {
        recovery.cleanUpAfterCrash();
        return serve(request, files);
    }

    /** Like {@link #run}, but first recycles the suspense if the configuration has changed since it was last tried. */
    public JobReport recycleAndRun(JobRequest request, List<InputFile> files) {
        recovery.cleanUpAfterCrash();
        if (!store.runs().isRecycledUnder(configuration.digest())
                && OutcomeTally.sum(store.outcomes().current().values()).count(RecordStatus.SUSPENDED) > 0) {
            serve(JobRequest.of(JobRequest.Kind.RECYCLE, null), List.of());
        }
        return serve(request, files);
    }

    /** Repeats the request of a job execution that did not finish. */
    public JobReport restart(long executionId) {
        recovery.cleanUpAfterCrash();
        JobRequest request = recovery.requireUnfinishedRun(executionId).request();
        auditor.record("restart", "job " + executionId);
        return serve(request, List.of());
    }

    private JobReport serve(JobRequest request, List<InputFile> files) {
        report.setRequest(request);
        new PeriodPreconditions(store, configuration, listener).check(request);
        finishAssembly();
        SortedMap<Path, InputFile> inputs = new TreeMap<>();
        files.forEach(file -> inputs.put(file.path(), file));

        RunPlan first = RunPlanner.planUnfinishedRating(request, resumeCheck.findUnfinishedRuns(inputs));
        execute(first, inputs, Intake.Result.EMPTY);

        Books books = Books.of(store, configuration);
        if (PeriodPreconditions.writesBill(request, books.periods())) {
            boolean isNeeded = !Refresh.staleSegments(store, books).isEmpty();
            execute(
                    RunPlanner.planRefresh(resumeCheck.findUnfinishedRuns(inputs), isNeeded),
                    inputs,
                    Intake.Result.EMPTY);
        }

        inputs.keySet().removeIf(report::hasRated);
        Intake.Result intake = examine(inputs.values());
        boolean hasNewFiles = !intake.accepted().isEmpty();
        RunPlan second = RunPlanner.planRequest(
                request, resumeCheck.findUnfinishedRuns(inputs), hasNewFiles, first.resumes(request));
        execute(second, inputs, intake);
        if (request.kind().readsFiles() && report.filesRated() == 0) {
            AssemblyWarnings.ofWaitingParts(store.outcomes().count(Outcome.AWAITING_PART))
                    .ifPresent(listener::warn);
        }
        return report;
    }

    /** A job may have died between storing its records and joining them. Nothing may be billed or revised before that. */
    private void finishAssembly() {
        if (!store.assemblyQueue().isEmpty()) {
            long runId = store.runs().unfinished().stream()
                    .filter(Run::callsStored)
                    .mapToLong(Run::id)
                    .max()
                    .orElse(0);
            AssemblyWarnings.ofWrittenOffCalls(assembler.assembleAll(runId, ProgressCounter.NONE))
                    .ifPresent(listener::warn);
        }
    }

    /** @param inputs the files that are still to be examined; the files of an abandoned run are added to them */
    private void execute(RunPlan plan, Map<Path, InputFile> inputs, Intake.Result intake) {
        for (RunPlan.Action action : plan.actions()) {
            if (action instanceof RunPlan.Resume resume) {
                listener.inform(jobNameOf(resume.run()) + " did not finish. Carrying on from its last commit.");
                launch(resume.run());
            } else if (action instanceof RunPlan.AbandonRating abandon) {
                abandonRating(abandon.run(), abandon.obstacle()).forEach(file -> inputs.putIfAbsent(file.path(), file));
            } else if (action instanceof RunPlan.AbandonSuperseded abandon) {
                recovery.abandon(abandon.run(), "A later job took its place.");
            } else if (action instanceof RunPlan.WarnNotBilled warn) {
                listener.warn(jobNameOf(warn.run())
                        + " has not finished rating, so its calls are not on this bill. Restart it first.");
            } else if (action instanceof RunPlan.WarnNotRefreshed) {
                listener.warn(
                        "Until that job ends, calls that were rated before the configuration changed keep their old results.");
            } else if (action instanceof RunPlan.StartWithFiles start) {
                launch(creator.create(start.request(), intake));
                intake.fullyAcceptedArchives().forEach(store.files()::markRated);
            } else {
                launch(creator.create(((RunPlan.Start) action).request(), Intake.Result.EMPTY));
            }
        }
    }

    /** Returns the run's files, which must be rated from the start. */
    private List<InputFile> abandonRating(Run run, String obstacle) {
        List<InputFile> files = store.files().ofRun(run.id()).stream()
                .map(file -> new InputFile(file.path(), file.options()))
                .toList();
        listener.inform(jobNameOf(run) + " cannot be carried on, as " + obstacle
                + (files.isEmpty() ? ". None of its changes count." : ". Its files will be rated from the start."));
        recovery.abandon(run, (files.isEmpty() ? "It was given up, as " : "It was begun again, as ") + obstacle + ".");
        return files;
    }

    private Intake.Result examine(Collection<InputFile> inputs) {
        Intake.Result intake = inputs.isEmpty() ? Intake.Result.EMPTY : Intake.examine(inputs, store, configuration);
        report.addIntake(intake);
        intake.refusals().forEach(refusal -> listener.warn(refusal.toString()));
        intake.warnings().forEach(listener::warn);
        return intake;
    }

    private void launch(Run run) {
        long executionId = launcher.runToCompletion(run);
        report.addRun(store, run, executionId);
        RewrittenFiles.warningsFor(store, run.id()).forEach(listener::warn);
        SkippedShareJumps.warningsFor(store, configuration, run.id()).forEach(listener::warn);
        CostWarnings.ofRun(store, configuration, run.id()).ifPresent(listener::warn);
        if (run.kind() == JobRequest.Kind.REFRESH) {
            describeRefresh(
                    store.outcomes().replacedBy(run.id()),
                    OutcomeTally.sum(store.outcomes().addedBy(run.id()).values()));
        }
    }

    private void describeRefresh(OutcomeTally before, OutcomeTally after) {
        if (before.total() > 0) {
            listener.inform("The configuration has changed, so the stored calls were rated again: "
                    + Labels.count(before.total(), "record") + " changed.");
        }
        long lost = before.count(RecordStatus.RATED) - after.count(RecordStatus.RATED);
        if (lost > 0) {
            listener.warn(Labels.count(lost, "rated call")
                    + " can no longer be billed, as happens when a row is removed. To end a service,"
                    + " fill in its end date and keep its row. For the causes: tollbook suspense list");
        }
    }

    private String jobNameOf(Run run) {
        return store.jobs().lastOfRun(run.id()).map(last -> "Job " + last.id()).orElse("An earlier job");
    }
}
