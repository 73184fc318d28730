package tollbook.rating;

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

/** Turns the rates of one tariff version into prices, and gives each its meters. */
final class PriceCompiler {
    private final TariffVersion.Calendars calendars;
    private final Interner<RetailMeter> meters;

    PriceCompiler(TariffVersion.Calendars calendars, Interner<RetailMeter> meters) {
        this.calendars = calendars;
        this.meters = meters;
    }

    Price local(Rate rate, int band) {
        String name = band == LocalArea.NO_BAND ? "Local calls" : "Local band " + band;
        return compile(
                rate,
                calendars.local(),
                Jurisdiction.LOCAL,
                period -> rate instanceof Rate.Timed ? UsageCodes.local(band, period) : UsageCodes.LOCAL_MESSAGE,
                period -> (name + " " + period).strip());
    }

    /** Toll, toll-free and card calls have one code whatever the period. */
    Price longDistance(Rate rate, String code, String description, Jurisdiction jurisdiction) {
        return compile(rate, calendars.toll(), jurisdiction, period -> code, period -> description);
    }

    Price perUse(ChargeCode code, CallCharges.PerUsePrice charge) {
        Rate rate = new Rate.PerCall(charge.units(), charge.ref());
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
            return Price.perCall(meters.idOf(meter), perCall.units());
        }
        if (!(rate instanceof Rate.Timed timed)) {
            return Price.NO_CHARGE;
        }
        int[] ids = new int[timed.pricesByPeriod().size()];
        for (int i = 0; i < ids.length; i++) {
            String period = ids.length == 1 || calendar == null
                    ? ""
                    : calendar.periods().get(i);

            ids[i] = meters.idOf(new RetailMeter(
                    codeInPeriod.apply(period),
                    jurisdiction,
                    nameInPeriod.apply(period),
                    priceNoteOf(timed, i),
                    timed.ref(),
                    true,
                    timed.monthRoundsUp()));
        }
        return Price.timed(new TimedPrice(timed, calendar, ids));
    }

    /** An invoice line has one rate, the average, so where there are two its description gives them. */
    private static String priceNoteOf(Rate.Timed rate, int period) {
        Rate.MinutePrices steps = rate.pricesByPeriod().get(period);
        return steps.firstUnitsPerMinute() == steps.laterUnitsPerMinute()
                ? ""
                : Money.formatUnits(steps.firstUnitsPerMinute()) + " then "
                        + Money.formatUnits(steps.laterUnitsPerMinute());
    }
}
