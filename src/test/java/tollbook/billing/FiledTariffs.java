package tollbook.billing;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import tollbook.billing.invoice.Invoice;
import tollbook.billing.invoice.InvoiceLinesFile;
import tollbook.billing.invoice.InvoiceReader;
import tollbook.billing.period.PeriodBiller;
import tollbook.billing.usage.ChargeSource;
import tollbook.common.ProgressCounter;
import tollbook.config.Configuration;
import tollbook.config.tariff.CodeClass;
import tollbook.testing.Site;

/** Bills lines and services under the five shipped tariffs, in memory. Nothing is rated or stored. */
public final class FiledTariffs {
    private final Site site;
    private final List<String> warnings = new ArrayList<>();
    private Configuration configuration;

    public FiledTariffs(Path folder) {
        site = new Site(folder).lines("");
    }

    /** Writes a table, such as lines.csv, from its header and rows. */
    public FiledTariffs table(String name, String text) {
        site.configure(name, text);
        configuration = null;
        return this;
    }

    /** Adds a later version to a tariff. {@code keys} are YAML, such as {@code plans: {basic: {monthly: 20}}}. */
    public FiledTariffs version(String tariff, String effective, String keys) {
        site.append("tariffs/" + tariff + ".yml", "  - effective: " + effective + "\n" + keys.indent(4));
        configuration = null;
        return this;
    }

    public Configuration configuration() {
        configuration = configuration == null ? Configuration.load(site.config) : configuration;
        return configuration;
    }

    /** The lines of a month with no calls, as {@link BillingScenario#describe} words them. */
    public List<String> bill(String period, CodeClass... classes) {
        return BillingScenario.describe(billToFile(new ChargesInMemory(YearMonth.parse(period), List.of())), classes);
    }

    /** Each account's total in cents. */
    public Map<String, Long> totals(ChargeSource charges) {
        Map<String, Long> totals = new TreeMap<>();
        try (InvoiceReader reader = InvoiceReader.open(billToFile(charges), 0)) {
            for (Invoice invoice = reader.read(); invoice != null; invoice = reader.read()) {
                totals.put(invoice.account(), invoice.cents());
            }
        }
        return totals;
    }

    public List<String> warnings() {
        return warnings;
    }

    private InvoiceLinesFile billToFile(ChargeSource charges) {
        return new PeriodBiller(configuration(), 1, warnings::add)
                .bill(charges, site.root.resolve("lines-" + charges.period() + ".csv"), ProgressCounter.NONE);
    }
}
