package tollbook.operations.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.OutcomeTally;
import tollbook.store.JobHistory;
import tollbook.store.ListedSegment;
import tollbook.store.Run;
import tollbook.store.SourceFile;
import tollbook.store.Store;

/** One job with its steps and the files that it reads. */
public record JobDetail(JobStatus job, List<JobHistory.StepRow> steps, List<FileProgress> files) {
    /**
     * How far the job is with one file.
     *
     * @param outcomes what became of the file's records; null until the run is stored, as duplicates are found last
     */
    public record FileProgress(
            String name,
            int percentDone,
            long recordsRead,
            @Nullable OutcomeTally outcomes) {}

    /** Reads the job with this id, or throws a usage error if there is none. */
    public static JobDetail of(Store store, long jobId) {
        JobStatus job = JobStatus.of(store, jobId);
        return new JobDetail(job, store.jobs().steps(jobId), filesOf(store, job.run()));
    }

    /** Returns a step's status. A step that never ended takes the job's, which tells running from killed. */
    public String statusOf(JobHistory.StepRow step) {
        return step.span().looksRunning() ? job.status() : step.span().status();
    }

    private static List<FileProgress> filesOf(Store store, Run run) {
        Map<Long, OutcomeTally> outcomesByFile = store.outcomes().addedBy(run.id());
        List<FileProgress> files = new ArrayList<>();
        for (SourceFile file : store.files().ofRun(run.id())) {
            long bytesDone = file.start().offset();
            long records = 0;
            for (ListedSegment segment : store.segments().originalsOfFile(file.id())) {
                bytesDone += segment.input().end() - segment.input().start();
                records += segment.records();
            }
            files.add(new FileProgress(
                    file.name(),
                    (int) (bytesDone * 100 / file.identity().size()),
                    records,
                    run.callsStored() ? outcomesByFile.getOrDefault(file.id(), new OutcomeTally()) : null));
        }
        return files;
    }
}
