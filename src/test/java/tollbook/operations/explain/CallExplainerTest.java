package tollbook.operations.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import tollbook.billing.access.AccessUsage;
import tollbook.cdr.call.CallAttributes;
import tollbook.cdr.call.CallService;
import tollbook.cdr.call.Outcome;
import tollbook.common.money.Money;
import tollbook.common.phone.PhoneNumber;
import tollbook.rating.CompiledConfiguration;
import tollbook.store.DataFolder;
import tollbook.store.StoreFixture;
import tollbook.store.history.StoredCalls;

/** The line 3045380100 pays 0.14 for each minute begun of a toll call, and nothing for a local call. */
class CallExplainerTest {
    private static final CompiledConfiguration COMPILED = StoreFixture.configuration(StoreFixture.FIRST_LINE);
    private static final CallRecord TOLL_CALL = call(3045380100L, 2125550100L);

    private final CallExplainer explainer =
            new CallExplainer(COMPILED.configuration(), COMPILED.catalog(), period -> new AccessUsage());

    @Test
    void aTollCallIsExplainedFromItsNumbersToItsTotal() {
        CallExplainer.ExplainedCall explained = explainer.explain(TOLL_CALL);

        // 270.5 s are 5 minutes begun: 5 x 0.14 = 0.70.
        assertThat(explained.account()).isEqualTo("A-1");
        assertThat(explained.chargeUnits()).isEqualTo(70 * Money.UNITS_PER_CENT);
        assertThat(linesOf(explained.explanation()))
                .containsSubsequence(
                        "call: Tue 2026-11-17 10:00:00 America/New_York, for 270.5 s",
                        "to: 2125550100: NY, no rate center",
                        "payer: 3045380100 of account A-1, period 2026-11 in America/New_York",
                        "plan: res-premium, toll plan anytime (§6 Call Plans)",
                        "time: the first 60 s at 0.14 + 4 x 60 s at 0.14 a minute = 0.70",
                        "total: 0.70, before allowances and taxes");
    }

    @Test
    void aFlatRateCallSaysWhyItCostsNothing() {
        assertThat(linesOf(explainer.explain(call(3045380100L, 3045380123L)).explanation()))
                .endsWith("total: 0.00: the call is free, or the monthly price covers it");
    }

    @Test
    void aSuspendedCallEndsWithItsRemedy() {
        CallExplainer.ExplainedCall explained = explainer.explain(call(3045380199L, 2125550100L));

        assertThat(explained.outcome()).isEqualTo(Outcome.UNKNOWN_LINE);
        assertThat(linesOf(explained.explanation()))
                .last()
                .asString()
                .startsWith("result: suspended as unknown-line: ")
                .endsWith("add 3045380199 to lines.csv or correct its dates there");
    }

    @Test
    void aStoredCallHasANoteOnlyIfItsStoredChargeDiffers() {
        assertThat(explainStored(Outcome.RATED, 70))
                .startsWith("record: 1,204 of a.csv")
                .noneMatch(line -> line.startsWith("NOTE"));
        assertThat(explainStored(Outcome.RATED, 50))
                .last()
                .asString()
                .startsWith("NOTE")
                .contains("rated at 0.50 to account A-1");
    }

    @Test
    void aDuplicateIsNotPriced() {
        assertThat(explainStored(Outcome.DUPLICATE, 0))
                .containsExactly(
                        "record: 1,204 of a.csv",
                        "result: duplicate: an equal record was read before this one, or another file has the whole of this one");
    }

    private List<String> explainStored(Outcome outcome, long cents) {
        return linesOf(
                new StoredCall("a.csv", 1204, TOLL_CALL, outcome, "A-1", cents * Money.UNITS_PER_CENT, 0, "", null)
                        .explain(explainer, StoredCalls.none(new DataFolder(Path.of("data")))));
    }

    private static CallRecord call(long calling, long called) {
        long answerMillis = Instant.parse("2026-11-17T15:00:00Z").toEpochMilli();
        return new CallRecord(
                answerMillis,
                270_500,
                calling,
                called,
                PhoneNumber.NONE,
                PhoneNumber.NONE,
                CallAttributes.ofService(CallService.DIRECT),
                "",
                "");
    }

    private static List<String> linesOf(Explanation explanation) {
        return explanation.entries().stream()
                .map(entry -> entry.label() + ": " + entry.text())
                .toList();
    }
}
