package tollbook.console;

import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import tollbook.ledger.CallClass;
import tollbook.ledger.Ledger;
import tollbook.ledger.Verdict;
import tollbook.support.LongSums;

/** What some records of one period add up to. It is filled by one thread, and only read afterwards. */
final class Figures {
    final LongSums recordsByDay = new LongSums();
    final LongSums ratedByDay = new LongSums();

    /** Money units of retail calls, before allowances. */
    final LongSums unitsByDay = new LongSums();

    /** These three count rated retail calls, by label. */
    final Map<String, Long> bands =
            new TreeMap<>(Comparator.comparingInt(String::length).thenComparing(label -> label));

    final Map<String, Long> ratePeriods = new TreeMap<>();
    final Map<String, Long> jurisdictions = new TreeMap<>();

    void addVerdict(long verdict, long calls, Ledger ledger) {
        if (Verdict.callClass(verdict) == CallClass.ACCESS) {
            return;
        }
        String ratePeriod = ledger.ratePeriods().get(Verdict.ratePeriod(verdict));
        String jurisdiction = Verdict.jurisdiction(verdict).label();
        bands.merge(Verdict.band(verdict) == 0 ? "not banded" : "band " + Verdict.band(verdict), calls, Long::sum);
        ratePeriods.merge(ratePeriod.isEmpty() ? "any time" : ratePeriod, calls, Long::sum);
        jurisdictions.merge(jurisdiction.isEmpty() ? "none" : jurisdiction, calls, Long::sum);
    }

    void addAll(Figures other) {
        other.recordsByDay.forEach(recordsByDay::add);
        other.ratedByDay.forEach(ratedByDay::add);
        other.unitsByDay.forEach(unitsByDay::add);
        other.bands.forEach((label, calls) -> bands.merge(label, calls, Long::sum));
        other.ratePeriods.forEach((label, calls) -> ratePeriods.merge(label, calls, Long::sum));
        other.jurisdictions.forEach((label, calls) -> jurisdictions.merge(label, calls, Long::sum));
    }
}
