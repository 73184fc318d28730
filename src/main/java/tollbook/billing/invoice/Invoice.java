package tollbook.billing.invoice;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One account's lines, as read back from a {@link LinesFile}.
 *
 * @param index how many accounts stand before it in the file
 */
public record Invoice(long index, String account, List<Line> lines) {

    /**
     * A row of the file.
     *
     * @param rate in dollars, or null where none is filed; the amount is then 0
     */
    public record Line(
            String item,
            String code,
            String jurisdiction,
            String description,
            BigDecimal quantity,
            String unit,
            @Nullable BigDecimal rate,
            long cents,
            String ref) {

        /** The first word of its code. */
        public String lineClass() {
            return LineKind.classOf(code);
        }
    }

    public long cents() {
        return centsOf(lines);
    }

    public static long centsOf(List<Line> lines) {
        return lines.stream().mapToLong(Line::cents).reduce(0, Math::addExact);
    }
}
