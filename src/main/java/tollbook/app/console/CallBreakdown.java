package tollbook.app.console;

import java.util.List;
import java.util.Map;
import tollbook.common.Labels;
import tollbook.common.money.Money;

/** A bar chart on the home page of how calls divide, for example among rate periods. */
record CallBreakdown(String title, List<Portion> portions) {
    /** One bar: its label, its number of calls, and its share of all the calls. */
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
