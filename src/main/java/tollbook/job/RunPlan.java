package tollbook.job;

import java.util.List;
import tollbook.store.JobRequest;
import tollbook.store.Run;

/** What to resume, abandon or start, in order. {@link RunPlanner} makes plans, and {@link JobRunner} executes them. */
record RunPlan(List<Action> actions) {
    /** One thing to do. */
    sealed interface Action {}

    /** Restart the run's job from its last commit. */
    record Resume(Run run) implements Action {}

    /** Abandon a run that has not finished rating and cannot be resumed. Its files are then rated from the start. */
    record AbandonRating(Run run, String obstacle) implements Action {}

    /** Abandon a run that has only billing or invoices left to do, because a newer job does that work. */
    record AbandonSuperseded(Run run) implements Action {}

    /** Leave a run that has not finished rating, and warn that its calls are not on the bill. */
    record WarnNotBilled(Run run) implements Action {}

    /** Bill calls that an edit affects as they were rated, and warn of that, since only one run may be rating. */
    record WarnNotRefreshed() implements Action {}

    /** Start a run on the new files. */
    record StartWithFiles(JobRequest request) implements Action {}

    /** Start a run that reads no files. */
    record Start(JobRequest request) implements Action {}

    /** Whether the plan resumes a run of this very request, which then need not be started again. */
    boolean resumes(JobRequest request) {
        return actions.stream()
                .anyMatch(action ->
                        action instanceof Resume resume && resume.run.request().equals(request));
    }
}
