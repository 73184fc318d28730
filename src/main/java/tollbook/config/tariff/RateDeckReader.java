package tollbook.config.tariff;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.common.input.ConfigFolder;
import tollbook.common.input.ConfigValue;
import tollbook.common.input.CsvTable;
import tollbook.common.input.Digits;
import tollbook.common.input.YamlNode;

/** Reads a rate deck's CSV file. The toll rule that names the deck supplies the limits and the default increments. */
public final class RateDeckReader {
    private static final Pattern PUNCTUATION = Pattern.compile("^\\+|[-() ]");

    private final RateDeck deck;
    private final Rate.Timed ruleDefaults;
    private final String countryCode;
    /** A deck has many rows but few distinct prices, so equal rates share one object. */
    private final Map<String, Rate.Timed> rates = new HashMap<>();

    private final CsvTable table;
    private final ConfigValue prefix;
    private final ConfigValue effective;
    private final ConfigValue end;
    private final ConfigValue increments;
    private final ConfigValue rate;
    private final ConfigValue interstate;
    private final ConfigValue intrastate;
    private final ConfigValue indeterminate;

    private RateDeckReader(ConfigFolder folder, String fileName, Rate.Timed ruleDefaults, boolean national) {
        deck = new RateDeck(fileName);
        this.ruleDefaults = ruleDefaults;
        countryCode = national ? "1" : "";
        table = new CsvTable(folder, "tariffs/" + fileName);
        prefix = table.column("prefix");
        effective = table.optionalColumn("effective");
        end = table.optionalColumn("end");
        increments = table.optionalColumn("increments");
        rate = table.optionalColumn("rate");
        interstate = table.optionalColumn("interstate");
        intrastate = table.optionalColumn("intrastate");
        indeterminate = table.optionalColumn("indeterminate");
    }

    static RateDeck read(ConfigFolder folder, YamlNode rule) {
        YamlNode name = rule.get("deck");
        for (String key : List.of("flat", "per_call", "per_minute", "first_minute", "period_percent")) {
            if (rule.has(key)) {
                rule.get(key).fault(key + " does not go with a deck, whose file has the prices; remove it");
            }
        }
        return read(
                folder,
                name,
                RateReader.readTimed(rule, List.of()),
                rule.get("national_prefixes").flag());
    }

    /**
     * Reads a deck that no tariff rule names.
     *
     * @param fileName the deck's path in the tariffs folder
     * @param increments for rows that have none of their own
     */
    public static RateDeck readSupplierDeck(
            ConfigFolder folder, ConfigValue fileName, Rate.@Nullable Increments increments) {
        Rate.Increments steps = increments == null ? new Rate.Increments(60, 60) : increments;
        return read(
                folder, fileName, new Rate.Timed(steps, List.of(), false, false, CallPriceLimits.NONE, 0, ""), false);
    }

    private static RateDeck read(ConfigFolder folder, ConfigValue name, Rate.Timed defaults, boolean national) {
        if (!name.text().matches("[^/\\\\]+(/[^/\\\\]+)*")
                || List.of(name.text().split("/", -1)).contains("..")) {
            name.reportExpected("the path of a CSV file inside the tariffs folder");
            return new RateDeck("");
        }
        RateDeckReader reader = new RateDeckReader(folder, name.text(), defaults, national);
        if (reader.table.forEachRow(reader::readRow) == CsvTable.ReadResult.ABSENT) {
            name.fault("there is no file tariffs/" + name.text() + ", or it is empty; add it");
        }
        return reader.deck;
    }

    private void readRow() {
        String digits = countryCode + PUNCTUATION.matcher(prefix.digits()).replaceAll("");
        if (digits.length() > RateDeck.MAX_PREFIX_DIGITS
                || digits.equals(countryCode)
                || Digits.parse(digits) == Digits.NOT_DIGITS) {
            prefix.reportExpected("up to 15 digits, such as 1304 or 4420");
            return;
        }
        if (Stream.of(rate, interstate, intrastate, indeterminate).allMatch(ConfigValue::isBlank)) {
            table.fault("the row has no price; fill in rate, or interstate, intrastate and indeterminate");
        }
        RateDeck.Row row = new RateDeck.Row(
                deck.rows().size(),
                digits,
                effective.dayOr(Integer.MIN_VALUE),
                end.dayOr(Integer.MAX_VALUE),
                rateOf(interstate),
                rateOf(intrastate),
                rateOf(indeterminate),
                rateOf(rate));
        if (row.lastDay() < row.firstDay()) {
            table.fault("the row ends before it takes effect; correct one date");
        }
        if (!deck.add(row)) {
            table.fault("prefix " + digits + " stands on an earlier line with the same effective date; remove one");
        }
    }

    private Rate.@Nullable Timed rateOf(ConfigValue column) {
        ConfigValue price = column.isBlank() ? rate : column;
        if (price.isBlank()) {
            return null;
        }
        long units = RateReader.unitsPerMinute(price);
        return rates.computeIfAbsent(
                units + " " + increments.text(),
                key -> new Rate.Timed(
                        increments.isBlank() ? ruleDefaults.increments() : RateReader.readIncrements(increments),
                        List.of(new Rate.MinutePrices(units, units)),
                        false,
                        ruleDefaults.monthRoundsUp(),
                        ruleDefaults.limits(),
                        ruleDefaults.freeUnderMillis(),
                        ruleDefaults.ref()));
    }
}
