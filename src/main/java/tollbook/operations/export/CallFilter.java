package tollbook.operations.export;

import java.time.YearMonth;
import java.util.BitSet;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.RecordStatus;
import tollbook.common.phone.PhoneNumber;
import tollbook.store.history.StoredBlock;

/** Selects stored records. A component that is null or "" matches every record. */
public record CallFilter(
        @Nullable YearMonth period,
        @Nullable RecordStatus status,
        String account,
        String item,
        String jurisdiction,
        CodeFilter code) {
    public static CallFilter of(@Nullable YearMonth period, @Nullable RecordStatus status) {
        return new CallFilter(period, status, "", "", "", CodeFilter.ANY);
    }

    public void forEachRow(StoredBlock block, IntConsumer visitor) {
        long number = item.isEmpty() ? PhoneNumber.NONE : PhoneNumber.parse(item);
        String plainItem = PhoneNumber.isTenDigit(number) ? Long.toString(number) : item;
        BitSet withCode = code.matchingRows(block, jurisdiction);
        block.forEachRow(period, row -> {
            if ((status == null || block.outcome(row).status() == status)
                    && (withCode == null || (withCode.get(row) && block.outcome(row) == Outcome.RATED))
                    && (account.isEmpty() || block.account(row).equals(account))
                    && (item.isEmpty()
                            || block.item(row).equals(item)
                            || block.item(row).equals(plainItem))) {
                visitor.accept(row);
            }
        });
    }
}
