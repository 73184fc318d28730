package tollbook.operations.books;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import tollbook.common.time.Days;
import tollbook.config.customer.Credit;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.InvoiceCode;
import tollbook.store.PeriodsBuilder;

/** September and October are closed, and October's bill had a credit of $5.00 that is dated in September. */
class CreditPlacementTest {
    private static final YearMonth OCTOBER = YearMonth.of(2026, 10);
    private static final YearMonth NOVEMBER = YearMonth.of(2026, 11);

    private final PeriodsBuilder periods = new PeriodsBuilder()
            .closed("2026-09", 0)
            .closed("2026-10", 0)
            .billedCredits("2026-10", credit(500).key());
    private final List<String> warnings = new ArrayList<>();

    @Test
    void aBilledCreditStaysOnItsBill() {
        assertThat(centsOn(OCTOBER, 500)).containsExactly(500L);
        assertThat(centsOn(NOVEMBER, 500)).isEmpty();
        assertThat(centsOn(YearMonth.of(2026, 9), 500)).isEmpty();
    }

    @Test
    void aSecondEqualRowIsASecondCredit() {
        assertThat(centsOn(OCTOBER, 500, 500)).containsExactly(500L);
        assertThat(centsOn(NOVEMBER, 500, 500)).containsExactly(500L);
    }

    @Test
    void anEditedCreditIsTakenBackAndGivenAnew() {
        assertThat(centsOn(OCTOBER, 700)).isEmpty();
        assertThat(centsOn(NOVEMBER, 700)).containsExactly(700L);
    }

    @Test
    void anEditAfterThePurgeIsNotGivenOnTopOfTheOldCredit() {
        periods.purgedBefore("2026-11");

        assertThat(centsOn(NOVEMBER, 500, 200)).containsExactly(200L);
        assertThat(warnings).isEmpty();
        assertThat(centsOn(NOVEMBER, 700)).isEmpty();
        assertThat(warnings).singleElement().asString().contains("2026-09-20", "add a row for the difference");
    }

    @Test
    void aNewDateAfterThePurgeIsNotASecondCredit() {
        periods.purgedBefore("2026-11");
        Credit.Key old = credit(500).key();
        Credit moved = new Credit(
                new Credit.Key("A", old.day() + 1, 500, "", old.code(), old.jurisdiction()),
                "Goodwill",
                YearMonth.of(2026, 9));
        Credit later = new Credit(
                new Credit.Key("A", old.day() + 61, 500, "", old.code(), old.jurisdiction()), "Goodwill", NOVEMBER);

        assertThat(CreditPlacement.creditsOn(NOVEMBER, List.of(moved, later), periods.build(), warnings::add))
                .containsExactly(later);
        assertThat(warnings).singleElement().asString().contains("2026-09-21");
    }

    private List<Long> centsOn(YearMonth month, long... cents) {
        List<Credit> credits =
                Arrays.stream(cents).mapToObj(CreditPlacementTest::credit).toList();
        return CreditPlacement.creditsOn(month, credits, periods.build(), warnings::add).stream()
                .map(credit -> credit.key().cents())
                .toList();
    }

    private static Credit credit(long cents) {
        return new Credit(
                new Credit.Key(
                        "A",
                        Days.of(LocalDate.of(2026, 9, 20)),
                        cents,
                        "",
                        InvoiceCode.parse("credit.other"),
                        Jurisdiction.NONE),
                "Goodwill",
                YearMonth.of(2026, 9));
    }
}
