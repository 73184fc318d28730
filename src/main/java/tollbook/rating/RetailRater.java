package tollbook.rating;

import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.CallAttributes;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.CallService;
import tollbook.cdr.call.Outcome;
import tollbook.common.phone.DialedForms;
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
 * Rates subscribers' calls: decides who pays, what kind of call it is, and which price applies. {@link #rateCall} has
 * the decisions in order.
 *
 * <p>The {@code rate...} methods for one call return a packed {@link RatingDecision}, and add charges only if that
 * decision is "rated". Their parameters {@code from} and {@code to} are the {@link Place} of the calling and the called
 * number. Not thread-safe.
 */
final class RetailRater {
    final BitSet unlistedCarrierCodes = new BitSet();

    private final SubscriberLineIndex lines;
    private final CarrierCodes carrierCodes;
    private final CallBlock calls;
    private final RatedBlock results;
    private final CallPlaces places;
    private final RetailCall call;
    private final boolean hasInboundRates;
    /** For each row, the calling number's first slot in the {@link SubscriberLineIndex}. */
    private final int[] callerSlots;

    private final int[] steppedMiles;

    /** The sum of the prefetched values. It is kept only so that the JIT compiler cannot remove the reads. */
    long prefetchSum;

    RetailRater(RatingCatalog catalog, CallBlock calls, CallPlaces places, RatedBlock results) {
        lines = catalog.lines;
        carrierCodes = catalog.carrierCodes;
        this.calls = calls;
        this.places = places;
        this.results = results;
        hasInboundRates = catalog.hasInboundRates;
        call = new RetailCall(calls, results, catalog);
        callerSlots = new int[calls.capacity()];
        steppedMiles = new int[calls.capacity()];
    }

    void setTrace(PricingTrace trace) {
        call.trace = trace;
    }

    /** Rates the block's rows that are listed in {@code rows[0, count)}. */
    void rate(int[] rows, int count) {
        lookUpCallers(rows, count);
        computeMiles(rows, count);
        rateEach(rows, count);
    }

    private void rateEach(int[] rows, int count) {
        for (int i = 0; i < count; i++) {
            long decision = rateCall(rows[i]);
            results.decision[rows[i]] = hasInboundRates ? orAsInbound(decision, rows[i]) : decision;
        }
    }

    /** A call that none of our lines pays for may be charged to the line that it reached. */
    private long orAsInbound(long decision, int row) {
        Outcome outcome = RatingDecision.outcome(decision);
        int slot = outcome == Outcome.INBOUND || outcome == Outcome.OTHER_CARRIER
                ? slotChargedForInbound(row)
                : SubscriberLineIndex.NONE;
        if (slot == SubscriberLineIndex.NONE) {
            return decision;
        }
        SubscriptionPrices prices = Objects.requireNonNull(assignToLine(row, slot, lines.profile(slot)));
        results.milesPlusOne[row] = RatedBlock.NONE;
        return rateByState(
                prices,
                prices.inbound(),
                CallClass.INBOUND,
                places.calling[row],
                lines.profile(slot).homePlace());
    }

    /** Whether a record of the called side is to be rated. If the caller is our line, its own record stands for the call. */
    boolean isChargedAsInbound(int row) {
        return hasInboundRates
                && calls.billed[row] == PhoneNumber.NONE
                && CallAttributes.service(calls.attributes[row]) == CallService.DIRECT
                && !PhoneNumber.isTollFree(calls.called[row])
                && lines.find(calls.calling[row], calls.answerMillis[row]) == SubscriberLineIndex.NONE
                && slotChargedForInbound(row) != SubscriberLineIndex.NONE;
    }

    private int slotChargedForInbound(int row) {
        // A PBX may write the extension that an outside call rang, and not its line.
        boolean isToExtension = (calls.attributes[row] & CallAttributes.TO_EXTENSION) != 0 && calls.isPart(row);
        int slot =
                lines.find(isToExtension ? calls.parts.calledParty[row] : calls.called[row], calls.answerMillis[row]);
        if (slot == SubscriberLineIndex.NONE) {
            return slot;
        }
        SubscriberLineProfile profile = lines.profile(slot);
        SubscriptionPrices prices = profile.prices().inEffectOn(profile.clock().localDay(calls.answerMillis[row]));
        return prices == null || prices.inbound() == null ? SubscriberLineIndex.NONE : slot;
    }

    /** Finds each caller in the line index and loads its slot into the cache, since the caller usually pays. */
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

