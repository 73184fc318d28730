package tollbook.explain;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tollbook.access.AccessUsage;
import tollbook.call.CallBlock;
import tollbook.call.Outcome;
import tollbook.call.Service;
import tollbook.call.Status;
import tollbook.call.Traits;
import tollbook.config.Configuration;
import tollbook.customer.Line;
import tollbook.customer.Subscription;
import tollbook.ledger.CallClass;
import tollbook.ledger.Charges;
import tollbook.ledger.Ledger;
import tollbook.ledger.Meter;
import tollbook.ledger.RatedBlock;
import tollbook.ledger.Verdict;
import tollbook.money.Money;
import tollbook.numbering.Numbering;
import tollbook.numbering.PhoneNumber;
import tollbook.numbering.Place;
import tollbook.numbering.RateCenter;
import tollbook.rating.Catalog;
import tollbook.rating.Rater;
import tollbook.support.Labels;
import tollbook.suspense.Cause;
import tollbook.tariff.Plan;
import tollbook.tariff.Tariff;
import tollbook.tariff.TariffVersion;
import tollbook.time.Days;
import tollbook.time.ZoneClock;

/** Rates one record under today's configuration and tells each step. */
public final class CallExplainer {
    private static final DateTimeFormatter WALL_TIME =
            DateTimeFormatter.ofPattern("EEE yyyy-MM-dd HH:mm:ss", Locale.US);

    private final Configuration configuration;
    private final Catalog catalog;
    private final Ledger ledger;
    private final AccessExplainer access;

    /** How a record fares, what it is charged, and why. */
    public record Explanation(Outcome outcome, String account, long units, Story story) {}

    /** Takes a function that gives the stored access usage of a period, which decides some factors. */
    public CallExplainer(Configuration configuration, Catalog catalog, Function<YearMonth, AccessUsage> usageOf) {
        this.configuration = configuration;
        this.catalog = catalog;
        ledger = catalog.ledger();
        access = new AccessExplainer(configuration, ledger, usageOf);
    }

    /** Takes a record whose time and duration could be read. */
    public Explanation explain(CallRecord record) {
        CallBlock calls = record.toBlock();
        Arithmetic arithmetic = new Arithmetic();
        RatedBlock rated =
                new Rater(catalog, calls, new RatedBlock(1)).tracing(arithmetic).rate();
        Outcome outcome = Verdict.outcome(rated.verdict[0]);
        Story story = tellRecord(record);
        if (outcome != Outcome.RATED) {
            String why = outcome.status() == Status.SUSPENDED
                    ? ": " + Cause.of(outcome, calls, rated, 0, () -> ledger).detail()
                    : "";
            return new Explanation(
                    outcome, "", 0, story.add("result", Labels.of(outcome.status()) + " as " + outcome.reason() + why));
        }
        if (Verdict.callClass(rated.verdict[0]) == CallClass.ACCESS) {
            access.tell(rated, story);
            return new Explanation(outcome, ledger.carrierOf(rated.payer[0]).account(), 0, story);
        }
        Line line = ledger.lines().get((int) rated.payer[0]);
        tellPayer(line, record, rated, story);
        tellClass(rated, story);
        story.addAll(arithmetic.story);
        return new Explanation(outcome, line.account(), tellCharges(rated.retail, story), story);
    }

    private Story tellRecord(CallRecord record) {
        ZoneId zone = configuration.settings().timeZone();
        Story story = new Story()
                .add(
                        "call",
                        wallTime(ZoneClock.of(zone).localMillis(record.answerMillis())) + " " + zone + ", for "
                                + BigDecimal.valueOf(record.durationMillis(), 3)
                                        .stripTrailingZeros()
                                        .toPlainString() + " s");
        story.add("from", describe(record.calling(), record)).add("to", describe(record.called(), record));
        if (record.lrn() != PhoneNumber.NONE) {
            story.add("routed to", PhoneNumber.format(record.lrn()));
        }
        if (Traits.service(record.traits()) != Service.DIRECT) {
            story.add("service", Labels.of(Traits.service(record.traits())));
        }
        if (Traits.isPayphone(record.traits())) {
            story.add("payphone", "line digits " + Traits.oli(record.traits()));
        }
        return story;
    }

