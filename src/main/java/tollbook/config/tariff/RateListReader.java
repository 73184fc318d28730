package tollbook.config.tariff;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.common.input.ConfigFolder;
import tollbook.common.input.YamlNode;
import tollbook.common.time.RatePeriodCalendar;
import tollbook.config.numbering.Jurisdiction;

/** Reads the {@link RateRule}s of toll, toll-free and inbound calls. */
final class RateListReader {
    private static final List<String> RULE_KEYS = Stream.concat(
                    RateReader.KEYS.stream(), CallSelectorReader.KEYS.stream())
            .toList();

    private final @Nullable RatePeriodCalendar calendar;
    private final ConfigFolder folder;

    RateListReader(@Nullable RatePeriodCalendar calendar, ConfigFolder folder) {
        this.calendar = calendar;
        this.folder = folder;
    }

    /** The {@code rates} of a toll plan. Each must say where it goes, so that none takes in other countries by oversight. */
    List<RateRule> readToll(YamlNode plan) {
        for (YamlNode rule : plan.get("rates").items()) {
            if (!rule.has("to")) {
                rule.get("to").requiredText();
            }
            for (YamlNode to : rule.get("to").items()) {
                if (List.of("local", "toll-free").contains(to.text())) {
                    to.fault("no toll call is " + to.text() + ", so this can never apply; remove the word");
                }
            }
        }
        return readList(plan, false);
    }

    /** The price of calls to a line: one rate, or a list of {@code rates}. Null if there is neither. */
    @Nullable
    List<RateRule> readInbound(YamlNode node) {
        if (node.isBlank()) {
            return null;
        }
        return node.has("rates")
                ? readList(node.allowKeys(RateReader.SHARED_KEYS, "rates"), true)
                : List.of(readRule(node, node, true));
    }

    private List<RateRule> readList(YamlNode parent, boolean isInbound) {
        if (parent.get("rates").items().isEmpty()) {
            parent.fault(parent.name() + " has no rates; add a list of them, each with 'to' and a price");
        }
        List<RateRule> rules = new ArrayList<>();
        for (YamlNode node : parent.get("rates").items()) {
            RateRule rule = readRule(node, parent, isInbound);
            if (rules.stream()
                    .anyMatch(
                            earlier -> earlier.deck() == null && earlier.calls().includes(rule.calls()))) {
                CallSelectorReader.report(
                        rule.calls(),
                        node,
                        "an earlier rate takes every call that this one fits, so it can never apply; move it up");
            }
            rules.add(rule);
        }
        return List.copyOf(rules);
    }

    private RateRule readRule(YamlNode node, YamlNode parent, boolean isInbound) {
        node.allowKeys(RULE_KEYS, "deck", "national_prefixes");
        CallSelector calls =
                CallSelectorReader.read(node, Stream.ofNullable(calendar).toList());
        if (isInbound && (Boolean.FALSE.equals(calls.inbound()) || calls.needsMiles())) {
            node.fault("these calls are all inbound and have no miles, so this can never apply; remove that condition");
        }
        if (isInbound
                && !calls.jurisdictions().isEmpty()
                && Set.of(Jurisdiction.LOCAL, Jurisdiction.INTRALATA).containsAll(calls.jurisdictions())) {
            node.fault("a call to a line from its own state is intrastate, so this can never apply; use that word");
        }
        YamlNode rate = node.inheriting(parent, RateReader.SHARED_KEYS);
        RateDeck deck = node.has("deck") ? RateDeckReader.read(folder, rate) : null;
        if (deck != null) {
            RateDeckReader.checkFits(deck, calls, node.get("deck"));
        }
        return new RateRule(calls, deck == null ? RateReader.read(rate, calendar) : null, deck, node.origin().toString());
    }
}
