package tollbook.rating;

import tollbook.config.tariff.RateDeck;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tollbook.common.Interner;
import tollbook.common.money.Money;
import tollbook.common.time.RatePeriodCalendar;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.CallCharges;
import tollbook.config.tariff.ChargeCode;
import tollbook.config.tariff.LocalArea;
import tollbook.config.tariff.Rate;
import tollbook.config.tariff.TariffVersion;
import tollbook.config.tariff.UsageCodes;
import tollbook.rating.result.RetailMeter;

/**
 * Turns the {@link Rate}s of one tariff version into {@link Price}s. It also registers each price's
 * {@link RetailMeter}s, which fix the invoice code and description under which the charges are billed. A new kind of
 * rate is compiled in {@link #compile}.
 */
final class PriceCompiler {
    private final TariffVersion.Calendars calendars;
    private final Interner<RetailMeter> meters;

    PriceCompiler(TariffVersion.Calendars calendars, Interner<RetailMeter> meters) {
        this.calendars = calendars;
        this.meters = meters;
    }

    /** A timed local rate has an invoice code for each band and rate period, such as {@code local.band2.peak}. */
    Price local(Rate rate, int band) {
        String name = band == LocalArea.NO_BAND ? "Local calls" : "Local band " + band;
        return compile(
                rate,
                calendars.local(),
                Jurisdiction.LOCAL,
                period -> rate instanceof Rate.Timed ? UsageCodes.local(band, period) : UsageCodes.LOCAL_MESSAGE,
                period -> (name + " " + period).strip());
    }

    /** A toll, toll-free or card rate has one invoice code for all rate periods. */
    Price longDistance(Rate rate, String code, String description, Jurisdiction jurisdiction) {
        return compile(rate, calendars.toll(), jurisdiction, period -> code, period -> description);
    }

    /** All the rates of a deck have one meter. */
    DeckPrices deck(RateDeck deck, String code, String description, Jurisdiction jurisdiction) {
        Rate.Timed rate = deck.defaults();
        RetailMeter meter = new RetailMeter(code, jurisdiction, description, "", rate.ref(), true, rate.monthRoundsUp());
        return new DeckPrices(deck, jurisdiction, meters.idOf(meter));
    }

    /** The price of an event, a directory assistance call or a surcharge. */
    Price perUse(ChargeCode code, CallCharges.PerUsePrice charge) {
        Rate rate = new Rate.PerCall(charge.units(), 0, charge.ref());
        return compile(rate, null, Jurisdiction.NONE, period -> code.code(), period -> code.description());
    }

    private Price compile(
            Rate rate,
            @Nullable RatePeriodCalendar calendar,
            Jurisdiction jurisdiction,
            UnaryOperator<String> codeInPeriod,
            UnaryOperator<String> nameInPeriod) {
        if (rate instanceof Rate.PerCall perCall) {
            RetailMeter meter = new RetailMeter(
                    codeInPeriod.apply(""), jurisdiction, nameInPeriod.apply(""), "", perCall.ref(), false, false);
            return Price.perCall(meters.idOf(meter), perCall);
        }
        if (!(rate instanceof Rate.Timed timed)) {
            return Price.NO_CHARGE;
        }
        int[] meterIds = new int[timed.pricesByPeriod().size()];
        for (int i = 0; i < meterIds.length; i++) {
            String period = meterIds.length == 1 || calendar == null
                    ? ""
                    : calendar.periods().get(i);

            meterIds[i] = meters.idOf(new RetailMeter(
                    codeInPeriod.apply(period),
                    jurisdiction,
                    nameInPeriod.apply(period),
                    priceNoteOf(timed, i),
                    timed.ref(),
                    true,
                    timed.monthRoundsUp()));
        }
        return Price.timed(new TimedPrice(timed, calendar, meterIds), timed.freeUnderMillis());
    }

    /**
     * A note such as "0.05 then 0.02" if the first minute has its own price, and otherwise "". An invoice line can show
     * only one rate, the average, so its description gives the two.
     */
    private static String priceNoteOf(Rate.Timed rate, int period) {
        Rate.MinutePrices prices = rate.pricesByPeriod().get(period);
        return prices.firstUnitsPerMinute() == prices.laterUnitsPerMinute()
                ? ""
                : Money.formatUnits(prices.firstUnitsPerMinute()) + " then "
                        + Money.formatUnits(prices.laterUnitsPerMinute());
    }
}
