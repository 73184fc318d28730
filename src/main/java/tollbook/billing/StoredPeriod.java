package tollbook.billing;

import java.time.YearMonth;
import java.util.List;
import java.util.function.Function;
import tollbook.ledger.RatingDictionary;
import tollbook.segment.StoredSegment;

/**
 * The stored calls that may belong to a period.
 *
 * @param dictionaries loads a ledger by its digest
 */
public record StoredPeriod(
        YearMonth period, List<StoredSegment> segments, Function<String, RatingDictionary> dictionaries) {}
