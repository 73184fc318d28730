package tollbook.store;

/** What lets a partition's work be committed. */
public interface CommitFence {
    /** For the job's own process, whose lock on the data folder is proof enough. */
    CommitFence NONE = new CommitFence() {
        @Override
        public String token() {
            return "";
        }

        @Override
        public void hold() {}
    };

    /** Goes into the name of each file that is written behind this fence, so that no two holders share a name. */
    String token();

    /**
     * Keeps the partition from changing hands until the current transaction ends. Call it before the transaction's
     * first change. It throws if the partition has changed hands already.
     */
    void hold();
}
