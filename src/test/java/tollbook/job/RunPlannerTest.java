package tollbook.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.time.YearMonth;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tollbook.store.JobRequest;
import tollbook.store.Run;

/** What each command does about the runs that an earlier failure left. */
class RunPlannerTest {
    private static final YearMonth NOVEMBER = YearMonth.of(2026, 11);
    private static final JobRequest RUN = JobRequest.of(JobRequest.Kind.RUN, null);
    private static final JobRequest RATE = JobRequest.of(JobRequest.Kind.RATE, null);
    private static final JobRequest RERATE = JobRequest.of(JobRequest.Kind.RERATE, NOVEMBER);
    private static final JobRequest BILL = JobRequest.of(JobRequest.Kind.BILL, NOVEMBER);
    private static final JobRequest BILL_DECEMBER = JobRequest.of(JobRequest.Kind.BILL, YearMonth.of(2026, 12));
    private static final JobRequest CLOSE = JobRequest.of(JobRequest.Kind.CLOSE, NOVEMBER);
    private static final JobRequest INVOICE = JobRequest.of(JobRequest.Kind.INVOICE, NOVEMBER);
    private static final String CHANGED = "a.csv has changed";

    static Stream<Arguments> unfinishedRating() {
        return Stream.of(
                arguments(RUN, List.of(), ""),
                arguments(RUN, List.of(rating(1, RUN, null)), "resume 1"),
                arguments(RUN, List.of(rating(1, RUN, CHANGED)), "abandon 1: a.csv has changed"),
                arguments(RATE, List.of(rating(1, RUN, null)), "resume 1"),
                arguments(RATE, List.of(rating(1, RERATE, null)), "resume 1"),
                arguments(RERATE, List.of(rating(1, RATE, null)), "resume 1"),
                arguments(RERATE, List.of(rating(1, RATE, CHANGED)), "abandon 1: a.csv has changed"),
                arguments(BILL, List.of(rating(1, RUN, null)), "warn of 1"),
                arguments(BILL, List.of(rating(1, RUN, CHANGED)), "warn of 1"),
                // A close is refused before any plan is made, and invoices do not depend on new calls.
                arguments(CLOSE, List.of(rating(1, RUN, null)), ""),
                arguments(INVOICE, List.of(rating(1, RUN, null)), ""),
                arguments(RUN, List.of(stored(1, RUN, null)), ""),
                arguments(RUN, List.of(stored(1, BILL, CHANGED), rating(2, RATE, null)), "resume 2"));
    }

    @ParameterizedTest
    @MethodSource
    void unfinishedRating(JobRequest request, List<UnfinishedRun> unfinished, String expected) {
        assertThat(describe(RunPlanner.planUnfinishedRating(request, unfinished)))
                .isEqualTo(expected);
    }

    static Stream<Arguments> withNewFiles() {
        return Stream.of(
                arguments(RUN, List.of(), false, "start RUN on the files"),
                arguments(RATE, List.of(), false, "start RATE on the files"),
                arguments(RUN, List.of(), true, "start RUN on the files"),
                arguments(RUN, List.of(stored(1, RUN, null)), false, "supersede 1, start RUN on the files"),
                arguments(RUN, List.of(stored(1, BILL, null)), false, "start RUN on the files"),
                // These files are those of a run that the first plan abandoned.
                arguments(RERATE, List.of(), false, "start RATE on the files, start RERATE"));
    }

    @ParameterizedTest
    @MethodSource
    void withNewFiles(JobRequest request, List<UnfinishedRun> unfinished, boolean resumed, String expected) {
        assertThat(describe(RunPlanner.planRequest(request, unfinished, true, resumed)))
                .isEqualTo(expected);
    }

    static Stream<Arguments> withNoNewFiles() {
        return Stream.of(
                arguments(RATE, List.of(), false, ""),
                arguments(RUN, List.of(), false, "start RUN"),
                arguments(RUN, List.of(), true, ""),
                arguments(RERATE, List.of(), true, ""),
                arguments(CLOSE, List.of(), false, "start CLOSE"),
                arguments(RUN, List.of(stored(1, RUN, null)), false, "resume 1"),
                arguments(RUN, List.of(stored(1, RUN, null)), true, "supersede 1"),
                arguments(RUN, List.of(stored(1, RUN, CHANGED)), false, "supersede 1, start RUN"),
                arguments(RATE, List.of(stored(1, RATE, CHANGED)), false, "supersede 1"),
                arguments(INVOICE, List.of(stored(1, INVOICE, null)), false, "resume 1"),
                arguments(BILL, List.of(stored(1, BILL, null), stored(2, BILL, null)), false, "resume 1, supersede 2"),
                arguments(
                        BILL, List.of(stored(1, BILL, CHANGED), stored(2, BILL, null)), false, "supersede 1, resume 2"),
                arguments(BILL, List.of(stored(1, BILL_DECEMBER, null)), false, "start BILL"),
                arguments(CLOSE, List.of(stored(1, BILL, null)), false, "start CLOSE"),
                arguments(BILL, List.of(rating(1, RUN, null)), false, "start BILL"));
    }

    @ParameterizedTest
    @MethodSource
    void withNoNewFiles(JobRequest request, List<UnfinishedRun> unfinished, boolean resumed, String expected) {
        assertThat(describe(RunPlanner.planRequest(request, unfinished, false, resumed)))
                .isEqualTo(expected);
    }

    @Test
    void onlyResumingTheSameRequestFulfilsIt() {
        assertThat(RunPlanner.planUnfinishedRating(RUN, List.of(rating(1, RUN, null)))
                        .resumes(RUN))
                .isTrue();
        assertThat(RunPlanner.planUnfinishedRating(RUN, List.of(rating(1, RATE, null)))
                        .resumes(RUN))
                .isFalse();
        assertThat(RunPlanner.planUnfinishedRating(RUN, List.of(rating(1, RUN, CHANGED)))
                        .resumes(RUN))
                .isFalse();
    }

    /** A run that failed while it was rating. */
    private static UnfinishedRun rating(long id, JobRequest request, String obstacle) {
        return new UnfinishedRun(new Run(id, request, "config", "dictionary", false, false), obstacle);
    }

    /** A run that failed after its calls were stored, or that had none to store. */
    private static UnfinishedRun stored(long id, JobRequest request, String obstacle) {
        return new UnfinishedRun(new Run(id, request, "config", "dictionary", true, false), obstacle);
    }

    private static String describe(RunPlan plan) {
        return plan.actions().stream().map(RunPlannerTest::describe).collect(Collectors.joining(", "));
    }

    private static String describe(RunPlan.Action action) {
        if (action instanceof RunPlan.Resume resume) {
            return "resume " + resume.run().id();
        } else if (action instanceof RunPlan.AbandonRating abandon) {
            return "abandon " + abandon.run().id() + ": " + abandon.obstacle();
        } else if (action instanceof RunPlan.AbandonSuperseded abandon) {
            return "supersede " + abandon.run().id();
        } else if (action instanceof RunPlan.WarnNotBilled warn) {
            return "warn of " + warn.run().id();
        } else if (action instanceof RunPlan.StartWithFiles start) {
            return "start " + start.request().kind() + " on the files";
        }
        return "start " + ((RunPlan.Start) action).request().kind();
    }
}
