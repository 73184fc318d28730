package tollbook.rating;

import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.CallAttributes;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.CallService;
import tollbook.cdr.call.Outcome;
import tollbook.common.phone.PhoneNumber;
import tollbook.common.time.BillingMonth;
import tollbook.common.time.Days;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.numbering.Mileage;
import tollbook.config.numbering.Place;
import tollbook.config.tariff.ChargeCode;
import tollbook.rating.result.CallClass;
import tollbook.rating.result.RatedBlock;
import tollbook.rating.result.RatingDecision;

/**
 * Decides who pays for a retail call, what kind of call it is, and its price. Each method returns a {@link RatingDecision},
 * and charges nothing unless that verdict is "rated".
 */
final class RetailRater {
    private final LineIndex lines;
    private final CallBlock calls;
    private final RatedBlock results;
    private final CallPlaces places;
    private final RetailCall call;
    private final int[] callerSlots;
    private final int[] steppedMiles;

    /** The sum of what was read ahead. It is kept only so that the compiler cannot drop the reads. */
    long prefetchSum;

    RetailRater(RatingCatalog catalog, CallBlock calls, CallPlaces places, RatedBlock results) {
        lines = catalog.lines;
        this.calls = calls;
        this.places = places;
        this.results = results;
        call = new RetailCall(results, catalog.clock);
        callerSlots = new int[calls.capacity()];
        steppedMiles = new int[calls.capacity()];
    }

    void setTrace(PricingTrace trace) {
        call.trace = trace;
    }

    void rate(int[] rows, int count) {
        lookUpCallers(rows, count);
        computeMiles(rows, count);
        rateEach(rows, count);
    }

    private void rateEach(int[] rows, int count) {
        for (int i = 0; i < count; i++) {
            results.decision[rows[i]] = rateCall(rows[i]);
        }
    }

    private void lookUpCallers(int[] rows, int count) {
        for (int i = 0; i < count; i++) {
            callerSlots[rows[i]] = lines.firstSlot(calls.calling[rows[i]]);
        }
        long sum = 0;
        for (int i = 0; i < count; i++) {
            sum += lines.prefetch(callerSlots[rows[i]]);
        }
        prefetchSum += sum;
    }

    /** Works out every distance, needed or not, as a loop that does nothing else is the quickest. */
    private void computeMiles(int[] rows, int count) {
        for (int i = 0; i < count; i++) {
            steppedMiles[rows[i]] = Mileage.STEPPED.between(places.calling[rows[i]], places.called[rows[i]]);
        }
    }

    private long rateCall(int row) {
        long from = places.calling[row];
        long to = places.called[row];
        long answerMillis = calls.answerMillis[row];
        long called = calls.called[row];
        CallService service = CallAttributes.service(calls.attributes[row]);
        boolean tollFree = PhoneNumber.isTollFree(called);
        boolean toOurTollFree = tollFree && lines.find(called, answerMillis) != LineIndex.NONE;
        long payer = calls.billed[row];
        if (payer == PhoneNumber.NONE) {
            payer = service == CallService.COLLECT || toOurTollFree ? called : calls.calling[row];
        }
        int slot = lines.findInService(
                payer == calls.calling[row] ? callerSlots[row] : lines.firstSlot(payer), answerMillis);
        if (slot == LineIndex.NONE) {
            boolean plain = service == CallService.DIRECT && calls.billed[row] == PhoneNumber.NONE;
            boolean inbound = plain
                    && ((calls.attributes[row] & CallAttributes.TO_EXTENSION) != 0
                            || lines.find(called, answerMillis) != LineIndex.NONE);
            return RatingDecision.of(inbound ? Outcome.INBOUND : Outcome.UNKNOWN_LINE);
        }
        LineProfile profile = lines.profile(slot);
        SubscriptionPrices subscriptionPrices = assignToLine(row, slot, profile);
        if (subscriptionPrices == null) {
            return RatingDecision.of(Outcome.NO_TARIFF_VERSION);
        }
        if (service == CallService.DIRECT
                && !tollFree
                && PhoneNumber.isTenDigit(called)
                && !PhoneNumber.isAreaCodeDirectoryAssistance(called)) {
            return rateLocalOrToll(subscriptionPrices, from, to);
        }
        return toOurTollFree && !service.isEvent()
                ? rateTollFreeOrCard(
                        subscriptionPrices,
                        subscriptionPrices.tollFree(),
                        CallClass.TOLL_FREE,
                        Jurisdiction.byState(from, profile.homePlace()))
                : rateSpecialCall(
                        subscriptionPrices, service, Place.isKnown(from) ? from : profile.homePlace(), from, to);
    }

