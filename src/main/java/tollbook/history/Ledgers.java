package tollbook.history;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import tollbook.ledger.Ledger;
import tollbook.ledger.LedgerFile;
import tollbook.store.DataFolder;

/** Loads ledgers by their digests, and keeps the last few. Thread-safe. */
public final class Ledgers {
    /** A large carrier's ledger is tens of megabytes. */
    private static final int MOST_KEPT = 3;

    private final DataFolder folder;
    private final Map<String, Ledger> kept = new LinkedHashMap<>();
    private final Map<String, Ledger> given = new HashMap<>();

    public Ledgers(DataFolder folder) {
        this.folder = folder;
    }

    /** Offers one that is in memory already, and may not be on disk. */
    public synchronized Ledgers with(String digest, Ledger ledger) {
        given.put(digest, ledger);
        return this;
    }

    public synchronized Ledger get(String digest) {
        if (given.containsKey(digest)) {
            return given.get(digest);
        }
        Ledger ledger = Objects.requireNonNullElseGet(
                kept.remove(digest), () -> LedgerFile.read(folder.ledger(digest), digest));
        if (kept.size() == MOST_KEPT) {
            kept.remove(kept.keySet().iterator().next());
        }
        kept.put(digest, ledger);
        return ledger;
    }
}
