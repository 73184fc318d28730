package tollbook.config.tariff;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.CallService;
import tollbook.common.phone.PhoneNumber;
import tollbook.config.numbering.Jurisdiction;

/**
 * Says which calls a rate, a month's rule or an access rate is for. A call must meet every condition, and an empty set
 * is no condition. {@link CallSelectorReader} has the keys.
 *
 * @param inbound null for both directions
 * @param toTollFree whether a call to a toll-free number fits, beside those of the {@code jurisdictions}
 * @param except calls that do not fit after all
 */
public record CallSelector(
        @Nullable Boolean inbound,
        Set<Jurisdiction> jurisdictions,
        boolean toTollFree,
        NumberSelector called,
        NumberSelector calling,
        Set<String> periods,
        Set<CallService> services,
        Bounds durationMillis,
        @Nullable IntRange miles,
        @Nullable Boolean onNet,
        List<CallSelector> except) {

    public static final CallSelector ANY = new CallSelector(
            null,
            Set.of(),
            false,
            NumberSelector.ANY,
            NumberSelector.ANY,
            Set.of(),
            Set.of(),
            Bounds.ANY,
            null,
            null,
            List.of());

    public boolean matches(CallFacts call) {
        return durationMillis.contains(call.durationMillis())
                && (inbound == null || inbound == call.isInbound())
                && (!hasDestination()
                        || jurisdictions.contains(call.jurisdiction())
                        || (toTollFree && PhoneNumber.isTollFree(call.called())))
                && (called.states().isEmpty() || called.states().contains(call.calledState()))
                && (calling.states().isEmpty() || calling.states().contains(call.callingState()))
                && called.fitsNumber(call.called(), call)
                && calling.fitsNumber(call.calling(), call)
                && (onNet == null || onNet == call.isOnNet())
                && (periods.isEmpty() || periods.contains(call.period()))
                && (services.isEmpty() || services.contains(call.service()))
                && (miles == null || miles.contains(call.miles()))
                && !isExcepted(call);
    }

    private boolean isExcepted(CallFacts call) {
        for (int i = 0; i < except.size(); i++) {
            if (except.get(i).matches(call)) {
                return true;
            }
        }
        return false;
    }

    private boolean hasDestination() {
        return toTollFree || !jurisdictions.isEmpty();
    }

    /** Whether some call of a jurisdiction, to a state, may fit. */
    public boolean mayMatch(Jurisdiction jurisdiction, String calledState) {
        return (jurisdictions.isEmpty() || toTollFree || jurisdictions.contains(jurisdiction))
                && (called.states().isEmpty() || called.states().contains(calledState));
    }

    /** Whether every call that passes {@link #mayMatch} fits, if it is within the {@link #miles}. */
    public boolean goesByPlaceAlone() {
        return equals(new CallSelector(
                null,
                jurisdictions,
                false,
                new NumberSelector(called.states(), Set.of(), Set.of()),
                NumberSelector.ANY,
                Set.of(),
                Set.of(),
                Bounds.ANY,
                miles,
                null,
                List.of()));
    }

    public boolean needsMiles() {
        return miles != null || except.stream().anyMatch(CallSelector::needsMiles);
    }

    /** True only if every call that fits the other selector is sure to fit this one. */
    public boolean includes(CallSelector other) {
        return (inbound == null || inbound.equals(other.inbound))
                && (!hasDestination()
                        || (other.hasDestination()
                                && jurisdictions.containsAll(other.jurisdictions)
                                && (toTollFree || !other.toTollFree)))
                && (onNet == null || onNet.equals(other.onNet))
                && called.includes(other.called)
                && calling.includes(other.calling)
                && includes(periods, other.periods)
                && includes(services, other.services)
                && durationMillis.includes(other.durationMillis)
                && (miles == null
                        || (other.miles != null
                                && miles.contains(other.miles.min())
                                && miles.contains(other.miles.max())))
                && other.except.containsAll(except);
    }

    static <T> boolean includes(Set<T> wider, Set<T> narrower) {
        return wider.isEmpty() || (!narrower.isEmpty() && wider.containsAll(narrower));
    }

    /** This selector for one direction, or with null for both. */
    CallSelector withInbound(@Nullable Boolean isInbound) {
        return new CallSelector(
                isInbound,
                jurisdictions,
                toTollFree,
                called,
                calling,
                periods,
                services,
                durationMillis,
                miles,
                onNet,
                except);
    }

    /** This selector for calls to toll-free numbers only. */
    CallSelector onlyToTollFree() {
        return new CallSelector(
                inbound, Set.of(), true, called, calling, periods, services, durationMillis, miles, onNet, except);
    }
}
