package tollbook.app.console;

import java.util.List;
import java.util.Map;
import tollbook.common.Labels;
import tollbook.common.money.Money;

/** How calls divide among some labels. */
record CallBreakdown(String title, List<Portion> portions) {
    /** One label's calls. */
    record Portion(String label, String calls, long percent) {}

    static CallBreakdown of(String title, Map<String, Long> calls) {
        long total = calls.values().stream().mapToLong(count -> count).sum();
        return new CallBreakdown(
                title,
                calls.entrySet().stream()
                        .map(entry -> new Portion(
                                entry.getKey(),
                                Labels.withCommas(entry.getValue()),
                                Money.multiplyByFraction(entry.getValue(), 100, total)))
                        .toList());
    }
}
