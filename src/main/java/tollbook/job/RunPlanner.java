package tollbook.job;

import java.util.ArrayList;
import java.util.List;
import tollbook.store.JobRequest;

/**
 * Decides what a command resumes, abandons or starts, so that no failure needs repair by hand. It does no I/O.
 *
 * <p>Planning has two phases. First resume or abandon any half-rated run, so that there is never more than one. Then
 * see which of the command's files are still new, and plan the request itself.
 *
 * <p>Whether a run can be resumed at all is an input here. {@link ResumeCheck} finds that out.
 */
final class RunPlanner {
    private RunPlanner() {}

    /** Plans what to do about a run that has not finished rating, whichever command started that run. */
    static RunPlan planUnfinishedRating(JobRequest request, List<UnfinishedRun> unfinished) {
        List<RunPlan.Action> actions = new ArrayList<>();
        for (UnfinishedRun earlier : unfinished) {
            if (earlier.run().callsStored()) {
                continue;
            }
            boolean isOwnRefresh = request.kind().bills() && earlier.run().kind() == JobRequest.Kind.REFRESH;
            if (request.kind().readsFiles() || request.kind().revises() || isOwnRefresh) {
                String obstacle = earlier.obstacle();
                actions.add(
                        obstacle == null
                                ? new RunPlan.Resume(earlier.run())
                                : new RunPlan.AbandonRating(earlier.run(), obstacle));
            } else if (request.kind() == JobRequest.Kind.BILL) {
                actions.add(new RunPlan.WarnNotBilled(earlier.run()));
            }
        }
        return new RunPlan(actions);
    }

    /**
     * Plans the refresh that comes before a bill.
     *
     * @param isNeeded whether any stored calls are affected by an edit of the configuration
     */
    static RunPlan planRefresh(List<UnfinishedRun> unfinished, boolean isNeeded) {
        if (unfinished.stream().anyMatch(earlier -> !earlier.run().callsStored())) {
            return new RunPlan(isNeeded ? List.of(new RunPlan.WarnNotRefreshed()) : List.of());
        }
        List<RunPlan.Action> actions = new ArrayList<>();
        unfinished.stream()
                .map(UnfinishedRun::run)
                .filter(run -> run.kind() == JobRequest.Kind.REFRESH)
                .forEach(run -> actions.add(new RunPlan.AbandonSuperseded(run)));
        if (isNeeded) {
            actions.add(new RunPlan.Start(JobRequest.of(JobRequest.Kind.REFRESH, null)));
        }
        return new RunPlan(actions);
    }

    /**
     * Plans the work that the request itself asks for.
     *
     * @param hasNewFiles whether there are files to rate: the command's own, or those of an abandoned run
     * @param alreadyResumed whether the first plan resumed a run of this very request
     */
    static RunPlan planRequest(
            JobRequest request, List<UnfinishedRun> unfinished, boolean hasNewFiles, boolean alreadyResumed) {
        List<RunPlan.Action> actions = new ArrayList<>();
        boolean fulfilled = alreadyResumed;

        // The same request may have stored its calls before, and failed while billing.
        for (UnfinishedRun earlier : unfinished) {
            if (earlier.run().callsStored() && earlier.run().request().equals(request)) {
                boolean resume = !fulfilled && !hasNewFiles && earlier.obstacle() == null;
                actions.add(resume ? new RunPlan.Resume(earlier.run()) : new RunPlan.AbandonSuperseded(earlier.run()));
                fulfilled |= resume;
            }
        }

        if (hasNewFiles && request.kind().readsFiles()) {
            actions.add(new RunPlan.StartWithFiles(request));
            fulfilled = true;
        } else if (hasNewFiles) {
            // A command such as 'rerate' has abandoned a run, and first rates that run's files.
            actions.add(new RunPlan.StartWithFiles(JobRequest.of(JobRequest.Kind.RATE, null)));
        }

        // 'rate' with no new files has nothing to do, but 'run' with none still bills.
        if (!fulfilled && request.kind() != JobRequest.Kind.RATE) {
            actions.add(new RunPlan.Start(request));
        }
        return new RunPlan(actions);
    }
}
