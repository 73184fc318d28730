package tollbook.operations.revision;

import java.util.List;
import tollbook.cdr.call.CallBlock;
import tollbook.config.customer.Carrier;
import tollbook.config.customer.SubscriberLine;
import tollbook.rating.result.CallClass;
import tollbook.rating.result.CallCost;
import tollbook.rating.result.ChargeColumns;
import tollbook.rating.result.RatedBlock;
import tollbook.rating.result.RatingDecision;
import tollbook.rating.result.RatingDictionary;
import tollbook.store.history.StoredBlock;

/**
 * Decides whether rating a record again gave the same result as is stored. The two ratings may use different
 * dictionaries, so payers, meters and rate periods are compared by value and not by index.
 */
final class RatingComparison {
    private final Side before;
    private final Side after;

    /** One of the two ratings. Its rows must be asked about in rising order. */
    private static final class Side {
        final CallBlock calls;
        final long[][] columns;
        final RatedBlock rated;
        final RatingDictionary dictionary;

        /** A cursor into the retail charges (element 0) and into the access charges (element 1). */
        final int[] nextCharge = new int[2];

        Side(CallBlock calls, RatedBlock rated, RatingDictionary dictionary) {
            this.calls = calls;
            columns = calls.numericColumns();
            this.rated = rated;
            this.dictionary = dictionary;
        }

        Carrier carrier(int row) {
            return dictionary.carrierOf(rated.payer[row]);
        }

        String trunkName(int row) {
            return dictionary.trunkOf(rated.payer[row]).name();
        }

        SubscriberLine line(int row) {
            return dictionary.lines().get((int) rated.payer[row]);
        }

        String ratePeriod(int row) {
            return dictionary.ratePeriods().get(RatingDecision.ratePeriod(rated.decision[row]));
        }

        /** Advances a cursor to the row's first charge, or to where that charge would be, and returns its index. */
        int firstCharge(ChargeColumns charges, int cursor, int row) {
            while (nextCharge[cursor] < charges.count && charges.row[nextCharge[cursor]] < row) {
                nextCharge[cursor]++;
            }
            return nextCharge[cursor];
        }
    }

    RatingComparison(StoredBlock stored, CallBlock calls, RatedBlock rated, RatingDictionary dictionary) {
        before = new Side(stored.calls(), stored.rated(), stored.dictionary());
        after = new Side(calls, rated, dictionary);
    }

    boolean hasSameCost(int oldRow, int newRow) {
        return CallCost.at(before.calls, before.rated, oldRow) == CallCost.at(after.calls, after.rated, newRow);
    }

    /** Compares all but the cost. */
    boolean hasSameUsage(int oldRow, int newRow) {
        long oldDecision = before.rated.decision[oldRow];
        long newDecision = after.rated.decision[newRow];
        if (RatingDecision.withoutRatePeriod(oldDecision) != RatingDecision.withoutRatePeriod(newDecision)
                || before.rated.period[oldRow] != after.rated.period[newRow]
                || !isSameRecord(oldRow, newRow)) {
            return false;
        }
        if (!RatingDecision.isRated(oldDecision)) {
            return true;
        }
        if (RatingDecision.callClass(oldDecision) == CallClass.ACCESS) {
            return before.carrier(oldRow).equals(after.carrier(newRow))
                    && before.trunkName(oldRow).equals(after.trunkName(newRow))
                    && hasSameCharges(/* access= */ true, oldRow, newRow);
        }
        return before.line(oldRow).equals(after.line(newRow))
                && before.ratePeriod(oldRow).equals(after.ratePeriod(newRow))
                && before.rated.milesPlusOne[oldRow] == after.rated.milesPlusOne[newRow]
                && before.rated.billedSeconds[oldRow] == after.rated.billedSeconds[newRow]
                && hasSameCharges(/* access= */ false, oldRow, newRow);
    }

    /** Parsing a record's text again may give other fields, if its format has changed. */
    private boolean isSameRecord(int oldRow, int newRow) {
        for (int column = 0; column < before.columns.length; column++) {
            if (before.columns[column][oldRow] != after.columns[column][newRow]) {
                return false;
            }
        }
        return before.calls.trunk.equalsAt(oldRow, after.calls.trunk, newRow)
                && before.calls.supplier.nameAt(oldRow).equals(after.calls.supplier.nameAt(newRow))
                && isSamePart(before.calls, oldRow, after.calls, newRow);
    }

    /** Whether two rows tell assembly the same. */
    static boolean isSamePart(CallBlock a, int rowOfA, CallBlock b, int rowOfB) {
        if (!a.isPart(rowOfA) || !b.isPart(rowOfB)) {
            return a.isPart(rowOfA) == b.isPart(rowOfB);
        }
        long[][] factsOfA = a.parts.facts();
        long[][] factsOfB = b.parts.facts();
        for (int column = 0; column < factsOfA.length; column++) {
            long difference = factsOfA[column][rowOfA] ^ factsOfB[column][rowOfB];
            // The upper half of that column is assembly's own note, and was not read from the record.
            if ((factsOfA[column] == a.parts.callIdHash ? (int) difference : difference) != 0) {
                return false;
            }
        }
        return a.parts.inKey[rowOfA] == b.parts.inKey[rowOfB]
                && a.parts.outKey[rowOfA] == b.parts.outKey[rowOfB]
                && a.parts.supplier.nameAt(rowOfA).equals(b.parts.supplier.nameAt(rowOfB));
    }

    private boolean hasSameCharges(boolean access, int oldRow, int newRow) {
        ChargeColumns oldCharges = access ? before.rated.access : before.rated.retail;
        ChargeColumns newCharges = access ? after.rated.access : after.rated.retail;
        List<?> oldMeters = access ? before.dictionary.accessMeters() : before.dictionary.meters();
        List<?> newMeters = access ? after.dictionary.accessMeters() : after.dictionary.meters();
        int j = after.firstCharge(newCharges, access ? 1 : 0, newRow);
        for (int i = before.firstCharge(oldCharges, access ? 1 : 0, oldRow);
                oldCharges.belongsToCall(i, oldRow);
                i++, j++) {
            if (!newCharges.belongsToCall(j, newRow)
                    || oldCharges.quantity[i] != newCharges.quantity[j]
                    || oldCharges.units[i] != newCharges.units[j]
                    || !oldMeters.get((int) oldCharges.meter[i]).equals(newMeters.get((int) newCharges.meter[j]))) {
                return false;
            }
        }
        return !newCharges.belongsToCall(j, newRow);
    }
}
