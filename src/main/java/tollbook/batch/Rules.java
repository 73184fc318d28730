package tollbook.batch;

import java.nio.file.Path;
import tollbook.config.Configuration;
import tollbook.ledger.LedgerFile;
import tollbook.rating.Catalog;
import tollbook.store.Run;

/** A configuration with all that is compiled from it. */
public record Rules(Configuration configuration, Catalog catalog, LedgerFile ledgerFile) {
    public static Rules load(Path folder) {
        Configuration configuration = Configuration.load(folder);
        Catalog catalog = Catalog.compile(configuration);
        return new Rules(configuration, catalog, LedgerFile.of(catalog.ledger()));
    }

    /** Whether a run was begun under these very rules, so that carrying it on mixes no two. */
    boolean began(Run run) {
        return run.configDigest().equals(configuration.digest())
                && run.ledgerDigest().equals(ledgerFile.digest());
    }
}
