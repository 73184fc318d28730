package tollbook.app.console;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.billing.access.AccessUsage;
import tollbook.billing.period.PeriodBiller;
import tollbook.config.Configuration;
import tollbook.operations.search.PeriodStatistics;
import tollbook.operations.search.SegmentSummary;
import tollbook.operations.search.SegmentVersion;
import tollbook.operations.search.SuspenseCounts;
import tollbook.operations.suspense.SuspenseSelection;
import tollbook.store.history.LocatedSegment;
import tollbook.store.history.StoredBlock;
import tollbook.store.history.StoredCalls;

/**
 * The console's caches of sums over stored calls. Each segment is summarized once, so after a night's run only the new
 * segments are read. Every key includes the segments' versions, so a cached sum is never out of date.
 */
final class CallSummaries {
    private static final long MAX_SUMMARY_BYTES = 64L << 20;

    private final StoreReader store;
    private final CurrentConfiguration configuration;
    private final Cache<SummaryKey, SegmentSummary> summaries = Caffeine.newBuilder()
            .maximumWeight(MAX_SUMMARY_BYTES)
            .weigher((SummaryKey key, SegmentSummary summary) -> summary.estimatedBytes())
            .build();
    private final BackgroundCache<StatisticsKey, PeriodStatistics> statistics = new BackgroundCache<>("statistics", 24);
    private final BackgroundCache<List<SegmentVersion>, SuspenseCounts> suspense = new BackgroundCache<>("suspense", 1);
    private final BackgroundCache<AccessKey, AccessUsage> accessUsage = new BackgroundCache<>("access", 4);

    private record SummaryKey(SegmentVersion segment, ZoneId zone) {}

    private record StatisticsKey(YearMonth period, ZoneId zone, List<SegmentVersion> segments) {}

    private record AccessKey(YearMonth period, String configDigest, List<SegmentVersion> segments) {}

    CallSummaries(StoreReader store, CurrentConfiguration configuration) {
        this.store = store;
        this.configuration = configuration;
    }

    /** Returns null while the statistics are still being added up. */
    @Nullable
    PeriodStatistics statisticsIfReady(StoredCalls stored, YearMonth period) {
        List<LocatedSegment> segments = stored.segments(period);
        ZoneId zone = store.settings().timeZone();
        return statistics.getIfReady(
                new StatisticsKey(period, zone, SegmentVersion.ofAll(segments)),
                () -> PeriodStatistics.sum(summarize(stored, segments, zone), period));
    }

    SuspenseCounts suspenseCounts(StoredCalls stored) {
        List<LocatedSegment> segments = SuspenseSelection.ALL.candidateSegments(stored);
        ZoneId zone = store.settings().timeZone();
        return suspense.get(
                SegmentVersion.ofAll(segments), () -> SuspenseCounts.sum(summarize(stored, segments, zone)));
    }

    /** Adds up a period's access traffic on one thread, which leaves the other cores to any job that is running. */
    AccessUsage accessUsage(StoredCalls stored, YearMonth period) {
        Configuration current = configuration.get().configuration();
        return accessUsage.get(
                new AccessKey(period, current.digest(), SegmentVersion.ofAll(stored.segments(period))),
                () -> PeriodBiller.accessUsage(current, stored.period(period), 1));
    }

    /** Returns a segment's summary if it is in the cache, else null. It never reads the segment or waits. */
    @Nullable
    SegmentSummary cachedSummary(LocatedSegment segment, ZoneId zone) {
        return summaries.getIfPresent(new SummaryKey(SegmentVersion.of(segment), zone));
    }

    /** The stream is lazy, so that only the cache decides how many summaries are in memory. */
    private Stream<SegmentSummary> summarize(StoredCalls stored, List<LocatedSegment> segments, ZoneId zone) {
        StoredBlock reader = new StoredBlock(stored.dictionaries());
        return segments.stream()
                .map(segment -> summaries.get(
                        new SummaryKey(SegmentVersion.of(segment), zone),
                        key -> SegmentSummary.of(segment, reader, zone)));
    }
}
