package tollbook.operations.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import tollbook.common.money.Money;
import tollbook.config.tariff.Rate;
import tollbook.rating.PricingTrace;

class ArithmeticTraceTest {
    private final ArithmeticTrace trace = new ArithmeticTrace();

    @Test
    void showsTheFirstIncrementAndTheLaterOnes() {
        // 30 s at 0.20 are 0.10, and 7 x 6 s at 0.10 are 0.07.
        trace.onTimeCharged(new PricingTrace.TimeCharge(
                0, "", new Rate.Increments(30, 6), new Rate.MinutePrices(units("0.20"), units("0.10")), true, 7));

        assertThat(trace.explanation.entries())
                .containsExactly(
                        new Explanation.Entry("time", "the first 30 s at 0.20 + 7 x 6 s at 0.10 a minute = 0.17"));
    }

    @Test
    void namesTheRatePeriodOfALaterPartOfTheCall() {
        long localMillis = Instant.parse("2026-11-17T21:00:30Z").toEpochMilli();

        trace.onTimeCharged(new PricingTrace.TimeCharge(
                localMillis,
                "off-peak",
                new Rate.Increments(60, 60),
                new Rate.MinutePrices(units("0.0258"), units("0.0171")),
                false,
                2));

        assertThat(trace.explanation.entries())
                .containsExactly(new Explanation.Entry(
                        "time", "off-peak from Tue 2026-11-17 21:00:30: 2 x 60 s at 0.0171 a minute = 0.0342"));
    }

    private static long units(String dollars) {
        return Money.toUnits(new BigDecimal(dollars));
    }
}
