package tollbook.config.tariff;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tollbook.cdr.call.Direction;

/**
 * Sorts the access calls of one direction into classes. The calls of a class take the same rate of every element. All
 * classes are known before any call is rated, so that each can have its meters. Immutable.
 */
public final class TrafficClasses {
    static final int MAX_CLASSES = 1000;

    private final List<AccessRules.RateElement> elements;
    private final Direction direction;
    private final List<Map<String, String>> classes = new ArrayList<>();
    private final Choice root;

    /** A tree of questions about a call, with a class at each leaf. */
    private interface Choice {
        int classOf(CallFacts call);
    }

    public TrafficClasses(List<AccessRules.RateElement> elements, Direction direction) {
        this.elements = elements;
        this.direction = direction;
        root = choose(List.of(inDirection(CallSelector.ANY)), List.of());
    }

    /** For each class, the name of the rate that it takes, by the element's id. An unnamed rate has no entry. */
    public List<Map<String, String>> rateNames() {
        return Collections.unmodifiableList(classes);
    }

    /** An index into {@link #rateNames}. */
    public int classOf(CallFacts call) {
        return root.classOf(call);
    }

    boolean areTooMany() {
        return classes.size() > MAX_CLASSES;
    }

    /** Asks the next open question about a call that is known to fit some selectors and to miss others. */
    private Choice choose(List<CallSelector> fits, List<CallSelector> misses) {
        Map<String, String> names = new HashMap<>();
        for (int i = 0; i < elements.size() && !areTooMany(); i++) {
            for (AccessRules.TrafficRate rate : elements.get(i).rates()) {
                CallSelector calls = inDirection(rate.calls());
                if (!rate.isFor(direction) || misses.stream().anyMatch(missed -> missed.includes(calls))) {
                    continue;
                }
                if (fits.stream().noneMatch(calls::includes)) {
                    Choice ifSo = choose(with(fits, calls), misses);
                    Choice ifNot = choose(fits, with(misses, calls));
                    return call -> (calls.matches(call) ? ifSo : ifNot).classOf(call);
                }
                if (!rate.name().isEmpty()) {
                    names.put(elements.get(i).id(), rate.name());
                }
                break;
            }
        }
        int index = classes.size();
        classes.add(Map.copyOf(names));
        return call -> index;
    }

    private CallSelector inDirection(CallSelector calls) {
        return calls.withInbound(direction == Direction.TERMINATING);
    }

    private static List<CallSelector> with(List<CallSelector> some, CallSelector more) {
        return Stream.concat(some.stream(), Stream.of(more)).toList();
    }
}
