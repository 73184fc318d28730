package tollbook.rating;

import org.jspecify.annotations.Nullable;
import tollbook.call.CallBlock;
import tollbook.call.Outcome;
import tollbook.call.Service;
import tollbook.call.Traits;
import tollbook.ledger.CallClass;
import tollbook.ledger.RatedBlock;
import tollbook.ledger.Verdict;
import tollbook.numbering.Jurisdiction;
import tollbook.numbering.Mileage;
import tollbook.numbering.PhoneNumber;
import tollbook.numbering.Place;
import tollbook.tariff.ChargeCode;
import tollbook.time.BillingMonth;
import tollbook.time.Days;

/**
 * Decides who pays for a retail call, what kind of call it is, and its price. Each method returns a {@link Verdict},
 * and charges nothing unless that verdict is "rated".
 */
final class RetailRater {
    private final LineIndex lines;
    private final CallBlock calls;
    private final RatedBlock results;
    private final Ends ends;
    private final Call call;
    private final int[] callerSlots;
    private final int[] steppedMiles;

    /** The sum of what was read ahead. It is kept only so that the compiler cannot drop the reads. */
    long touched;

    RetailRater(Catalog catalog, CallBlock calls, Ends ends, RatedBlock results) {
        lines = catalog.lines;
        this.calls = calls;
        this.ends = ends;
        this.results = results;
        call = new Call(results, catalog.clock);
        callerSlots = new int[calls.capacity()];
        steppedMiles = new int[calls.capacity()];
    }

    void setTrace(Trace trace) {
        call.trace = trace;
    }

    void rate(int[] rows, int count) {
        findCallers(rows, count);
        measure(rows, count);
        decide(rows, count);
    }

    private void decide(int[] rows, int count) {
        for (int i = 0; i < count; i++) {
            results.verdict[rows[i]] = rate(rows[i]);
        }
    }

    private void findCallers(int[] rows, int count) {
        for (int i = 0; i < count; i++) {
            callerSlots[rows[i]] = lines.firstSlot(calls.calling[rows[i]]);
        }
        long sum = 0;
        for (int i = 0; i < count; i++) {
            sum += lines.touch(callerSlots[rows[i]]);
        }
        touched += sum;
    }

    /** Works out every distance, needed or not, as a loop that does nothing else is the quickest. */
    private void measure(int[] rows, int count) {
        for (int i = 0; i < count; i++) {
            steppedMiles[rows[i]] = Mileage.STEPPED.between(ends.from[rows[i]], ends.to[rows[i]]);
        }
    }

    private long rate(int row) {
        long from = ends.from[row];
        long to = ends.to[row];
        long answerMillis = calls.answerMillis[row];
        long called = calls.called[row];
        Service service = Traits.service(calls.traits[row]);
        boolean tollFree = PhoneNumber.isTollFree(called);
        boolean toOurTollFree = tollFree && lines.find(called, answerMillis) != LineIndex.NONE;
        long payer = calls.billed[row];
        if (payer == PhoneNumber.NONE) {
            payer = service == Service.COLLECT || toOurTollFree ? called : calls.calling[row];
        }
        int slot =
                lines.inService(payer == calls.calling[row] ? callerSlots[row] : lines.firstSlot(payer), answerMillis);
        if (slot == LineIndex.NONE) {
            boolean plain = service == Service.DIRECT && calls.billed[row] == PhoneNumber.NONE;
            boolean inbound = plain
                    && ((calls.traits[row] & Traits.TO_EXTENSION) != 0
                            || lines.find(called, answerMillis) != LineIndex.NONE);
            return Verdict.of(inbound ? Outcome.INBOUND : Outcome.UNKNOWN_LINE);
        }
        LineProfile profile = lines.profile(slot);
        Terms terms = begin(row, slot, profile);
        if (terms == null) {
            return Verdict.of(Outcome.NO_TARIFF_VERSION);
        }
        if (service == Service.DIRECT
                && !tollFree
                && PhoneNumber.isTenDigit(called)
                && !PhoneNumber.isAreaDirectory(called)) {
            return localOrToll(terms, from, to);
        }
        return toOurTollFree && !service.isEvent()
                ? byState(terms, terms.tollFree(), CallClass.TOLL_FREE, Jurisdiction.byState(from, profile.home()))
                : special(terms, service, Place.isKnown(from) ? from : profile.home(), from, to);
    }

    /** Books the call to its line and month, and returns the line's terms on that day. */
    private @Nullable Terms begin(int row, int slot, LineProfile profile) {
        call.row = row;
        call.answerMillis = calls.answerMillis[row];
        call.durationMillis = calls.durationMillis[row];
        call.clock = profile.clock();
        call.localMillis = profile.clock().localMillis(call.answerMillis);
        int day = Days.ofLocalMillis(call.localMillis);
        results.period[row] = BillingMonth.periodOf(day, profile.billDay());
        results.payer[row] = lines.row(slot);
        return profile.terms().on(day);
    }

