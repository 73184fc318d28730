package tollbook.job;

/** Is told how a job is getting on. Any thread may call it. */
public interface ProgressListener {
    void jobStarted(long jobId);

    /** A phase begins with some of its work already done, in whatever units it counts. */
    void beginPhase(String phase, long total, long done);

    /** The current phase has done more of its work, and in it read so many records. */
    void advance(long units, long records);

    void endPhase();

    /** Something that the operator should know, such as that an earlier job is being carried on. */
    void inform(String message);

    /** Something doubtful. The same words may come many times, and need be shown only once. */
    void warn(String message);
}
