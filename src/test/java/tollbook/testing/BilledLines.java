package tollbook.testing;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.InvoiceLinesCsv;
import tollbook.billing.invoice.InvoiceLinesFile;
import tollbook.store.DataFolder;
import tollbook.store.Store;

/** November's invoice lines, for tests of what is made from them. */
public final class BilledLines {
    public static final YearMonth NOVEMBER = YearMonth.of(2026, 11);

    private BilledLines() {}

    /** Bills a site. */
    public static InvoiceLinesFile at(Site site) {
        site.bill(NOVEMBER.toString());
        return stored(site, store -> store.bills().all().get(NOVEMBER).lines());
    }

    /** Writes lines just as they are given, in order of account. */
    public static InvoiceLinesFile as(Path file, Map<String, List<InvoiceLine>> lines) {
        InvoiceLinesCsv csv = new InvoiceLinesCsv(NOVEMBER);
        new TreeMap<>(lines).forEach(csv::add);
        return InvoiceLinesFile.write(file, out -> out.accept(csv));
    }

    public static <T> T stored(Site site, Function<Store, T> query) {
        return Objects.requireNonNull(Store.read(new DataFolder(site.data), site.database(), query));
    }
}
