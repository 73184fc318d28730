package tollbook.console;

import java.time.YearMonth;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.access.AccessUsage;
import tollbook.billing.PeriodBiller;
import tollbook.config.Configuration;
import tollbook.history.Piece;
import tollbook.history.StoredBlock;
import tollbook.history.StoredCalls;
import tollbook.segment.RowSet;
import tollbook.segment.StoredSegment;
import tollbook.support.Bytes;
import tollbook.suspense.Cause;
import tollbook.suspense.Selection;
import tollbook.time.Days;
import tollbook.time.ZoneClock;

/** Sums over stored calls. Segments never change, so after a night's run only the new ones are read. */
final class Digests {
    private static final long MOST_BYTES = 64L << 20;
    private static final int MOST_CAUSES = 20_000;

    private final StoreWindow store;
    private final CurrentRules rules;
    private final Shelf<List<Object>, SegmentDigest> segments = new Shelf<>(MOST_BYTES, SegmentDigest::bytes);
    private final Memo<List<Object>, Figures> figures = new Memo<>("figures", Shelf.ofLast(24));
    private final Memo<List<Object>, Held> suspense = new Memo<>("suspense", Shelf.ofLast(1));
    private final Memo<List<Object>, AccessUsage> access = new Memo<>("access", Shelf.ofLast(4));

    /**
     * The suspended records by cause, the commonest first.
     *
     * @param unlisted those of causes too many to list
     */
    record Held(List<Map.Entry<Cause, Long>> causes, long unlisted) {}

    Digests(StoreWindow store, CurrentRules rules) {
        this.store = store;
        this.rules = rules;
    }

    /** Equal for two lists of pieces only if they hold the same records. */
    static List<Object> identityOf(List<Piece> pieces) {
        return pieces.stream().<Object>map(Digests::identityOf).toList();
    }

    /** Null while they are being added up. */
    @Nullable
    Figures figures(StoredCalls stored, YearMonth period) {
        List<Piece> pieces = stored.pieces(period);
        ZoneId zone = store.settings().timeZone();
        return figures.getIfReady(List.of(period, zone, identityOf(pieces)), () -> {
            Figures sum = new Figures();
            StoredBlock reader = new StoredBlock(stored.ledgers());
            for (Piece piece : pieces) {
                sum.addAll(of(piece, reader, zone).periods.getOrDefault((long) Days.monthOf(period), new Figures()));
            }
            return sum;
        });
    }

    Held suspense(StoredCalls stored) {
        List<Piece> pieces = Selection.ALL.piecesIn(stored);
        ZoneId zone = store.settings().timeZone();
        return suspense.get(identityOf(pieces), () -> addSuspense(pieces, new StoredBlock(stored.ledgers()), zone));
    }

    AccessUsage accessUsage(StoredCalls stored, YearMonth period) {
        Configuration configuration = rules.get().configuration();
        return access.get(
                List.of(period, configuration.digest(), identityOf(stored.pieces(period))),
                () -> PeriodBiller.accessUsage(configuration, stored.period(period), 1));
    }

    /** Null unless it is at hand. A search uses it to pass over a segment, and never waits for it. */
    @Nullable
    SegmentDigest known(Piece piece, ZoneId zone) {
        return segments.get(List.of(identityOf(piece), zone));
    }

    private Held addSuspense(List<Piece> pieces, StoredBlock reader, ZoneId zone) {
        Map<Cause, Long> causes = new HashMap<>();
        long unlisted = 0;
        for (Piece piece : pieces) {
            SegmentDigest digest = of(piece, reader, zone);
            unlisted += digest.unlisted;
            for (Map.Entry<Cause, Long> cause : digest.suspended.entrySet()) {
                if (causes.size() < MOST_CAUSES || causes.containsKey(cause.getKey())) {
                    causes.merge(cause.getKey(), cause.getValue(), Long::sum);
                } else {
                    unlisted += cause.getValue();
                }
            }
        }
        return new Held(
                causes.entrySet().stream()
                        .sorted(Map.Entry.<Cause, Long>comparingByValue()
                                .reversed()
                                .thenComparing(cause -> cause.getKey().key()))
                        .toList(),
                unlisted);
    }

    private SegmentDigest of(Piece piece, StoredBlock reader, ZoneId zone) {
        SegmentDigest digest = known(piece, zone);
        if (digest == null) {
            digest = SegmentDigest.of(piece, reader, ZoneClock.of(zone));
            segments.put(List.of(identityOf(piece), zone), digest);
        }
        return digest;
    }

    /** The file stays as it is, but later runs may replace some of its rows. */
    private static List<Object> identityOf(Piece piece) {
        StoredSegment stored = piece.stored();
        return List.of(
                stored.ref(),
                Stream.concat(Stream.of(stored.duplicates()), stored.replaced().stream())
                        .map(RowSet::toBytes)
                        .map(bytes -> Bytes.checksum(bytes, 0, bytes.length))
                        .toList());
    }
}