    /** Books the call to its line and month, and returns the line's terms on that day. */
    private @Nullable SubscriptionPrices assignToLine(int row, int slot, LineProfile profile) {
        call.row = row;
        call.answerMillis = calls.answerMillis[row];
        call.durationMillis = calls.durationMillis[row];
        call.clock = profile.clock();
        call.localMillis = profile.clock().localMillis(call.answerMillis);
        int day = Days.ofLocalMillis(call.localMillis);
        results.period[row] = BillingMonth.periodOf(day, profile.billDay());
        results.payer[row] = lines.row(slot);
        return profile.prices().inEffectOn(day);
    }

    /** Everything but a plain call to an ordinary number. */
    private long rateSpecialCall(
            SubscriptionPrices subscriptionPrices, CallService service, long homeState, long from, long to) {
        long called = calls.called[call.row];
        ChargeCode code = ServiceCodes.chargeCodeOf(service);
        if (service.isEvent() && code != null) {
            return ratePerUse(subscriptionPrices, code);
        }
        if (PhoneNumber.isTollFree(called) || (PhoneNumber.isN11(called) && !PhoneNumber.is411(called))) {
            return RatingDecision.rated(CallClass.FREE, Jurisdiction.NONE);
        }
        boolean areaDirectory = PhoneNumber.isAreaCodeDirectoryAssistance(called);
        if (PhoneNumber.is411(called)
                || (areaDirectory && !subscriptionPrices.perUse().areaDirectoryIsToll())) {
            return ratePerUse(
                    subscriptionPrices,
                    ServiceCodes.directoryChargeCode(
                            service, areaDirectory, Place.stateId(homeState) == Place.stateId(to)));
        }
        if (service == CallService.CARD && subscriptionPrices.card() != null) {
            long verdict = rateTollFreeOrCard(
                    subscriptionPrices, subscriptionPrices.card(), CallClass.CARD, Jurisdiction.byState(from, to));
            addSurcharge(subscriptionPrices, ChargeCode.CARD_SURCHARGE);
            return verdict;
        }
        Price assistance = service == CallService.DIRECT
                ? Price.NO_CHARGE
                : code == null ? null : perUsePrice(subscriptionPrices, code);
        if (assistance == null) {
            return RatingDecision.of(Outcome.NO_SERVICE_RATE);
        }
        long verdict =
                areaDirectory ? rateToll(subscriptionPrices, from, to) : rateLocalOrToll(subscriptionPrices, from, to);
        if (RatingDecision.isRated(verdict)) {
            assistance.charge(call);
        }
        return verdict;
    }

    private long ratePerUse(SubscriptionPrices subscriptionPrices, ChargeCode code) {
        Price price = perUsePrice(subscriptionPrices, code);
        if (price == null) {
            return RatingDecision.of(Outcome.NO_SERVICE_RATE);
        }
        price.charge(call);
        return RatingDecision.rated(ServiceCodes.classOf(code), Jurisdiction.NONE);
    }

    private long rateTollFreeOrCard(
            SubscriptionPrices subscriptionPrices,
            @Nullable PricesByJurisdiction prices,
            CallClass callClass,
            Jurisdiction jurisdiction) {
        if (prices == null) {
            return RatingDecision.of(Outcome.NO_SERVICE_RATE);
        }
        prices.of(jurisdiction).charge(call);
        if (CallAttributes.isPayphone(calls.attributes[call.row])) {
            addSurcharge(subscriptionPrices, ChargeCode.PAYPHONE);
        }
        return RatingDecision.withRatePeriod(
                RatingDecision.rated(callClass, jurisdiction),
                subscriptionPrices.tollPeriods().at(call.localMillis));
    }

