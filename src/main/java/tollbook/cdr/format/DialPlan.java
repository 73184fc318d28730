package tollbook.cdr.format;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import tollbook.cdr.call.Direction;
import tollbook.common.Labels;
import tollbook.common.input.ConfigValue;
import tollbook.common.input.YamlNode;
import tollbook.common.phone.PhoneNumber;

/**
 * The settings of a source that give meaning to its switch's extensions, short numbers and channels. Immutable.
 *
 * @param dialPrefixes the digits dialed for an outside line, such as 9; there may be several, or none
 * @param homeAreaCode the area code of seven-digit numbers, or 0 if none is set
 * @param extensions the line that each extension calls from, both as {@code PhoneNumber} values
 * @param accountCodes the line that pays for calls with each account code
 * @param trunks the rules that mark access records; the first that matches applies
 * @param rewrites the rules that change numbers; for each number, the first that matches applies
 * @param suppliers the rules that name the supplier of a record that names none; the first that matches applies
 */
public record DialPlan(
        List<String> dialPrefixes,
        int homeAreaCode,
        Map<Long, Long> extensions,
        Map<String, Long> accountCodes,
        List<TrunkRule> trunks,
        List<RewriteRule> rewrites,
        List<SupplierRule> suppliers) {
    public static final DialPlan NONE = new DialPlan(List.of(), 0, Map.of(), Map.of(), List.of(), List.of(), List.of());
    public static final List<String> KEYS =
            List.of("dial_prefix", "home_area_code", "extensions", "account_codes", "trunks", "rewrite", "suppliers");

    /**
     * Marks the calls on a channel or trunk group as access records of a carrier.
     *
     * @param direction the one direction that the rule covers, or {@link Direction#NONE} for both: a call that comes in
     *     on the channel is terminating, and a call that leaves on it is originating
     * @param trunk the trunk's name in trunks.csv, or "" to use the channel's name
     */
    public record TrunkRule(Glob channel, int cic, Direction direction, String trunk) {}

    /** Names the supplier of the calls on a channel or trunk group. */
    public record SupplierRule(Glob channel, String supplier) {}

    /**
     * The plan as text for the configuration's digest. Data folders store that digest, so the text must never change:
     * with another digest, closed months would be billed again and unfinished jobs abandoned.
     */
    public String digestText() {
        List<String> trunkTexts = trunks.stream()
                .map(rule -> "TrunkRule[channel=" + rule.channel + ", cic=" + rule.cic + ", direction=" + rule.direction
                        + ", trunk=" + rule.trunk + "]")
                .toList();
        return "Dialing[dialPrefix=" + String.join("|", dialPrefixes) + ", homeAreaCode=" + homeAreaCode
                + ", extensions=" + extensions
                + ", accountCodes=" + accountCodes + ", trunks=" + trunkTexts
                + (rewrites.isEmpty()
                        ? ""
                        : ", rewrites="
                                + rewrites.stream().map(RewriteRule::digestText).toList())
                + (suppliers.isEmpty()
                        ? ""
                        : ", suppliers="
                                + suppliers.stream()
                                        .map(rule -> rule.channel + "=" + rule.supplier)
                                        .toList())
                + "]";
    }

    public static DialPlan read(YamlNode source) {
        Map<Long, Long> extensions = new LinkedHashMap<>();
        source.get("extensions")
                .children()
                .forEach(line -> extensions.put(PhoneNumber.parse(line.name()), readLine(line)));
        return new DialPlan(
                source.get("dial_prefix").items().stream()
                        .map(DialPlan::readPrefix)
                        .distinct()
                        .toList(),
                source.get("home_area_code").integerOr(0, 200, 999),
                Collections.unmodifiableMap(extensions),
                source.get("account_codes").mapChildren(DialPlan::readLine),
                source.get("trunks").items().stream().map(DialPlan::readTrunk).toList(),
                source.get("rewrite").items().stream().map(RewriteRule::read).toList(),
                source.get("suppliers").items().stream()
                        .map(DialPlan::readSupplier)
                        .toList());
    }

    private static SupplierRule readSupplier(YamlNode rule) {
        rule.allowKeys("channel", "supplier");
        return new SupplierRule(
                new Glob(rule.get("channel").requiredText()),
                rule.get("supplier").requiredText());
    }

    private static String readPrefix(ConfigValue prefix) {
        if (!prefix.text().matches("[0-9*#]{1,8}")) {
            prefix.reportExpected("the digits dialed for an outside line, such as 9, or a list such as [9, 8]");
        }
        return prefix.text();
    }

    private static long readLine(ConfigValue line) {
        long number = PhoneNumber.parse(line.text());
        if (!PhoneNumber.isTenDigit(number)) {
            line.reportExpected("the ten digits of a line in lines.csv");
        }
        return number;
    }

    private static TrunkRule readTrunk(YamlNode rule) {
        rule.allowKeys("channel", "cic", "direction", "trunk");
        Map<String, Direction> directions = Labels.byLabel(Direction.class);
        directions.values().remove(Direction.NONE);
        Direction direction = rule.has("direction") ? rule.get("direction").oneOf("direction", directions) : null;
        return new TrunkRule(
                new Glob(rule.get("channel").requiredText()),
                rule.get("cic").integer(0, 9999),
                Objects.requireNonNullElse(direction, Direction.NONE),
                rule.get("trunk").text());
    }
}
