package tollbook.store;

/**
 * One piece of work that was asked for, such as rating some files. A run that is restarted has several job executions.
 *
 * @param callsStored whether the run's calls count towards bills; they all start to count in one commit, once their
 *     duplicates have been found
 * @param ended whether the run has been completed or abandoned
 */
public record Run(
        long id, JobRequest request, String configDigest, String dictionaryDigest, boolean callsStored, boolean ended) {
    public JobRequest.Kind kind() {
        return request.kind();
    }
}
