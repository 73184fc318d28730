package tollbook.store;

/**
 * One piece of work, however many job executions it takes to finish.
 *
 * @param stored whether its calls count: they do all at once, when their duplicates have been found
 * @param ended whether it has been completed or abandoned
 */
public record Run(
        long id, JobRequest request, String configDigest, String dictionaryDigest, boolean stored, boolean ended) {
    public JobRequest.Kind kind() {
        return request.kind();
    }
}
