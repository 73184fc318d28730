package tollbook.operations.search;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import tollbook.common.LongSums;
import tollbook.common.money.Money;
import tollbook.rating.result.CallClass;
import tollbook.rating.result.RatingDecision;
import tollbook.rating.result.RatingDictionary;

/**
 * A billing period's records by day, and its rated retail calls by band, rate period and jurisdiction. Days are epoch
 * days in the site's time zone. One thread fills it, and afterwards it is only read.
 */
public final class PeriodStatistics {
    /** Puts "band 2" before "band 10". */
    private static final Comparator<String> SHORTEST_FIRST =
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

    private final LongSums recordsByDay = new LongSums();
    private final LongSums ratedByDay = new LongSums();
    private final LongSums chargeUnitsByDay = new LongSums();
    private final Map<String, Long> callsByBand = new TreeMap<>(SHORTEST_FIRST);
    private final Map<String, Long> callsByRatePeriod = new TreeMap<>();
    private final Map<String, Long> callsByJurisdiction = new TreeMap<>();

    /** Adds up what several segments hold for one period. */
    public static PeriodStatistics sum(Stream<SegmentSummary> summaries, YearMonth period) {
        PeriodStatistics total = new PeriodStatistics();
        summaries.forEachOrdered(summary -> total.addAll(summary.statisticsOf(period)));
        return total;
    }

    /** Counts every record, whatever its status. */
    public LongSums recordsByDay() {
        return recordsByDay;
    }

    public LongSums ratedByDay() {
        return ratedByDay;
    }

    /** Returns the charges of retail calls before allowances, in {@link Money} units. */
    public LongSums chargeUnitsByDay() {
        return chargeUnitsByDay;
    }

    public Map<String, Long> callsByBand() {
        return callsByBand;
    }

    public Map<String, Long> callsByRatePeriod() {
        return callsByRatePeriod;
    }

    public Map<String, Long> callsByJurisdiction() {
        return callsByJurisdiction;
    }

    /** Counts rated calls that share a {@link RatingDecision}. Access calls are left out. */
    void addRatedCalls(long decision, long calls, RatingDictionary dictionary) {
        if (RatingDecision.callClass(decision) == CallClass.ACCESS) {
            return;
        }
        int band = RatingDecision.band(decision);
        String ratePeriod = dictionary.ratePeriods().get(RatingDecision.ratePeriod(decision));
        String jurisdiction = RatingDecision.jurisdiction(decision).label();
        callsByBand.merge(band == 0 ? "not banded" : "band " + band, calls, Long::sum);
        callsByRatePeriod.merge(ratePeriod.isEmpty() ? "any time" : ratePeriod, calls, Long::sum);
        callsByJurisdiction.merge(jurisdiction.isEmpty() ? "none" : jurisdiction, calls, Long::sum);
    }

    private void addAll(PeriodStatistics other) {
        other.recordsByDay.forEach(recordsByDay::add);
        other.ratedByDay.forEach(ratedByDay::add);
        other.chargeUnitsByDay.forEach(chargeUnitsByDay::add);
        other.callsByBand.forEach((label, calls) -> callsByBand.merge(label, calls, Long::sum));
        other.callsByRatePeriod.forEach((label, calls) -> callsByRatePeriod.merge(label, calls, Long::sum));
        other.callsByJurisdiction.forEach((label, calls) -> callsByJurisdiction.merge(label, calls, Long::sum));
    }
}
