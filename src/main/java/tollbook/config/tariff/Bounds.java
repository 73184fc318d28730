package tollbook.config.tariff;

import java.util.List;
import java.util.function.ToLongFunction;
import tollbook.common.input.YamlNode;

/** A range of amounts with both ends included, written with {@code from} or {@code over}, and {@code up_to} or {@code under}. */
public record Bounds(long min, long max) {
    public static final Bounds ANY = new Bounds(0, Long.MAX_VALUE);

    static final List<String> KEYS = List.of("from", "over", "up_to", "under");

    /** {@code amountOf} gives a whole number of the smallest steps, such as milliseconds or cents. */
    static Bounds read(YamlNode node, ToLongFunction<YamlNode> amountOf) {
        if ((node.has("from") && node.has("over")) || (node.has("up_to") && node.has("under"))) {
            node.fault(node.name() + " has one end twice; give 'from' or 'over', and 'up_to' or 'under'");
        }
        long min = node.has("over")
                ? amountOf.applyAsLong(node.get("over")) + 1
                : node.has("from") ? amountOf.applyAsLong(node.get("from")) : 0;
        long max = node.has("under")
                ? amountOf.applyAsLong(node.get("under")) - 1
                : node.has("up_to") ? amountOf.applyAsLong(node.get("up_to")) : Long.MAX_VALUE;
        if (min > max) {
            node.fault(node.name() + " ends before it starts, so nothing fits it; correct one end");
        }
        return new Bounds(min, max);
    }

    public boolean contains(long amount) {
        return amount >= min && amount <= max;
    }

    boolean includes(Bounds other) {
        return min <= other.min && max >= other.max;
    }
}
