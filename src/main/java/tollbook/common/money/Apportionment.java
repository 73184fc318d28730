package tollbook.common.money;

/**
 * Divides an amount in proportion to weights, so that the shares add up exactly. Each share is the rounded running total
 * less the one before: 100 over three equal weights is 33, 34 and 33. For one thread.
 */
public final class Apportionment {
    private final long amount;
    private final long totalWeight;
    private long weightSoFar;
    private long amountSoFar;

    public Apportionment(long amount, long totalWeight) {
        this.amount = amount;
        this.totalWeight = totalWeight;
    }

    public long next(long weight) {
        if (amount == totalWeight || weight == 0) {
            return weight;
        }
        weightSoFar += weight;
        long before = amountSoFar;
        amountSoFar = Money.multiplyByFraction(amount, weightSoFar, totalWeight);
        return amountSoFar - before;
    }
}
