package tollbook.common;

/** Hears the progress, notices and warnings of a job, to show them to the operator. Any thread may call it. */
public interface ProgressListener {
    /** Hears nothing. */
    ProgressListener NONE = new ProgressListener() {
        @Override
        public void jobStarted(long jobId) {}

        @Override
        public void beginPhase(String phase, long total, long done) {}

        @Override
        public void advance(long units, long records) {}

        @Override
        public void endPhase() {}

        @Override
        public void inform(String message) {}

        @Override
        public void warn(String message) {}
    };

    void jobStarted(long jobId);

    /**
     * Begins a phase, such as "Rating". Each phase counts its work in units of its own, such as bytes or invoices.
     *
     * @param done how much of the total was done before a restart
     */
    void beginPhase(String phase, long total, long done);

    /** Adds to the work done in the current phase, and to the records read. */
    void advance(long units, long records);

    void endPhase();

    /** Gives a notice, such as that an earlier job is being resumed. */
    void inform(String message);

    /** Gives a warning. The same message may come many times, and needs to be shown only once. */
    void warn(String message);
}
