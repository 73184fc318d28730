package tollbook.config.tariff;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InvoiceCodeTest {
    @ParameterizedTest
    @CsvSource({
        "toll, TOLL, ''",
        "toll-free, TOLL_FREE, ''",
        "local.band5.peak, LOCAL, band5.peak",
        "monthly.feature.caller-id, MONTHLY, feature.caller-id",
        "adjustment.access.originating.query, ADJUSTMENT, access.originating.query",
        "tolls.x, UNKNOWN, x"
    })
    void dividesACodeAtItsFirstDot(String text, CodeClass codeClass, String detail) {
        InvoiceCode code = InvoiceCode.parse(text);

        assertThat(code.codeClass()).isEqualTo(codeClass);
        assertThat(code.detail()).isEqualTo(detail);
    }

    @Test
    void derivesTheCodesOfProrationsAndAdjustments() {
        InvoiceCode prorated = InvoiceCode.parse("monthly.plan").withClass(CodeClass.PRORATED);

        assertThat(prorated).isEqualTo(InvoiceCode.parse("prorated.plan"));
        assertThat(prorated.asAdjustment().text()).isEqualTo("adjustment.prorated.plan");
        assertThat(prorated.asAdjustment().withoutAdjustment()).isEqualTo(prorated);
        assertThat(prorated.withoutAdjustment()).isEqualTo(prorated);
    }

    @Test
    void countsEveryPerUseChargeAsRetailUsageButNotAccess() {
        assertThat(ChargeCode.values()).allMatch(charge -> charge.codeClass().isRetailUsage());
        assertThat(CodeClass.ACCESS.isRetailUsage()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "toll, toll, true",
        "toll, toll-free, false",
        "toll*, toll-free, true",
        "local.*, local.band1.peak, true",
        "local.band1.*, local.band1, false",
        "*, tax.state, true"
    })
    void matchesAPatternExactlyOrUpToItsStar(String pattern, String code, boolean matches) {
        assertThat(new CodePattern(pattern).matches(InvoiceCode.parse(code))).isEqualTo(matches);
    }
}
