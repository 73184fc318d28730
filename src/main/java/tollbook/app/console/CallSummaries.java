package tollbook.app.console;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.billing.access.AccessUsage;
import tollbook.billing.period.PeriodBiller;
import tollbook.common.Bytes;
import tollbook.common.time.Days;
import tollbook.common.time.ZoneClock;
import tollbook.config.Configuration;
import tollbook.operations.suspense.SuspenseCause;
import tollbook.operations.suspense.SuspenseSelection;
import tollbook.store.history.LocatedSegment;
import tollbook.store.history.StoredBlock;
import tollbook.store.history.StoredCalls;
import tollbook.store.segment.RowSet;
import tollbook.store.segment.StoredSegment;

/** Sums over stored calls. Segments never change, so after a night's run only the new ones are read. */
final class CallSummaries {
    private static final long MAX_CACHE_BYTES = 64L << 20;
    private static final int MAX_CAUSES = 20_000;

    private final StoreReader store;
    private final CurrentRules rules;
    private final Cache<List<Object>, SegmentSummary> segments = Caffeine.newBuilder()
            .maximumWeight(MAX_CACHE_BYTES)
            .weigher((List<Object> key, SegmentSummary summary) -> Math.toIntExact(summary.estimatedBytes()))
            .build();
    private final BackgroundCache<List<Object>, PeriodStatistics> figures = new BackgroundCache<>("figures", 24);
    private final BackgroundCache<List<Object>, SuspenseCounts> suspense = new BackgroundCache<>("suspense", 1);
    private final BackgroundCache<List<Object>, AccessUsage> access = new BackgroundCache<>("access", 4);

    /**
     * The suspended records by cause, the commonest first.
     *
     * @param unlisted those of causes too many to list
     */
    record SuspenseCounts(List<Map.Entry<SuspenseCause, Long>> causes, long unlisted) {}

    CallSummaries(StoreReader store, CurrentRules rules) {
        this.store = store;
        this.rules = rules;
    }

    /** Equal for two lists of pieces only if they hold the same records. */
    static List<Object> identityOf(List<LocatedSegment> pieces) {
        return pieces.stream().<Object>map(CallSummaries::identityOf).toList();
    }

    /** Null while they are being added up. */
    @Nullable
    PeriodStatistics statisticsIfReady(StoredCalls stored, YearMonth period) {
        List<LocatedSegment> pieces = stored.segments(period);
        ZoneId zone = store.settings().timeZone();
        return figures.getIfReady(List.of(period, zone, identityOf(pieces)), () -> {
            PeriodStatistics sum = new PeriodStatistics();
            StoredBlock reader = new StoredBlock(stored.dictionaries());
            for (LocatedSegment located : pieces) {
                sum.addAll(summaryOf(located, reader, zone)
                        .periods
                        .getOrDefault((long) Days.monthOf(period), new PeriodStatistics()));
            }
            return sum;
        });
    }

    SuspenseCounts suspenseCounts(StoredCalls stored) {
        List<LocatedSegment> pieces = SuspenseSelection.ALL.candidateSegments(stored);
        ZoneId zone = store.settings().timeZone();
        return suspense.get(
                identityOf(pieces), () -> addSuspense(pieces, new StoredBlock(stored.dictionaries()), zone));
    }

    AccessUsage accessUsage(StoredCalls stored, YearMonth period) {
        Configuration configuration = rules.get().configuration();
        return access.get(
                List.of(period, configuration.digest(), identityOf(stored.segments(period))),
                () -> PeriodBiller.accessUsage(configuration, stored.period(period), 1));
    }

    /** Null unless it is at hand. A search uses it to pass over a segment, and never waits for it. */
    @Nullable
    SegmentSummary cachedSummary(LocatedSegment located, ZoneId zone) {
        return segments.getIfPresent(List.of(identityOf(located), zone));
    }

    private SuspenseCounts addSuspense(List<LocatedSegment> pieces, StoredBlock reader, ZoneId zone) {
        Map<SuspenseCause, Long> causes = new HashMap<>();
        long unlisted = 0;
        for (LocatedSegment located : pieces) {
            SegmentSummary summary = summaryOf(located, reader, zone);
            unlisted += summary.unlisted;
            for (Map.Entry<SuspenseCause, Long> cause : summary.suspended.entrySet()) {
                if (causes.size() < MAX_CAUSES || causes.containsKey(cause.getKey())) {
                    causes.merge(cause.getKey(), cause.getValue(), Long::sum);
                } else {
                    unlisted += cause.getValue();
                }
            }
        }
        return new SuspenseCounts(
                causes.entrySet().stream()
                        .sorted(Map.Entry.<SuspenseCause, Long>comparingByValue()
                                .reversed()
                                .thenComparing(cause -> cause.getKey().key()))
                        .toList(),
                unlisted);
    }

    private SegmentSummary summaryOf(LocatedSegment located, StoredBlock reader, ZoneId zone) {
        SegmentSummary summary = cachedSummary(located, zone);
        if (summary == null) {
            summary = SegmentSummary.of(located, reader, ZoneClock.of(zone));
            segments.put(List.of(identityOf(located), zone), summary);
        }
        return summary;
    }

    /** The file stays as it is, but later runs may replace some of its rows. */
    private static List<Object> identityOf(LocatedSegment located) {
        StoredSegment stored = located.stored();
        return List.of(
                stored.ref(),
                Stream.concat(Stream.of(stored.duplicates()), stored.replaced().stream())
                        .map(RowSet::toBytes)
                        .map(bytes -> Bytes.crc32c(bytes, 0, bytes.length))
                        .toList());
    }
}
