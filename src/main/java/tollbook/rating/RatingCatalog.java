package tollbook.rating;

import java.util.List;
import tollbook.common.Interner;
import tollbook.common.time.ZoneClock;
import tollbook.config.Configuration;
import tollbook.config.numbering.NumberingPlan;
import tollbook.config.tariff.Supplier;
import tollbook.rating.result.AccessMeter;
import tollbook.rating.result.RatingDictionary;

/**
 * The tariffs, lines, carriers and trunks of a configuration, compiled into the look-up tables that a {@link CallRater}
 * uses. Immutable. Equal configurations compile to equal indexes, so separate processes agree on them.
 */
public final class RatingCatalog {
    final NumberingPlan numbering;
    /** The configured time zone, which dates access records and records that have no payer. */
    final ZoneClock clock;

    final SubscriberLineIndex lines;
    final AccessIndex access;
    final CarrierCodes carrierCodes;
    /** The setting {@code limits.max_duration}. A longer call is suspended. */
    final long maxPlausibleMillis;

    final boolean hasInboundRates;

    final List<Supplier> suppliers;

    private final RatingDictionary dictionary;

    private RatingCatalog(Configuration configuration) {
        numbering = configuration.numbering();
        maxPlausibleMillis = configuration.settings().maxDurationSeconds() * 1000L;
        clock = ZoneClock.of(configuration.settings().timeZone());
        RetailCompiler retail = new RetailCompiler(configuration);
        Interner<AccessMeter> accessMeters = new Interner<>();
        lines = new SubscriberLineIndex(configuration.lines().all(), retail::profileOf);
        hasInboundRates = retail.hasInboundRates();
        suppliers = configuration.suppliers();
        access = new AccessIndex(configuration, accessMeters);
        carrierCodes = new CarrierCodes(configuration);
        dictionary = new RatingDictionary(
                configuration.lines().all(),
                retail.meters(),
                retail.ratePeriods(),
                configuration.access().carriers(),
                configuration.access().trunks(),
                accessMeters.values());
    }

    public static RatingCatalog compile(Configuration configuration) {
        return new RatingCatalog(configuration);
    }

    /** The {@code Place} of a number at an instant, as the rater would find it. */
    public long placeOf(long number, long epochMillis) {
        return lines.placeOf(number, epochMillis, numbering.placeOf(number));
    }

    /** The names behind the indexes that a {@link CallRater} on this catalog writes. */
    public RatingDictionary dictionary() {
        return dictionary;
    }
}
