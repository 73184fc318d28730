package tollbook.operations.explain;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tollbook.billing.access.AccessUsage;
import tollbook.billing.period.AccountTerms;
import tollbook.billing.usage.RatedCallFacts;
import tollbook.billing.usage.SubscribedRule;
import tollbook.cdr.call.CallAttributes;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.CallService;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.RecordStatus;
import tollbook.common.Labels;
import tollbook.common.money.Money;
import tollbook.common.phone.PhoneNumber;
import tollbook.common.time.Days;
import tollbook.common.time.ZoneClock;
import tollbook.config.Configuration;
import tollbook.config.customer.SubscriberLine;
import tollbook.config.customer.Subscription;
import tollbook.config.numbering.NumberingPlan;
import tollbook.config.numbering.Place;
import tollbook.config.numbering.RateCenter;
import tollbook.config.tariff.InvoiceCode;
import tollbook.config.tariff.MonthRule;
import tollbook.config.tariff.Plan;
import tollbook.config.tariff.Tariff;
import tollbook.config.tariff.TariffVersion;
import tollbook.operations.suspense.SuspenseCause;
import tollbook.rating.CallRater;
import tollbook.rating.RatingCatalog;
import tollbook.rating.result.CallClass;
import tollbook.rating.result.CallCost;
import tollbook.rating.result.ChargeColumns;
import tollbook.rating.result.RatedBlock;
import tollbook.rating.result.RatingDecision;
import tollbook.rating.result.RatingDictionary;
import tollbook.rating.result.RetailMeter;

/** Rates one record under the current configuration, and explains each step. */
public final class CallExplainer {
    private static final DateTimeFormatter LOCAL_TIME_FORMAT =
            DateTimeFormatter.ofPattern("EEE yyyy-MM-dd HH:mm:ss", Locale.US);

    private final Configuration configuration;
    private final RatingCatalog catalog;
    private final RatingDictionary dictionary;
    private final AccessExplainer access;

    /**
     * A record's outcome, with the explanation.
     *
     * @param account the account that pays, or "" unless the record was rated
     * @param chargeUnits the retail charge in money units; 0 for an access call, since access is priced by the month
     * @param cost packed by {@link CallCost}
     */
    public record ExplainedCall(Outcome outcome, String account, long chargeUnits, long cost, Explanation explanation) {
        ExplainedCall(Outcome outcome, String account, long chargeUnits, Explanation explanation) {
            this(outcome, account, chargeUnits, CallCost.of(CallCost.Gap.NO_SUPPLIER), explanation);
        }
    }

    /**
     * Makes an explainer.
     *
     * @param usageOf gives a period's stored access usage, from which some jurisdiction factors are derived
     */
    public CallExplainer(Configuration configuration, RatingCatalog catalog, Function<YearMonth, AccessUsage> usageOf) {
        this.configuration = configuration;
        this.catalog = catalog;
        dictionary = catalog.dictionary();
        access = new AccessExplainer(configuration, dictionary, usageOf);
    }

    /** Explains a record. Its time and duration must have been readable. */
    public ExplainedCall explain(CallRecord record) {
        CallBlock calls = record.toBlock();
        ArithmeticTrace arithmetic = new ArithmeticTrace();
        CallRater rater = new CallRater(catalog, calls, new RatedBlock(1)).withTrace(arithmetic);
        RatedBlock rated = rater.rate();
        Outcome outcome = RatingDecision.outcome(rated.decision[0]);
        Explanation explanation = explainRecord(record);
        if (outcome != Outcome.RATED) {
            String result = Labels.of(outcome.status()) + " as " + outcome.reason();
            if (outcome.status() == RecordStatus.SUSPENDED) {
                SuspenseCause cause = SuspenseCause.of(outcome, calls, rated, 0, () -> dictionary);
                result += ": " + cause.detail();
            }
            return new ExplainedCall(outcome, "", 0, explanation.add("result", result));
        }
        if (RatingDecision.callClass(rated.decision[0]) == CallClass.ACCESS) {
            access.explain(rated, explanation);
            return new ExplainedCall(
                    outcome, dictionary.carrierOf(rated.payer[0]).account(), 0, explanation);
        }
        SubscriberLine line = dictionary.lines().get((int) rated.payer[0]);
        explainPayer(line, record, rated, explanation);
        explainClass(rated, explanation);
        explanation.addAll(arithmetic.explanation);
        long chargeUnits = explainCharges(rated.retail, explanation);
        explainMonthRules(line, calls, rated, explanation);
        if (!record.supplier().isEmpty() && CallCost.appliesTo(calls, rated, 0)) {
            CostExplainer.explain(rater, calls, rated, chargeUnits, explanation);
        }
        return new ExplainedCall(outcome, line.account(), chargeUnits, CallCost.at(calls, rated, 0), explanation);
    }

