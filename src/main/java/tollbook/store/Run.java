package tollbook.store;

/**
 * One piece of work, however many job executions it takes to finish.
 *
 * @param stored whether its calls count: they do all at once, when their duplicates have been found
 * @param ended whether it has been completed or abandoned
 */
public record Run(long id, Order order, String configDigest, String ledgerDigest, boolean stored, boolean ended) {
    public Order.Kind kind() {
        return order.kind();
    }
}
