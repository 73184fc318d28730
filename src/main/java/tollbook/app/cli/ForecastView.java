package tollbook.app.cli;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.OutcomeTally;
import tollbook.cdr.call.RecordStatus;
import tollbook.common.Labels;
import tollbook.operations.preview.OutcomeForecast;
import tollbook.operations.search.SuspenseCounts;

/** Words what rating would make of the records that {@code preview} has read. */
final class ForecastView {
    private static final int MAX_CAUSES = 10;

    private ForecastView() {}

    /** The shares, and then a line for each reason to skip and each of the most common causes of suspense. */
    static String describe(OutcomeForecast forecast) {
        OutcomeTally outcomes = forecast.outcomes();
        if (outcomes.total() == 0) {
            return "";
        }
        StringBuilder text = new StringBuilder("  Would be " + shares(outcomes) + "\n");
        for (Outcome outcome : outcomes.outcomes()) {
            if (outcome.status() == RecordStatus.SKIPPED) {
                text.append("    skipped: " + Labels.count(outcomes.count(outcome), "record") + " as "
                        + outcome.reason() + meaningOf(outcome) + "\n");
            }
        }
        long unlisted = outcomes.count(RecordStatus.SUSPENDED);
        List<SuspenseCounts.CauseCount> causes = forecast.causes().mostCommonFirst();
        for (SuspenseCounts.CauseCount count : causes.subList(0, Math.min(MAX_CAUSES, causes.size()))) {
            text.append("    suspended: " + count.cause().describe(count.records()) + "\n");
            unlisted -= count.records();
        }
        if (unlisted > 0) {
            text.append("    suspended: " + Labels.count(unlisted, "record") + " with less common causes\n");
        }
        return text.toString();
    }

    /** As in "billed 3 (42.9%), skipped 3 (42.9%), suspended 1 (14.3%)". There must be some records. */
    static String shares(OutcomeTally outcomes) {
        return "billed " + share(outcomes, RecordStatus.RATED) + ", skipped " + share(outcomes, RecordStatus.SKIPPED)
                + ", suspended " + share(outcomes, RecordStatus.SUSPENDED);
    }

    private static String share(OutcomeTally outcomes, RecordStatus status) {
        BigDecimal percent = BigDecimal.valueOf(100 * outcomes.count(status))
                .divide(BigDecimal.valueOf(outcomes.total()), 1, RoundingMode.HALF_UP);
        return Labels.withCommas(outcomes.count(status)) + " (" + percent + "%)";
    }

    private static String meaningOf(Outcome outcome) {
        return switch (outcome) {
            case INBOUND -> ": to your lines or extensions, from a number that is not in lines.csv";
            case INTERNAL -> ": between extensions, or to a short number or a name";
            case OTHER_CARRIER -> ": toll that another carrier bills";
            default -> "";
        };
    }
}
