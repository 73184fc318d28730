package tollbook.config.tariff;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tollbook.common.input.ConfigFolder;
import tollbook.common.input.ConfigValue;
import tollbook.common.input.CsvTable;
import tollbook.common.input.SpellingHints;

/** Reads suppliers.csv, and the decks that it names. */
public final class SuppliersReader {
    private final ConfigFolder folder;
    private final CsvTable table;
    private final ConfigValue name;
    private final ConfigValue deck;
    private final ConfigValue increments;
    private final ConfigValue inboundDeck;
    private final ConfigValue tollFreeDeck;
    private final Map<String, Supplier> byKey = new LinkedHashMap<>();

    /** A large deck that several rows name is read once. */
    private final Map<String, RateDeck> decks = new HashMap<>();

    private SuppliersReader(ConfigFolder folder) {
        this.folder = folder;
        table = new CsvTable(folder, Supplier.TABLE);
        name = table.column("supplier");
        deck = table.column("deck");
        increments = table.optionalColumn("increments");
        inboundDeck = table.optionalColumn("inbound_deck");
        tollFreeDeck = table.optionalColumn("toll_free_deck");
    }

    public static List<Supplier> read(ConfigFolder folder) {
        SuppliersReader reader = new SuppliersReader(folder);
        reader.table.forEachRow(reader::readRow);
        return List.copyOf(reader.byKey.values());
    }

    private void readRow() {
        if (deck.isBlank() && inboundDeck.isBlank() && tollFreeDeck.isBlank()) {
            deck.reportExpected("the path of a deck inside the tariffs folder, such as decks/north.csv");
        }
        Rate.Increments steps = increments.isBlank() ? null : RateReader.readIncrements(increments);
        Supplier supplier = new Supplier(
                name.requiredText(),
                readDeck(deck, steps),
                readDeck(inboundDeck, steps),
                readDeck(tollFreeDeck, steps));
        if (byKey.putIfAbsent(Supplier.keyOf(supplier.name()), supplier) != null) {
            table.fault("supplier " + SpellingHints.quote(supplier.name())
                    + " stands on an earlier line; remove one, and give new rates an effective date in the deck");
        }
    }

    private @Nullable RateDeck readDeck(ConfigValue fileName, Rate.@Nullable Increments steps) {
        return fileName.isBlank()
                ? null
                : decks.computeIfAbsent(
                        steps + fileName.text(), key -> RateDeckReader.readSupplierDeck(folder, fileName, steps));
    }
}
