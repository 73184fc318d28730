package tollbook.app.console;

import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import tollbook.common.LongSums;
import tollbook.rating.result.CallClass;
import tollbook.rating.result.RatingDecision;
import tollbook.rating.result.RatingDictionary;

/** What some records of one period add up to. It is filled by one thread, and only read afterwards. */
final class PeriodStatistics {
    final LongSums recordsByDay = new LongSums();
    final LongSums ratedByDay = new LongSums();

    /** Money units of retail calls, before allowances. */
    final LongSums unitsByDay = new LongSums();

    /** These three count rated retail calls, by label. */
    final Map<String, Long> callsByBand =
            new TreeMap<>(Comparator.comparingInt(String::length).thenComparing(label -> label));

    final Map<String, Long> callsByRatePeriod = new TreeMap<>();
    final Map<String, Long> callsByJurisdiction = new TreeMap<>();

    void addVerdict(long verdict, long calls, RatingDictionary dictionary) {
        if (RatingDecision.callClass(verdict) == CallClass.ACCESS) {
            return;
        }
        String ratePeriod = dictionary.ratePeriods().get(RatingDecision.ratePeriod(verdict));
        String jurisdiction = RatingDecision.jurisdiction(verdict).label();
        callsByBand.merge(
                RatingDecision.band(verdict) == 0 ? "not banded" : "band " + RatingDecision.band(verdict),
                calls,
                Long::sum);
        callsByRatePeriod.merge(ratePeriod.isEmpty() ? "any time" : ratePeriod, calls, Long::sum);
        callsByJurisdiction.merge(jurisdiction.isEmpty() ? "none" : jurisdiction, calls, Long::sum);
    }

    void addAll(PeriodStatistics other) {
        other.recordsByDay.forEach(recordsByDay::add);
        other.ratedByDay.forEach(ratedByDay::add);
        other.unitsByDay.forEach(unitsByDay::add);
        other.callsByBand.forEach((label, calls) -> callsByBand.merge(label, calls, Long::sum));
        other.callsByRatePeriod.forEach((label, calls) -> callsByRatePeriod.merge(label, calls, Long::sum));
        other.callsByJurisdiction.forEach((label, calls) -> callsByJurisdiction.merge(label, calls, Long::sum));
    }
}