    private void addSurcharge(SubscriptionPrices subscriptionPrices, ChargeCode code) {
        Price price = perUsePrice(subscriptionPrices, code);
        if (price != null) {
            price.charge(call);
        }
    }

    private @Nullable Price perUsePrice(SubscriptionPrices subscriptionPrices, ChargeCode code) {
        return subscriptionPrices.perUse().of(code, CallAttributes.isPayphone(calls.attributes[call.row]));
    }

    private long rateLocalOrToll(SubscriptionPrices subscriptionPrices, long from, long to) {
        if (!Place.hasCenter(from) || !Place.hasCenter(to)) {
            return rateTollWithoutRateCenters(subscriptionPrices, from, to);
        }
        int miles = subscriptionPrices.mileage() == Mileage.STEPPED
                ? steppedMiles[call.row]
                : subscriptionPrices.mileage().between(from, to);
        results.milesPlusOne[call.row] = miles + 1L;
        LocalRoutes routes = subscriptionPrices.local().routes();
        int route = routes.route(from, to, miles);
        if (route == LocalRoutes.NOT_LOCAL) {
            return rateToll(subscriptionPrices, from, to);
        }
        Price price = subscriptionPrices.local().of(route);
        if (price == null) {
            return RatingDecision.of(Outcome.NO_LOCAL_RATE);
        }
        price.charge(call);
        long verdict =
                RatingDecision.withBand(RatingDecision.rated(CallClass.LOCAL, Jurisdiction.LOCAL), routes.band(route));
        return RatingDecision.withRatePeriod(
                verdict, subscriptionPrices.localPeriods().at(call.localMillis));
    }

    /** Between states the area codes are enough. Within one, only rate centers can tell local from toll. */
    private long rateTollWithoutRateCenters(SubscriptionPrices subscriptionPrices, long from, long to) {
        if (!Place.isKnown(from) || !Place.isKnown(to)) {
            // Only a rate for indeterminate calls can price it.
            long verdict = rateToll(subscriptionPrices, from, to);
            return RatingDecision.isRated(verdict)
                    ? verdict
                    : RatingDecision.of(Place.isKnown(from) ? Outcome.UNKNOWN_CALLED : Outcome.UNKNOWN_CALLING);
        }
        if (Jurisdiction.byState(from, to) == Jurisdiction.INTRASTATE) {
            return RatingDecision.of(Place.hasCenter(from) ? Outcome.NO_CALLED_CENTER : Outcome.NO_CALLING_CENTER);
        }
        return rateToll(subscriptionPrices, from, to);
    }

    private long rateToll(SubscriptionPrices subscriptionPrices, long from, long to) {
        if (subscriptionPrices.tollByOtherCarrier()) {
            return RatingDecision.of(Outcome.OTHER_CARRIER);
        }
        TollPrices prices = subscriptionPrices.toll();
        Jurisdiction jurisdiction = Jurisdiction.ofToll(from, to);
        int row = call.row;
        long routedTo = PhoneNumber.isTenDigit(calls.lrn[row]) ? calls.lrn[row] : calls.called[row];
        int miles = results.milesPlusOne[row] == RatedBlock.NONE
                ? TollPrices.NO_MILES
                : (int) results.milesPlusOne[row] - 1;
        Price price = prices == null ? null : prices.of(call, jurisdiction, to, miles, routedTo);
        if (price == null) {
            return RatingDecision.of(prices == null ? Outcome.NO_TOLL_PLAN : Outcome.NO_TOLL_RATE);
        }
        price.charge(call);
        return RatingDecision.withRatePeriod(
                RatingDecision.rated(CallClass.TOLL, jurisdiction),
                subscriptionPrices.tollPeriods().at(call.localMillis));
    }
}
