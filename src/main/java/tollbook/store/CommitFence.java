package tollbook.store;

/**
 * Lets only the current holder of a partition commit its work. A worker that stalls loses its partition to another
 * worker, and the fence stops the first worker from committing when it wakes.
 */
public interface CommitFence {
    /** The fence of the job's own process, which needs no check because it holds the data folder's lock. */
    CommitFence NONE = new CommitFence() {
        @Override
        public String token() {
            return "";
        }

        @Override
        public void lockClaimOrThrow() {}
    };

    /**
     * A token that goes into the name of each file that the holder writes, so that two holders never write the same
     * file.
     */
    String token();

    /**
     * Keeps the partition with this holder until the current transaction ends. Call it before the transaction's first
     * change.
     *
     * @throws PartitionClaims.ClaimLostException if the partition has already been lost
     */
    void lockClaimOrThrow();
}
