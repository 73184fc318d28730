package tollbook.operations.revision;

import java.util.List;
import tollbook.cdr.call.CallBlock;
import tollbook.rating.result.CallClass;
import tollbook.rating.result.ChargeColumns;
import tollbook.rating.result.RatedBlock;
import tollbook.rating.result.RatingDecision;
import tollbook.rating.result.RatingDictionary;
import tollbook.store.history.StoredBlock;

/** Tells whether rating a block's records again came to the same, though the two ledgers number things differently. */
final class RatingComparison {
    private final Side before;
    private final Side after;

    /** One rating of some records. Its rows are asked about in rising order. */
    private static final class Side {
        final CallBlock calls;
        final long[][] columns;
        final RatedBlock rated;
        final RatingDictionary ledger;

        /** The first retail and the first access charge that have not been passed. */
        final int[] nextCharge = new int[2];

        Side(CallBlock calls, RatedBlock rated, RatingDictionary dictionary) {
            this.calls = calls;
            columns = calls.numericColumns();
            this.rated = rated;
            this.ledger = dictionary;
        }

        int firstCharge(ChargeColumns charges, int kind, int row) {
            while (nextCharge[kind] < charges.count && charges.row[nextCharge[kind]] < row) {
                nextCharge[kind]++;
            }
            return nextCharge[kind];
        }
    }

    RatingComparison(StoredBlock stored, CallBlock calls, RatedBlock rated, RatingDictionary dictionary) {
        before = new Side(stored.calls(), stored.rated(), stored.dictionary());
        after = new Side(calls, rated, dictionary);
    }

    boolean isSame(int oldRow, int newRow) {
        long oldVerdict = before.rated.decision[oldRow];
        long newVerdict = after.rated.decision[newRow];
        if (RatingDecision.withoutRatePeriod(oldVerdict) != RatingDecision.withoutRatePeriod(newVerdict)
                || before.rated.period[oldRow] != after.rated.period[newRow]
                || !isSameRecord(oldRow, newRow)) {
            return false;
        }
        if (!RatingDecision.isRated(oldVerdict)) {
            return true;
        }
        long oldPayer = before.rated.payer[oldRow];
        long newPayer = after.rated.payer[newRow];
        if (RatingDecision.callClass(oldVerdict) == CallClass.ACCESS) {
            return before.ledger.carrierOf(oldPayer).equals(after.ledger.carrierOf(newPayer))
                    && before.ledger
                            .trunkOf(oldPayer)
                            .name()
                            .equals(after.ledger.trunkOf(newPayer).name())
                    && hasSameCharges(true, oldRow, newRow);
        }
        return before.ledger
                        .lines()
                        .get((int) oldPayer)
                        .equals(after.ledger.lines().get((int) newPayer))
                && before.ledger
                        .ratePeriods()
                        .get(RatingDecision.ratePeriod(oldVerdict))
                        .equals(after.ledger.ratePeriods().get(RatingDecision.ratePeriod(newVerdict)))
                && before.rated.milesPlusOne[oldRow] == after.rated.milesPlusOne[newRow]
                && before.rated.billedSeconds[oldRow] == after.rated.billedSeconds[newRow]
                && hasSameCharges(false, oldRow, newRow);
    }

    private boolean isSameRecord(int oldRow, int newRow) {
        for (int column = 0; column < before.columns.length; column++) {
            if (before.columns[column][oldRow] != after.columns[column][newRow]) {
                return false;
            }
        }
        return before.calls.trunk.equalsAt(oldRow, after.calls.trunk, newRow);
    }

    private boolean hasSameCharges(boolean access, int oldRow, int newRow) {
        ChargeColumns olds = access ? before.rated.access : before.rated.retail;
        ChargeColumns news = access ? after.rated.access : after.rated.retail;
        List<?> oldMeters = access ? before.ledger.accessMeters() : before.ledger.meters();
        List<?> newMeters = access ? after.ledger.accessMeters() : after.ledger.meters();
        int j = after.firstCharge(news, access ? 1 : 0, newRow);
        for (int i = before.firstCharge(olds, access ? 1 : 0, oldRow); olds.belongsToCall(i, oldRow); i++, j++) {
            if (!news.belongsToCall(j, newRow)
                    || olds.quantity[i] != news.quantity[j]
                    || olds.units[i] != news.units[j]
                    || !oldMeters.get((int) olds.meter[i]).equals(newMeters.get((int) news.meter[j]))) {
                return false;
            }
        }
        return !news.belongsToCall(j, newRow);
    }
}