    private String describe(long number, CallRecord record) {
        Numbering numbering = configuration.numbering();
        long place = catalog.placeOf(number, record.answerMillis());
        RateCenter center = numbering.centerOf(place);
        String digits = PhoneNumber.format(number);
        if (center != null) {
            return digits + ": " + center.name() + ", LATA " + center.lata() + ", V " + center.v() + " H " + center.h();
        }
        if (!Place.isKnown(place)) {
            return digits.isEmpty()
                    ? "no number"
                    : digits + (PhoneNumber.isTollFree(number) ? ": toll-free" : ": no place in numbering.csv");
        }
        return digits + ": "
                + (Place.state(place) == Place.ABROAD
                        ? "outside the US"
                        : numbering.states().get(Place.state(place)) + ", no rate center");
    }

    private void tellPayer(Line line, CallRecord record, RatedBlock rated, Story story) {
        Subscription subscription = line.subscription();
        ZoneId zone = Objects.requireNonNull(configuration.rateCenters().named(line.rateCenter()))
                .zone();
        Tariff tariff = configuration.tariff(subscription.tariff());
        TariffVersion version =
                Objects.requireNonNull(tariff.versionOn(ZoneClock.of(zone).localDay(record.answerMillis())));
        story.add(
                "payer",
                line.number() + " of account " + line.account() + ", period " + Days.yearMonth((int) rated.period[0])
                        + " in " + zone);
        story.add("tariff", tariff.name() + ", effective " + LocalDate.ofEpochDay(version.effectiveDay()));
        story.add(
                "plan",
                subscription.plan()
                        + (subscription.tollPlan().isEmpty() ? "" : ", toll plan " + subscription.tollPlan())
                        + (subscription.features().isEmpty()
                                ? ""
                                : ", with " + String.join(" ", subscription.features()))
                        + " ("
                        + version.plans()
                                .getOrDefault(subscription.plan(), Plan.NONE)
                                .monthly()
                                .ref() + ")");
    }

    private void tellClass(RatedBlock rated, Story story) {
        long verdict = rated.verdict[0];
        String period = ledger.ratePeriods().get(Verdict.ratePeriod(verdict));
        story.add(
                "class",
                Stream.of(
                                Verdict.callClass(verdict).label(),
                                Verdict.jurisdiction(verdict).label(),
                                Verdict.band(verdict) == 0 ? "" : "band " + Verdict.band(verdict),
                                rated.milesPlusOne[0] == RatedBlock.NONE
                                        ? ""
                                        : Labels.count(rated.milesPlusOne[0] - 1, "mile"),
                                period.isEmpty() ? "" : "starts in " + period)
                        .filter(part -> !part.isEmpty())
                        .distinct()
                        .collect(Collectors.joining(", ")));
    }

    private long tellCharges(Charges charges, Story story) {
        long total = 0;
        for (int i = 0; i < charges.count; i++) {
            Meter meter = ledger.meters().get((int) charges.meter[i]);
            story.add(
                    "charge",
                    Money.plain(charges.units[i]) + " to " + meter.code()
                            + (meter.timed() ? " for " + charges.quantity[i] + " s" : "") + " (" + meter.ref() + ")"
                            + (meter.monthRoundsUp() ? "; the month's sum is rounded up to a minute" : ""));
            total += charges.units[i];
        }
        story.add(
                "total",
                Money.plain(total)
                        + (charges.count == 0
                                ? ": the call is free, or the monthly price covers it"
                                : ", before allowances and taxes"));
        return total;
    }

    static String wallTime(long localMillis) {
        return WALL_TIME.format(LocalDateTime.ofEpochSecond(localMillis / 1000, 0, ZoneOffset.UTC));
    }
}
