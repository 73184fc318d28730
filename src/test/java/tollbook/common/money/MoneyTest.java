package tollbook.common.money;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tollbook.common.ByteSink;
import tollbook.common.Bytes;
import tollbook.common.CsvCells;

class MoneyTest {
    @ParameterizedTest
    @CsvSource({"0.005, 1", "0.00499999, 0", "3.375, 338", "-3.375, -338", "-0.004, 0"})
    void roundsHalfUpAwayFromZero(BigDecimal dollars, long cents) {
        assertThat(Money.roundToCents(Money.toUnits(dollars))).isEqualTo(cents);
    }

    @Property(tries = 5000, seed = "10")
    void aShareIsExactHoweverLargeTheProduct(
            @ForAll @LongRange(min = -1L << 61, max = 1L << 61) long value,
            @ForAll @IntRange(max = 1 << 30) int numerator,
            @ForAll @IntRange(min = 1, max = 1 << 30) int extra) {
        BigDecimal expected = BigDecimal.valueOf(value)
                .multiply(BigDecimal.valueOf(numerator))
                .divide(BigDecimal.valueOf((long) numerator + extra), 0, RoundingMode.HALF_UP);

        assertThat(Money.multiplyByFraction(value, numerator, (long) numerator + extra))
                .isEqualTo(expected.longValueExact());
    }

    @Property(tries = 5000, seed = "11")
    void decimalsAreWrittenAsBigDecimalWritesThem(
            @ForAll @LongRange(min = -Long.MAX_VALUE) long scaled,
            @ForAll @IntRange(max = 8) int scale,
            @ForAll @IntRange(max = 8) int least) {
        BigDecimal value = BigDecimal.valueOf(scaled, scale).stripTrailingZeros();
        ByteSink out = new ByteSink(0);

        CsvCells.writeDecimal(out, scaled, scale, Math.min(least, scale));

        assertThat(Bytes.text(out.array(), 0, out.size()))
                .isEqualTo(value.setScale(Math.max(value.scale(), Math.min(least, scale)), RoundingMode.UNNECESSARY)
                        .toPlainString());
    }
}
