package tollbook.store.history;

import java.time.YearMonth;
import java.util.List;
import java.util.function.Function;
import tollbook.rating.result.RatingDictionary;
import tollbook.store.segment.StoredSegment;

/**
 * The stored calls that may belong to a period.
 *
 * @param dictionaries loads a ledger by its digest
 */
public record StoredPeriod(
        YearMonth period, List<StoredSegment> segments, Function<String, RatingDictionary> dictionaries) {}
