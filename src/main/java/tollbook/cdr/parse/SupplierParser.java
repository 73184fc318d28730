package tollbook.cdr.parse;

import java.util.List;
import java.util.function.LongPredicate;
import tollbook.cdr.call.CallAttributes;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.SupplierColumn;
import tollbook.cdr.format.CallField;
import tollbook.cdr.format.DialPlan;
import tollbook.common.Bytes;

/** Finds who carried each call of a parsed block: by the record's own field, or else by its channel. Not thread-safe. */
final class SupplierParser {
    private final byte[] bytes;
    private final List<DialPlan.SupplierRule> rules;
    private final byte[][] namesOfRules;
    private final LongPredicate isOwnLine;
    private final ColumnCells supplier;
    private final ColumnCells inChannel;
    private final ColumnCells outChannel;
    private final ColumnCells trunk;

    SupplierParser(byte[] bytes, ParseSettings settings, RecordMapper mapper) {
        this.bytes = bytes;
        rules = settings.dialPlan().suppliers();
        namesOfRules =
                rules.stream().map(rule -> Bytes.paddedUtf8(rule.supplier())).toArray(byte[][]::new);
        isOwnLine = settings.site().isOwnLine();
        supplier = mapper.cells(CallField.SUPPLIER);
        inChannel = mapper.cells(CallField.IN_CHANNEL);
        outChannel = mapper.cells(CallField.OUT_CHANNEL);
        trunk = mapper.cells(CallField.TRUNK);
    }

    /** Call this last, once a forward has changed the numbers. */
    void parse(CallBlock block) {
        for (int row = 0; supplier.fieldIndex >= 0 && row < block.rows; row++) {
            block.supplier.set(row, bytes, supplier.trimmedStart(row), supplier.trimmedEnd(row));
        }
        for (int row = 0; !rules.isEmpty() && row < block.rows; row++) {
            if (block.supplier.ids[row] == SupplierColumn.NONE
                    && !applyRules(block, row, comesIn(block, row) ? inChannel : outChannel)) {
                applyRules(block, row, trunk);
            }
        }
        block.supplier.names().recodeAsUtf8();
        for (int row = 0; block.hasParts && block.supplier.nameCount() > 0 && row < block.rows; row++) {
            block.parts.supplier.copy(row, block.supplier, row);
        }
    }

    /** Whoever brought a call in did not also carry it out, so only one of a record's two channels counts. */
    private boolean comesIn(CallBlock block, int row) {
        return ((block.attributes[row] & CallAttributes.TO_EXTENSION) != 0 || isOwnLine.test(block.called[row]))
                && !isOwnLine.test(block.calling[row]);
    }

    private boolean applyRules(CallBlock block, int row, ColumnCells channel) {
        if (channel.fieldIndex < 0 || channel.isBlank(row)) {
            return false;
        }
        for (int i = 0; i < namesOfRules.length; i++) {
            if (rules.get(i).channel().matches(bytes, channel.trimmedStart(row), channel.trimmedEnd(row))) {
                block.supplier.set(row, namesOfRules[i], 0, namesOfRules[i].length - Bytes.PADDING_BYTES);
                return true;
            }
        }
        return false;
    }
}
