package tollbook.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;
import tollbook.operations.report.PlanAdvice;

/** One report in both of its forms. */
class PlanAdviceViewTest {
    private static final PlanAdviceView VIEW = new PlanAdviceView(new PlanAdvice(
            "A-1",
            YearMonth.of(2026, 11),
            3,
            2800,
            List.of(
                    new PlanAdvice.PlanOption("wv", "basic", "", true, 1800, 0),
                    new PlanAdvice.PlanOption("wv", "business", "anytime", false, 3050, 2))));

    @Test
    void theTextIsATableWithSignedChanges() {
        assertThat(VIEW.text()).isEqualTo("""
                As it is, A-1 pays $28.00 for 2026-11, with 3 calls.
                  PLAN      TOLL PLAN  DOLLARS  CHANGE  NOTE
                  basic                  18.00  -10.00
                  business  anytime      30.50   +2.50  for another class of line; leaves out 2 calls that it has no rate for
                A plan may be open only to some customers; the tariff says.
                """);
    }

    @Test
    void theJsonIsOneLineAndItsAmountsKeepTheirCents() {
        assertThat(JsonReports.render(VIEW)).isEqualTo("""
                {"account":"A-1","period":"2026-11","calls":3,"amount":28.00,"plans":[\
                {"tariff":"wv","plan":"basic","toll_plan":"","amount":18.00,"change":-10.00,\
                "same_class":true,"unpriced_calls":0},\
                {"tariff":"wv","plan":"business","toll_plan":"anytime","amount":30.50,"change":2.50,\
                "same_class":false,"unpriced_calls":2}]}
                """);
    }
}
