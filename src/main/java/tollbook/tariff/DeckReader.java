package tollbook.tariff;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.input.ConfigFolder;
import tollbook.input.CsvTable;
import tollbook.input.Digits;
import tollbook.input.Value;
import tollbook.input.YamlNode;

/** Reads a rate deck's CSV file. The rule that names it gives the increments and limits that a row does not. */
final class DeckReader {
    private static final Pattern PUNCTUATION = Pattern.compile("^\\+|[-() ]");

    private final Deck deck;
    private final Rate.Timed template;
    private final String countryCode;
    /** A deck has many rows and few prices, so equal rates are shared. */
    private final Map<String, Rate.Timed> rates = new HashMap<>();

    private final CsvTable table;
    private final Value prefix;
    private final Value effective;
    private final Value end;
    private final Value increments;
    private final Value rate;
    private final Value interstate;
    private final Value intrastate;
    private final Value indeterminate;

    private DeckReader(ConfigFolder folder, String fileName, YamlNode rule) {
        deck = new Deck(fileName);
        template = RateReader.timed(rule, List.of(new Rate.Steps(0, 0)));
        countryCode = rule.get("national_prefixes").flag() ? "1" : "";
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

    static Deck read(ConfigFolder folder, YamlNode rule) {
        YamlNode name = rule.get("deck");
        for (String key : List.of("flat", "per_call", "per_minute", "first_minute", "period_percent")) {
            if (rule.has(key)) {
                rule.get(key).fault(key + " does not go with a deck, whose file has the prices; remove it");
            }
        }
        if (!name.text().matches("[^/\\\\]+(/[^/\\\\]+)*")
                || List.of(name.text().split("/", -1)).contains("..")) {
            name.expected("the path of a CSV file inside the tariffs folder");
            return new Deck("");
        }
        DeckReader reader = new DeckReader(folder, name.text(), rule);
        if (reader.table.forEachRow(reader::readRow) == CsvTable.State.ABSENT) {
            name.fault("there is no file tariffs/" + name.text() + ", or it is empty; add it");
        }
        return reader.deck;
    }

    private void readRow() {
        String digits = countryCode + PUNCTUATION.matcher(prefix.digits()).replaceAll("");
        if (digits.length() > Deck.MOST_DIGITS
                || digits.equals(countryCode)
                || Digits.parse(digits) == Digits.NOT_DIGITS) {
            prefix.expected("up to 15 digits, such as 1304 or 4420");
            return;
        }
        if (Stream.of(rate, interstate, intrastate, indeterminate).allMatch(Value::isBlank)) {
            table.fault("the row has no price; fill in rate, or interstate, intrastate and indeterminate");
        }
        Deck.Row row = new Deck.Row(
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

    private Rate.@Nullable Timed rateOf(Value column) {
        Value price = column.isBlank() ? rate : column;
        if (price.isBlank()) {
            return null;
        }
        long units = RateReader.unitsPerMinute(price);
        return rates.computeIfAbsent(
                units + " " + increments.text(),
                key -> new Rate.Timed(
                        increments.isBlank() ? template.increments() : RateReader.readIncrements(increments),
                        List.of(new Rate.Steps(units, units)),
                        false,
                        template.monthRoundsUp(),
                        template.limits(),
                        template.ref()));
    }
}
