package tollbook.operations.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InvoiceTextTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1234.5 | 2 | 4 | 1,234.50",
                "0.01715 | 2 | 4 | 0.0172",
                "-0.5 | 0 | 4 | -0.5",
                "200.000 | 0 | 4 | 200",
                "-0.001 | 2 | 2 | 0.00"
            })
    void showsAsManyDecimalsAsAreNeededWithinTheLimits(BigDecimal value, int min, int max, String expected) {
        assertThat(InvoiceText.decimal(value, min, max)).isEqualTo(expected);
    }

    @Test
    void putsTheMinusBeforeTheDollarSign() {
        assertThat(InvoiceText.dollars(-123_456)).isEqualTo("-$1,234.56");
    }

    @Test
    void punctuatesTelephoneNumbersButNotOtherItems() {
        assertThat(InvoiceText.telephone("3045300101")).isEqualTo("304-530-0101");
        assertThat(InvoiceText.telephone("1045300101")).isEqualTo("1045300101");
    }

    @Test
    void breaksAnAddressAtBarsAndLineEnds() {
        assertThat(InvoiceText.addressLines("12 Main St | Suite 4\r\nMoorefield, WV|"))
                .containsExactly("12 Main St", "Suite 4", "Moorefield, WV");
    }
}