    /** Everything but a plain call to an ordinary number. */
    private long special(Terms terms, Service service, long homeState, long from, long to) {
        long called = calls.called[call.row];
        ChargeCode code = ServiceCodes.of(service);
        if (service.isEvent() && code != null) {
            return use(terms, code);
        }
        if (PhoneNumber.isTollFree(called) || (PhoneNumber.isN11(called) && !PhoneNumber.is411(called))) {
            return Verdict.rated(CallClass.FREE, Jurisdiction.NONE);
        }
        boolean areaDirectory = PhoneNumber.isAreaDirectory(called);
        if (PhoneNumber.is411(called) || (areaDirectory && !terms.uses().areaDirectoryIsToll())) {
            return use(
                    terms, ServiceCodes.directory(service, areaDirectory, Place.state(homeState) == Place.state(to)));
        }
        if (service == Service.CARD && terms.card() != null) {
            long verdict = byState(terms, terms.card(), CallClass.CARD, Jurisdiction.byState(from, to));
            surcharge(terms, ChargeCode.CARD_SURCHARGE);
            return verdict;
        }
        Price assistance = service == Service.DIRECT ? Price.FLAT : code == null ? null : priceOf(terms, code);
        if (assistance == null) {
            return Verdict.of(Outcome.NO_SERVICE_RATE);
        }
        long verdict = areaDirectory ? toll(terms, from, to) : localOrToll(terms, from, to);
        if (Verdict.isRated(verdict)) {
            assistance.charge(call);
        }
        return verdict;
    }

    private long use(Terms terms, ChargeCode code) {
        Price price = priceOf(terms, code);
        if (price == null) {
            return Verdict.of(Outcome.NO_SERVICE_RATE);
        }
        price.charge(call);
        return Verdict.rated(ServiceCodes.classOf(code), Jurisdiction.NONE);
    }

    private long byState(Terms terms, @Nullable PricesByState prices, CallClass callClass, Jurisdiction jurisdiction) {
        if (prices == null) {
            return Verdict.of(Outcome.NO_SERVICE_RATE);
        }
        prices.of(jurisdiction).charge(call);
        if (Traits.isPayphone(calls.traits[call.row])) {
            surcharge(terms, ChargeCode.PAYPHONE);
        }
        return Verdict.withRatePeriod(
                Verdict.rated(callClass, jurisdiction), terms.tollPeriods().at(call.localMillis));
    }

    private void surcharge(Terms terms, ChargeCode code) {
        Price price = priceOf(terms, code);
        if (price != null) {
            price.charge(call);
        }
    }

    private @Nullable Price priceOf(Terms terms, ChargeCode code) {
        return terms.uses().of(code, Traits.isPayphone(calls.traits[call.row]));
    }

    private long localOrToll(Terms terms, long from, long to) {
        if (!Place.hasCenter(from) || !Place.hasCenter(to)) {
            return tollWithoutCenters(terms, from, to);
        }
        int miles = terms.mileage() == Mileage.STEPPED
                ? steppedMiles[call.row]
                : terms.mileage().between(from, to);
        results.milesPlusOne[call.row] = miles + 1L;
        LocalRoutes routes = terms.local().routes();
        int route = routes.route(from, to, miles);
        if (route == LocalRoutes.NOT_LOCAL) {
            return toll(terms, from, to);
        }
        Price price = terms.local().of(route);
        if (price == null) {
            return Verdict.of(Outcome.NO_LOCAL_RATE);
        }
        price.charge(call);
        long verdict = Verdict.withBand(Verdict.rated(CallClass.LOCAL, Jurisdiction.LOCAL), routes.band(route));
        return Verdict.withRatePeriod(verdict, terms.localPeriods().at(call.localMillis));
    }

    /** Between states the area codes are enough. Within one, only rate centers can tell local from toll. */
    private long tollWithoutCenters(Terms terms, long from, long to) {
        if (!Place.isKnown(from) || !Place.isKnown(to)) {
            // Only a rate for indeterminate calls can price it.
            long verdict = toll(terms, from, to);
            return Verdict.isRated(verdict)
                    ? verdict
                    : Verdict.of(Place.isKnown(from) ? Outcome.UNKNOWN_CALLED : Outcome.UNKNOWN_CALLING);
        }
        if (Jurisdiction.byState(from, to) == Jurisdiction.INTRASTATE) {
            return Verdict.of(Place.hasCenter(from) ? Outcome.NO_CALLED_CENTER : Outcome.NO_CALLING_CENTER);
        }
        return toll(terms, from, to);
    }

    private long toll(Terms terms, long from, long to) {
        if (terms.tollByOtherCarrier()) {
            return Verdict.of(Outcome.OTHER_CARRIER);
        }
        TollPrices prices = terms.toll();
        Jurisdiction jurisdiction = Jurisdiction.ofToll(from, to);
        int row = call.row;
        long routedTo = PhoneNumber.isTenDigit(calls.lrn[row]) ? calls.lrn[row] : calls.called[row];
        int miles = results.milesPlusOne[row] == RatedBlock.NONE
                ? TollPrices.NO_MILES
                : (int) results.milesPlusOne[row] - 1;
        Price price = prices == null ? null : prices.of(call, jurisdiction, to, miles, routedTo);
        if (price == null) {
            return Verdict.of(prices == null ? Outcome.NO_TOLL_PLAN : Outcome.NO_TOLL_RATE);
        }
        price.charge(call);
        return Verdict.withRatePeriod(
                Verdict.rated(CallClass.TOLL, jurisdiction), terms.tollPeriods().at(call.localMillis));
    }
}
