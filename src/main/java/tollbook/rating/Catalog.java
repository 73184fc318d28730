package tollbook.rating;

import tollbook.config.Configuration;
import tollbook.ledger.AccessMeter;
import tollbook.ledger.Ledger;
import tollbook.numbering.Numbering;
import tollbook.support.Interner;
import tollbook.time.ZoneClock;

/** A configuration compiled for rating. Immutable, and the same, index for index, whenever its input is. */
public final class Catalog {
    final Numbering numbering;
    final ZoneClock clock;
    final LineIndex lines;
    final AccessIndex access;
    final long plausibleMillis;
    private final Ledger ledger;

    private Catalog(Configuration configuration) {
        numbering = configuration.numbering();
        plausibleMillis = configuration.settings().maxDurationSeconds() * 1000L;
        clock = ZoneClock.of(configuration.settings().timeZone());
        RetailCompiler retail = new RetailCompiler(configuration);
        Interner<AccessMeter> accessMeters = new Interner<>();
        lines = new LineIndex(configuration.lines().all(), retail::profileOf);
        access = new AccessIndex(configuration, accessMeters);
        ledger = new Ledger(
                configuration.lines().all(),
                retail.meters(),
                retail.ratePeriods(),
                configuration.access().carriers(),
                configuration.access().trunks(),
                accessMeters.values());
    }

    public static Catalog compile(Configuration configuration) {
        return new Catalog(configuration);
    }

    /** The {@code Place} that the rater finds for a number at an instant. */
    public long placeOf(long number, long epochMillis) {
        return lines.placeOf(number, epochMillis, numbering.placeOf(number));
    }

    /** The names behind the indexes that a {@link Rater} on this catalog writes. */
    public Ledger ledger() {
        return ledger;
    }
}
