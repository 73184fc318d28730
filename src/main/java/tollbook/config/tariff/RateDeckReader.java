package tollbook.config.tariff;

import tollbook.common.input.ConfigFaults;
import tollbook.common.input.ConfigFolder;
import tollbook.common.input.ConfigValue;
import java.util.function.Consumer;
import tollbook.config.numbering.Jurisdiction;
import tollbook.common.Labels;
import java.util.List;
import org.jspecify.annotations.Nullable;
import java.util.Objects;
import java.nio.file.Path;
import java.util.Set;
import tollbook.common.UsageException;
import tollbook.common.input.YamlNode;

/** Reads the deck that a rule, a supplier or a command names, and checks that it fits that use. */
public final class RateDeckReader {
    /** Stands in where every row has its own increments. */
    private static final Rate.Increments UNUSED_INCREMENTS = new Rate.Increments(60, 60);

    private RateDeckReader() {}

    /** The rule supplies the limits and the default increments. */
    static RateDeck read(ConfigFolder folder, YamlNode rule) {
        for (String key : List.of("flat", "per_call", "per_minute", "first_minute", "period_percent")) {
            if (rule.has(key)) {
                rule.get(key).fault(key + " does not go with a deck, whose file has the prices; remove it");
            }
        }
        YamlNode name = rule.get("deck");
        Rate.Increments increments = rule.has("increments") ? RateReader.readIncrements(rule.get("increments")) : null;
        Rate.Timed defaults = RateReader.readTimed(rule, Objects.requireNonNullElse(increments, UNUSED_INCREMENTS), List.of());
        DeckTable table = readInTariffs(folder, name, rule.get("national_prefixes").flag(), increments != null);
        if (defaults.monthRoundsUp() && table.prices.stream().anyMatch(price -> price.connectFeeUnits() > 0)) {
            name.fault("month_rounds_up needs a price by time alone, but the deck has connection fees; remove one");
        }
        return new RateDeck(name.text(), table, defaults);
    }

    /** Reports a deck for domestic calls in which no prefix is domestic. */
    static void checkFits(RateDeck deck, CallSelector calls, ConfigValue name) {
        Set<Jurisdiction> jurisdictions = calls.jurisdictions();
        if (!deck.table.entries.isEmpty()
                && !deck.table.hasNorthAmerica()
                && !jurisdictions.contains(Jurisdiction.INTERNATIONAL)
                && jurisdictions.stream().anyMatch(kind -> kind != Jurisdiction.UNKNOWN)) {
            name.fault("no prefix in " + name.text() + " starts with the country code 1, so it can never match these"
                    + " calls; add national_prefixes: true if the deck leaves it out");
        }
    }

    /**
     * Reads a deck that no tariff rule names.
     *
     * @param fileName the deck's path in the tariffs folder
     * @param increments for rows that have none of their own
     */
    public static RateDeck readSupplierDeck(
            ConfigFolder folder, ConfigValue fileName, Rate.@Nullable Increments increments) {
        return withNoRule(
                fileName.text(),
                readInTariffs(folder, fileName, false, increments != null),
                Objects.requireNonNullElse(increments, UNUSED_INCREMENTS));
    }

    /** Reads a deck at any path, or throws a {@link UsageException} that lists its faults. */
    public static RateDeck readFile(String path, boolean nationalPrefixes, String increments, Consumer<String> warn) {
        Rate.Increments steps = DeckNotes.parseIncrements(increments);
        if (steps == null) {
            throw new UsageException("Give the first and the later increment in seconds, such as 60/60 or 30/6.");
        }
        ConfigFaults faults = new ConfigFaults();
        DeckFileReader.Result read = DeckFileReader.read(new ConfigFolder(Path.of(""), faults), path, nationalPrefixes);
        if (!read.isPresent()) {
            throw new UsageException("There is no deck " + path + ", or it is empty.");
        }
        if (!faults.faults().isEmpty()) {
            throw new UsageException("The deck has " + Labels.count(faults.faults().size(), "fault") + ".\n"
                    + String.join("\n", faults.faults()));
        }
        faults.warnings().forEach(warn);
        return withNoRule(path, read.table(), steps);
    }

    private static RateDeck withNoRule(String name, DeckTable table, Rate.Increments increments) {
        return new RateDeck(name, table, new Rate.Timed(increments, List.of(), false, false, CallPriceLimits.NONE, 0, ""));
    }

    private static DeckTable readInTariffs(ConfigFolder folder, ConfigValue name, boolean isNational, boolean hasIncrements) {
        if (!name.text().matches("[^/\\\\]+(/[^/\\\\]+)*")
                || List.of(name.text().split("/", -1)).contains("..")) {
            name.reportExpected("the path of a CSV or .xlsx file inside the tariffs folder");
            return DeckTable.empty();
        }
        DeckFileReader.Result read = DeckFileReader.read(folder, "tariffs/" + name.text(), isNational);
        if (!read.isPresent()) {
            name.fault("there is no file tariffs/" + name.text() + ", or it is empty; add it");
        } else if (!hasIncrements && read.table().lineWithoutIncrements > 0) {
            name.fault("increments is missing, and line " + read.table().lineWithoutIncrements + " of " + name.text()
                    + " has none of its own; give them here, such as 60/60 or 30/6");
        }
        return read.table();
    }
}
