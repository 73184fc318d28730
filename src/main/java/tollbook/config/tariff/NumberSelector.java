package tollbook.config.tariff;

import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tollbook.common.LongIntMap;
import tollbook.common.phone.PhoneNumber;

/** Selects one end of a call by its state, its country and its first digits. An empty set fits all. Immutable. */
public final class NumberSelector {
    static final NumberSelector ANY = new NumberSelector(Set.of(), Set.of(), Set.of());

    private final Set<String> states;
    private final Set<String> countries;
    private final Set<String> prefixes;

    /** The prefixes as {@link PhoneNumber#withCountryCode} writes them. */
    private final LongIntMap keys = new LongIntMap();

    /** Prefixes start with the country code. */
    NumberSelector(Set<String> states, Set<String> countries, Set<String> prefixes) {
        this.countries = countries;
        this.states = states;
        this.prefixes = prefixes;
        prefixes.forEach(prefix -> keys.put(Long.parseLong("1" + prefix), 0));
    }

    public Set<String> states() {
        return states;
    }

    boolean fitsNumber(long number, CallFacts call) {
        return (countries.isEmpty() || countries.contains(call.countryOf(number)))
                && (prefixes.isEmpty() || fitsPrefix(number));
    }

    private boolean fitsPrefix(long number) {
        for (long key = PhoneNumber.withCountryCode(number); key > 9; key /= 10) {
            if (keys.get(key) != LongIntMap.ABSENT) {
                return true;
            }
        }
        return false;
    }

    boolean mayFitTollFree() {
        return prefixes.isEmpty()
                || IntStream.rangeClosed(800, 899)
                        .filter(areaCode -> PhoneNumber.isTollFree(areaCode * 10_000_000L))
                        .mapToObj(areaCode -> "1" + areaCode)
                        .anyMatch(start -> prefixes.stream()
                                .anyMatch(prefix -> prefix.startsWith(start) || start.startsWith(prefix)));
    }

    boolean includes(NumberSelector other) {
        return CallSelector.includes(states, other.states)
                && CallSelector.includes(countries, other.countries)
                && (prefixes.isEmpty()
                        || (!other.prefixes.isEmpty()
                                && other.prefixes.stream()
                                        .allMatch(longer -> prefixes.stream().anyMatch(longer::startsWith))));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NumberSelector that
                && states.equals(that.states)
                && countries.equals(that.countries)
                && prefixes.equals(that.prefixes);
    }

    @Override
    public int hashCode() {
        return Objects.hash(states, countries, prefixes);
    }
}
