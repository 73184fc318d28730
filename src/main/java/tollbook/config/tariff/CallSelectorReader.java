package tollbook.config.tariff;

import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tollbook.cdr.call.CallService;
import tollbook.common.input.ConfigValue;
import tollbook.common.input.SpellingHints;
import tollbook.common.input.YamlNode;
import tollbook.common.time.RatePeriodCalendar;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.numbering.NorthAmerica;

/** Reads a {@link CallSelector}, whose keys stand among those of the rate or rule that it belongs to. */
final class CallSelectorReader {
    static final List<String> KEYS = List.of(
            "direction",
            "to",
            "from",
            "states",
            "countries",
            "prefixes",
            "from_states",
            "from_countries",
            "from_prefixes",
            "on_net",
            "period",
            "service",
            "seconds",
            "miles",
            "except");

    private static final String TOLL_FREE = "toll-free";
    private static final Map<String, Set<Jurisdiction>> PLACES = places();
    private static final Map<String, Boolean> IS_INBOUND =
            new TreeMap<>(Map.of("outbound", false, "originating", false, "inbound", true, "terminating", true));
    private static final Pattern PREFIX = Pattern.compile("\\+?([1-9]\\d{0,14})");
    private static final int MAX_SECONDS = 7 * 24 * 3600;

    private CallSelectorReader() {}

    /** {@code calendars} are those whose periods may be named. */
    static CallSelector read(YamlNode node, List<RatePeriodCalendar> calendars) {
        if (node.has("to") && node.has("from")) {
            node.get("from").fault("'to' and 'from' both give the call's jurisdiction; keep one");
        }
        Set<Jurisdiction> jurisdictions = EnumSet.noneOf(Jurisdiction.class);
        boolean toTollFree = false;
        for (YamlNode word : node.get(node.has("to") ? "to" : "from").items()) {
            jurisdictions.addAll(Objects.requireNonNullElse(word.oneOf("destination", PLACES), Set.of()));
            toTollFree |= word.text().equals(TOLL_FREE);
        }
        Map<String, String> periods = new LinkedHashMap<>();
        calendars.forEach(calendar -> calendar.periods().forEach(period -> periods.put(period, period)));
        node.get("period").items().forEach(period -> period.oneOf("rate period", periods));
        CallSelector selector = new CallSelector(
                node.has("direction") ? node.get("direction").oneOf("direction", IS_INBOUND) : null,
                Collections.unmodifiableSet(jurisdictions),
                toTollFree,
                readNumber(node, ""),
                readNumber(node, "from_"),
                Set.copyOf(node.get("period").texts()),
                node.get("service").setOf(service -> service.choice(CallService.class)),
                Bounds.read(node.get("seconds").allowKeys(Bounds.KEYS), CallSelectorReader::readMillis),
                node.has("miles") ? IntRange.read(node.get("miles")) : null,
                node.has("on_net") ? node.get("on_net").flag() : null,
                node.get("except").items().stream()
                        .map(other -> read(other.allowKeys(KEYS), calendars))
                        .toList());
        checkThatSomeCallFits(selector, node);
        return selector;
    }

    static long readMillis(ConfigValue seconds) {
        return seconds.decimal(0, MAX_SECONDS).movePointRight(3).longValue();
    }

    private static NumberSelector readNumber(YamlNode node, String end) {
        return new NumberSelector(
                node.get(end + "states").setOf(state -> state.requiredText().toUpperCase(Locale.ROOT)),
                node.get(end + "countries").setOf(CallSelectorReader::readCountry),
                node.get(end + "prefixes").setOf(CallSelectorReader::readPrefix));
    }

    private static String readCountry(YamlNode country) {
        String code = country.text().toUpperCase(Locale.ROOT);
        if (!NorthAmerica.COUNTRIES.contains(code)) {
            country.reportExpected("a country with the code 1, such as US, CA or JM; select any other by its prefixes");
        }
        return code;
    }

    private static String readPrefix(YamlNode prefix) {
        Matcher digits = PREFIX.matcher(prefix.text());
        if (digits.matches()) {
            return digits.group(1);
        }
        prefix.reportExpected("digits that start with the country code, such as 1907 or 447");
        return "1";
    }

    private static void checkThatSomeCallFits(CallSelector selector, YamlNode node) {
        if (selector.except().stream().anyMatch(other -> other.includes(selector))) {
            node.get("except").fault("except takes out every call, so this can never apply; narrow it");
        }
        for (String key : List.of("states", "from_states")) {
            for (YamlNode state : node.get(key).items()) {
                if (!NorthAmerica.US_STATES.contains(state.text().toUpperCase(Locale.ROOT))) {
                    report(
                            selector,
                            state,
                            SpellingHints.quote(state.text())
                                    + " is not a US state or territory, so no call fits it; use a code such as WV, or countries");
                }
            }
        }
        Set<Jurisdiction> places = selector.jurisdictions();
        boolean isDomestic = !places.isEmpty()
                && !places.contains(Jurisdiction.INTERNATIONAL)
                && !places.contains(Jurisdiction.UNKNOWN);
        for (String key : List.of("prefixes", "from_prefixes")) {
            for (YamlNode prefix : node.get(key).items()) {
                if (isDomestic && !readPrefix(prefix).startsWith("1")) {
                    prefix.fault(
                            "no domestic call has the prefix " + prefix.text() + "; start it with the country code 1");
                }
            }
        }
        for (String key : List.of("countries", "from_countries")) {
            if (isDomestic
                    && node.get(key).items().stream()
                            .anyMatch(country -> !readCountry(country).equals("US"))) {
                node.get(key)
                        .fault("a call with another country is international, so it can never fit; add that to 'to'");
            }
        }
        if (places.equals(Set.of(Jurisdiction.INTERNATIONAL)) && node.has("states") && node.has("to")) {
            report(selector, node.get("states"), "no international call goes to a US state; use prefixes");
        }
    }

    /** A released tariff may select by place, and must still be accepted, so it gets only a warning. */
    static void report(CallSelector selector, ConfigValue place, String message) {
        if (selector.goesByPlaceAlone()) {
            place.warn(message);
        } else {
            place.fault(message);
        }
    }

    private static Map<String, Set<Jurisdiction>> places() {
        Map<String, Set<Jurisdiction>> byName = new LinkedHashMap<>();
        byName.put("domestic", EnumSet.range(Jurisdiction.INTRALATA, Jurisdiction.INTERSTATE));
        for (Jurisdiction jurisdiction : EnumSet.range(Jurisdiction.LOCAL, Jurisdiction.INTERNATIONAL)) {
            byName.put(jurisdiction.label(), Set.of(jurisdiction));
        }
        byName.put("indeterminate", Set.of(Jurisdiction.UNKNOWN));
        byName.put(TOLL_FREE, Set.of());
        return byName;
    }
}
