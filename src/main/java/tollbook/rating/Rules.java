package tollbook.rating;

import java.nio.file.Path;
import tollbook.config.Configuration;
import tollbook.ledger.LedgerFile;

/** A configuration with all that is compiled from it. */
public record Rules(Configuration configuration, Catalog catalog, LedgerFile ledgerFile) {
    public static Rules load(Path folder) {
        Configuration configuration = Configuration.load(folder);
        Catalog catalog = Catalog.compile(configuration);
        return new Rules(configuration, catalog, LedgerFile.of(catalog.ledger()));
    }
}