    private Explanation explainRecord(CallRecord record) {
        ZoneId zone = configuration.settings().timeZone();
        String answered = formatLocalTime(ZoneClock.of(zone).localMillis(record.answerMillis()));
        BigDecimal seconds = BigDecimal.valueOf(record.durationMillis(), 3).stripTrailingZeros();
        Explanation explanation = new Explanation()
                .add("call", answered + " " + zone + ", for " + seconds.toPlainString() + " s")
                .add("from", describeNumber(record.calling(), record))
                .add("to", describeNumber(record.called(), record));
        if (record.lrn() != PhoneNumber.NONE) {
            explanation.add("routed to", PhoneNumber.format(record.lrn()));
        }
        if (CallAttributes.service(record.attributes()) != CallService.DIRECT) {
            explanation.add("service", Labels.of(CallAttributes.service(record.attributes())));
        }
        if (CallAttributes.isDialAround(record.attributes())) {
            explanation.add("dialed with", "101" + CallAttributes.formatCic(CallAttributes.cic(record.attributes())));
        }
        if (CallAttributes.isPayphone(record.attributes())) {
            explanation.add("payphone", "line digits " + CallAttributes.oli(record.attributes()));
        }
        return explanation;
    }

    private String describeNumber(long number, CallRecord record) {
        NumberingPlan numbering = configuration.numbering();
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
                + (Place.stateId(place) == Place.FOREIGN_STATE
                        ? "outside the US"
                        : numbering.states().get(Place.stateId(place)) + ", no rate center");
    }

    private void explainPayer(SubscriberLine line, CallRecord record, RatedBlock rated, Explanation explanation) {
        Subscription subscription = line.subscription();
        ZoneId zone = configuration.zoneOf(line);
        Tariff tariff = configuration.tariff(subscription.tariff());
        TariffVersion version =
                Objects.requireNonNull(tariff.versionOn(ZoneClock.of(zone).localDay(record.answerMillis())));
        explanation.add(
                "payer",
                line.number() + " of account " + line.account() + ", period " + Days.yearMonth((int) rated.period[0])
                        + " in " + zone);
        explanation.add("tariff", tariff.name() + ", effective " + LocalDate.ofEpochDay(version.effectiveDay()));
        String tollPlan = subscription.tollPlan().isEmpty() ? "" : ", toll plan " + subscription.tollPlan();
        String features =
                subscription.features().isEmpty() ? "" : ", with " + String.join(" ", subscription.features());
        Plan plan = version.plans().getOrDefault(subscription.plan(), Plan.NONE);
        explanation.add(
                "plan",
                subscription.plan() + tollPlan + features + " ("
                        + plan.monthly().ref() + ")");
    }

    private void explainClass(RatedBlock rated, Explanation explanation) {
        long decision = rated.decision[0];
        String period = dictionary.ratePeriods().get(RatingDecision.ratePeriod(decision));
        explanation.add(
                "class",
                Stream.of(
                                RatingDecision.callClass(decision).label(),
                                RatingDecision.jurisdiction(decision).label(),
                                RatingDecision.band(decision) == 0 ? "" : "band " + RatingDecision.band(decision),
                                rated.milesPlusOne[0] == RatedBlock.NONE
                                        ? ""
                                        : Labels.count(rated.milesPlusOne[0] - 1, "mile"),
                                period.isEmpty() ? "" : "starts in " + period)
                        .filter(part -> !part.isEmpty())
                        .distinct()
                        .collect(Collectors.joining(", ")));
    }

    private long explainCharges(ChargeColumns charges, Explanation explanation) {
        long total = 0;
        for (int i = 0; i < charges.count; i++) {
            RetailMeter meter = dictionary.meters().get((int) charges.meter[i]);
            explanation.add(
                    "charge",
                    Money.formatUnits(charges.units[i]) + " to " + meter.code()
                            + (meter.timed() ? " for " + charges.quantity[i] + " s" : "") + " (" + meter.ref() + ")"
                            + (meter.monthRoundsUp() ? "; the month's sum is rounded up to a minute" : ""));
            total += charges.units[i];
        }
        explanation.add(
                "total",
                Money.formatUnits(total)
                        + (charges.count == 0
                                ? ": the call is free, or the monthly price covers it"
                                : ", before allowances and taxes"));
        return total;
    }

    /** Names the rules that look at the call. What they make of it depends on the rest of the month. */
    private void explainMonthRules(SubscriberLine line, CallBlock calls, RatedBlock rated, Explanation explanation) {
        RatedCallFacts call = new RatedCallFacts(configuration, calls, rated, dictionary.ratePeriods()).at(0);
        List<InvoiceCode> codes = IntStream.range(0, rated.retail.count)
                .mapToObj(i -> InvoiceCode.parse(
                        dictionary.meters().get((int) rated.retail.meter[i]).code()))
                .toList();
        for (SubscribedRule subscribed : new AccountTerms(configuration, Days.yearMonth((int) rated.period[0]))
                .rulesOn(line, ZoneClock.of(configuration.zoneOf(line)).localDay(calls.answerMillis[0]))) {
            MonthRule rule = subscribed.rule();
            if (rule.filter().calls().matches(call) && codes.stream().anyMatch(rule.filter()::covers)) {
                explanation.add(
                        "month", "counts towards " + rule.code() + ": " + rule.name() + " (" + rule.ref() + ")");
            }
        }
    }

    static String formatLocalTime(long localMillis) {
        return LOCAL_TIME_FORMAT.format(LocalDateTime.ofEpochSecond(localMillis / 1000, 0, ZoneOffset.UTC));
    }
}