    /** Computes the distance of every call, needed or not: a loop that does nothing else is the fastest way. */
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
        boolean toOurTollFree = tollFree && lines.find(called, answerMillis) != SubscriberLineIndex.NONE;
        // The billed number pays. Without one, the called number pays for a collect call or a call to one of our
        // toll-free lines, and the caller pays for any other.
        long payer = calls.billed[row];
        if (payer == PhoneNumber.NONE) {
            payer = service == CallService.COLLECT || toOurTollFree ? called : calls.calling[row];
        }
        int slot = lines.findInService(
                payer == calls.calling[row] ? callerSlots[row] : lines.firstSlot(payer), answerMillis);
        if (slot == SubscriberLineIndex.NONE) {
            // The payer is not our subscriber. That is normal for a call that comes in to one of our lines.
            boolean dialedDirect = service == CallService.DIRECT && calls.billed[row] == PhoneNumber.NONE;
            boolean inbound = dialedDirect
                    && ((calls.attributes[row] & CallAttributes.TO_EXTENSION) != 0
                            || lines.find(called, answerMillis) != SubscriberLineIndex.NONE);
            return RatingDecision.of(inbound ? Outcome.INBOUND : Outcome.UNKNOWN_LINE);
        }
        SubscriberLineProfile profile = lines.profile(slot);
        SubscriptionPrices prices = assignToLine(row, slot, profile);
        if (prices == null) {
            return RatingDecision.of(Outcome.NO_TARIFF_VERSION);
        }
        if (service == CallService.DIRECT
                && !tollFree
                && PhoneNumber.isTenDigit(called)
                && !PhoneNumber.isAreaCodeDirectoryAssistance(called)
                && !DialedForms.isCarrierAccess(calls.calling[row], called)) {
            return rateLocalOrToll(prices, from, to);
        }
        return toOurTollFree && !service.isEvent()
                ? rateByState(prices, prices.tollFree(), CallClass.TOLL_FREE, from, profile.homePlace())
                : rateSpecialCall(prices, service, Place.isKnown(from) ? from : profile.homePlace(), from, to);
    }

    /**
     * Books the call to the paying line and its billing period. Returns the line's prices on the day of the call, or
     * null if its tariff was not yet in effect.
     */
    private @Nullable SubscriptionPrices assignToLine(int row, int slot, SubscriberLineProfile profile) {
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

    /**
     * Rates emergency calls, events, free calls, directory assistance, card calls and operator-assisted calls, tried in that order.
     * Direct calls to a number that is not ten digits, such as an international number, also pass through here.
     *
     * @param callerPlace the calling number's place or, if that is unknown, the paying line's
     */
    private long rateSpecialCall(SubscriptionPrices prices, CallService service, long callerPlace, long from, long to) {
        long called = calls.called[call.row];
        ChargeCode code = ServiceCodes.chargeCodeOf(service);
        if (PhoneNumber.isEmergency(called)) {
            return RatingDecision.rated(CallClass.FREE, Jurisdiction.NONE);
        }
        if (service.isEvent() && code != null) {
            return ratePerUse(prices, code);
        }
        if (PhoneNumber.isTollFree(called) || (PhoneNumber.isN11(called) && !PhoneNumber.is411(called))) {
            return RatingDecision.rated(CallClass.FREE, Jurisdiction.NONE);
        }
        boolean areaDirectory = PhoneNumber.isAreaCodeDirectoryAssistance(called);
        if (DialedForms.isCarrierAccess(calls.calling[call.row], called)
                || ((areaDirectory || service == CallService.CARD)
                        && carrierCodes.isDialedWithAnothers(calls.attributes[call.row]))) {
            return RatingDecision.of(Outcome.OTHER_CARRIER);
        }
        if (PhoneNumber.is411(called) || (areaDirectory && !prices.perUse().areaDirectoryIsToll())) {
            return ratePerUse(
                    prices,
                    ServiceCodes.directoryChargeCode(
                            service, areaDirectory, Place.stateId(callerPlace) == Place.stateId(to)));
        }
        if (service == CallService.CARD && prices.card() != null) {
            long decision = rateByState(prices, prices.card(), CallClass.CARD, from, to);
            addSurcharge(prices, ChargeCode.CARD_SURCHARGE);
            return decision;
        }
        // What remains is priced as a local or toll call, plus the charge for any help from an operator.
        Price assistance =
                service == CallService.DIRECT ? Price.NO_CHARGE : code == null ? null : perUsePrice(prices, code);
        if (assistance == null) {
            return RatingDecision.of(Outcome.NO_SERVICE_RATE);
        }
        long decision = areaDirectory ? rateToll(prices, from, to) : rateLocalOrToll(prices, from, to);
        if (RatingDecision.isRated(decision)) {
            assistance.charge(call);
        }
        return decision;
    }

    /** Rates an event or a directory assistance call, whose price does not depend on its duration. */
    private long ratePerUse(SubscriptionPrices prices, ChargeCode code) {
        Price price = perUsePrice(prices, code);
        if (price == null) {
            return RatingDecision.of(Outcome.NO_SERVICE_RATE);
        }
        price.charge(call);
        return RatingDecision.rated(ServiceCodes.classOf(code), Jurisdiction.NONE);
    }

    /** Rates a toll-free, inbound or card call. A deck prices the first two by the caller's number. */
    private long rateByState(
            SubscriptionPrices prices, @Nullable RateListPrices rates, CallClass callClass, long from, long to) {
        Jurisdiction jurisdiction = Jurisdiction.byState(from, to);
        describeCall(prices, jurisdiction, from, to, callClass != CallClass.CARD);
        Price price = rates == null ? null : rates.of(call, call.calling());
        if (price == null) {
            return RatingDecision.of(Outcome.NO_SERVICE_RATE);
        }
        price.charge(call);
        if (callClass != CallClass.INBOUND && CallAttributes.isPayphone(calls.attributes[call.row])) {
            addSurcharge(prices, ChargeCode.PAYPHONE);
        }
        return RatingDecision.withRatePeriod(
                RatingDecision.rated(callClass, jurisdiction),
                prices.tollPeriods().at(call.localMillis));
    }

    private void describeCall(
            SubscriptionPrices prices, Jurisdiction jurisdiction, long from, long to, boolean isToPayer) {
        call.jurisdiction = jurisdiction;
        call.callingPlace = from;
        call.calledPlace = to;
        call.isToPayer = isToPayer;
        call.calendar = prices.tollCalendar();
    }

    private void addSurcharge(SubscriptionPrices prices, ChargeCode code) {
        Price price = perUsePrice(prices, code);
        if (price != null) {
            price.charge(call);
        }
    }

    private @Nullable Price perUsePrice(SubscriptionPrices prices, ChargeCode code) {
        return prices.perUse().of(code, CallAttributes.isPayphone(calls.attributes[call.row]));
    }

    /** Rates a call as local if the tariff's local area has a route between its rate centers, and otherwise as toll. */
    private long rateLocalOrToll(SubscriptionPrices prices, long from, long to) {
        if (!Place.hasCenter(from) || !Place.hasCenter(to)) {
            return rateTollWithoutRateCenters(prices, from, to);
        }
        int miles = prices.mileage() == Mileage.STEPPED
                ? steppedMiles[call.row]
                : prices.mileage().between(from, to);
        results.milesPlusOne[call.row] = miles + 1L;
        LocalRoutes routes = prices.local().routes();
        int route = routes.route(from, to, miles);
        if (route == LocalRoutes.NOT_LOCAL) {
            return rateToll(prices, from, to);
        }
        Price price = prices.local().of(route);
        if (price == null) {
            return RatingDecision.of(Outcome.NO_LOCAL_RATE);
        }
        price.charge(call);
        long decision =
                RatingDecision.withBand(RatingDecision.rated(CallClass.LOCAL, Jurisdiction.LOCAL), routes.band(route));
        return RatingDecision.withRatePeriod(decision, prices.localPeriods().at(call.localMillis));
    }

    /**
     * Rates a call of which one end has no rate center. A call between states is toll, as the area codes show. A call
     * within one state is suspended, because only rate centers can tell local from toll, unless the tariff has no local area.
     */
    private long rateTollWithoutRateCenters(SubscriptionPrices prices, long from, long to) {
        long called = calls.called[call.row];
        if ((calls.attributes[call.row] & CallAttributes.CALLED_IN_DOUBT) != 0 && !DialedForms.isComplete(called)) {
            // A rate for indeterminate calls would hide that the payer or the destination is in doubt.
            return RatingDecision.of(Outcome.UNKNOWN_CALLED);
        }
        if (!Place.isKnown(from) || !Place.isKnown(to)) {
            // With an unknown number, the call can be priced only if the toll plan has a rate for indeterminate calls.
            long decision = rateToll(prices, from, to);
            return RatingDecision.isRated(decision)
                    ? decision
                    : RatingDecision.of(Place.isKnown(from) ? Outcome.UNKNOWN_CALLED : Outcome.UNKNOWN_CALLING);
        }
        if (prices.needsRateCenters() && Jurisdiction.byState(from, to) == Jurisdiction.INTRASTATE) {
            return RatingDecision.of(Place.hasCenter(from) ? Outcome.NO_CALLED_CENTER : Outcome.NO_CALLING_CENTER);
        }
        return rateToll(prices, from, to);
    }

    private long rateToll(SubscriptionPrices prices, long from, long to) {
        long attributes = calls.attributes[call.row];
        if (prices.tollByOtherCarrier() || carrierCodes.isDialedWithAnothers(attributes)) {
            return RatingDecision.of(Outcome.OTHER_CARRIER);
        }
        RateListPrices tollPrices = prices.toll();
        Jurisdiction jurisdiction = Jurisdiction.ofToll(from, to);
        int row = call.row;
        // A ported number is priced by where it is routed: its location routing number (LRN).
        long routedTo = PhoneNumber.isTenDigit(calls.lrn[row]) ? calls.lrn[row] : calls.called[row];
        describeCall(prices, jurisdiction, from, to, false);
        Price price = tollPrices == null ? null : tollPrices.of(call, routedTo);
        if (price == null) {
            return RatingDecision.of(tollPrices == null ? Outcome.NO_TOLL_PLAN : Outcome.NO_TOLL_RATE);
        }
        if (carrierCodes.isDialedWithUnlisted(attributes)) {
            unlistedCarrierCodes.set(CallAttributes.cic(attributes));
        }
        price.charge(call);
        return RatingDecision.withRatePeriod(
                RatingDecision.rated(CallClass.TOLL, jurisdiction),
                prices.tollPeriods().at(call.localMillis));
    }
}
