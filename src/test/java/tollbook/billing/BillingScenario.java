package tollbook.billing;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import tollbook.billing.invoice.Invoice;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.InvoiceLinesFile;
import tollbook.billing.invoice.InvoiceReader;
import tollbook.billing.period.PeriodBiller;
import tollbook.billing.usage.ChargeSource;
import tollbook.common.ProgressCounter;
import tollbook.common.money.Money;
import tollbook.config.Configuration;
import tollbook.config.customer.SubscriberLine;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.CodeClass;
import tollbook.rating.result.RetailMeter;
import tollbook.testing.Site;

/**
 * A made-up carrier for tests of billing rules: a small tariff, its tables, and a month's rated usage held in memory.
 * The tariff has round prices, so that amounts are easy to work by hand. Nothing is rated or stored.
 */
public final class BillingScenario {
    private static final String TARIFF = """
            schema: 1
            id: example
            name: Example Telephone
            versions:
              - effective: 2020-01-01
                plans:
                  basic: {name: Basic, class: residence, monthly: 30.00, local: flat, ref: §1}
                  plus: {name: Plus, class: residence, monthly: 60.00, local: flat, ref: §1}
                  office: {name: Office, class: business, monthly: 45.00, local: flat, ref: §1}
                  centrex: {name: Centrex, class: business, centrex: true, monthly: 15.00, local: flat, ref: §1}
                  agency: {name: Agency, class: business, monthly: 30.00, local: flat, billed_in_arrears: true, ref: §1}
                  contract: {name: Contract, class: business, monthly: {term: {0: 40.00, 12: 30.00}}, local: flat, ref: §1}
                  classless: {name: Number only, monthly: 3.00, local: flat, ref: §1}
                features:
                  caller-id: {name: Caller ID, monthly: 6.00, ref: §2}
                  bundle: {name: Bundle, monthly: 9.00, includes: [caller-id], ref: §2}
                  lifeline: {name: Lifeline, monthly: 12.00, credit: true, ref: §2}
            """;

    private final Path folder;
    private final Path config;
    private final List<String> warnings = new ArrayList<>();
    private final List<Usage> usage = new ArrayList<>();
    private int filesWritten;

    private record Usage(long number, RetailMeter meter, long quantity, long units) {}

    public BillingScenario(Path folder) {
        this.folder = folder;
        config = folder.resolve("config");
        tariff("");
        table("rate-centers.csv", """
                rate_center,lata,v,h,time_zone
                WV/Moorefield,256,5790,1867,America/New_York
                MD/Cumberland,240,5660,1911,America/New_York
                """);
        table("numbering.csv", """
                prefix,rate_center,state,country
                304530,WV/Moorefield,WV,US
                301722,MD/Cumberland,MD,US
                """);
    }

    /** Sets further keys of the tariff's version, such as {@code billing} or {@code fees}. */
    public BillingScenario tariff(String yaml) {
        return table("tariffs/example.yml", TARIFF + yaml.indent(4));
    }

    /** Writes lines.csv from a header and rows. Every line is on the example tariff. */
    public BillingScenario lines(String csv) {
        List<String> rows = csv.lines().toList();
        return table(
                "lines.csv",
                "tariff," + rows.get(0) + "\n"
                        + rows.stream()
                                .skip(1)
                                .map(row -> "example," + row + "\n")
                                .collect(Collectors.joining()));
    }

    public BillingScenario table(String name, String text) {
        Site.write(config.resolve(name), text);
        return this;
    }

    /** Adds rated usage of a number: some seconds, and their exact price in dollars. */
    public BillingScenario seconds(long number, String code, long seconds, String dollars) {
        return usage(
                number, new RetailMeter(code, Jurisdiction.NONE, "Calls", "", "§3", true, false), seconds, dollars);
    }

    /** Adds rated usage of a number that is priced by the call. */
    public BillingScenario calls(long number, String code, long calls, String dollars) {
        return usage(number, new RetailMeter(code, Jurisdiction.NONE, "Calls", "", "§3", false, false), calls, dollars);
    }

    public BillingScenario usage(long number, RetailMeter meter, long quantity, String dollars) {
        usage.add(new Usage(number, meter, quantity, Money.toUnits(new BigDecimal(dollars))));
        return this;
    }

    public Configuration configuration() {
        return Configuration.load(config);
    }

    /** The usage so far, as if rated in a period under the lines as they are now. */
    public ChargesInMemory rated(String period) {
        List<SubscriberLine> lines = configuration().lines().all();
        List<Long> numbers = lines.stream().map(SubscriberLine::number).toList();
        ChargesInMemory charges = new ChargesInMemory(YearMonth.parse(period), lines);
        usage.forEach(used -> charges.add(period, numbers.indexOf(used.number), used.meter, used.quantity, used.units));
        return charges;
    }

    public InvoiceLinesFile billToFile(ChargeSource charges) {
        return new PeriodBiller(configuration(), 1, warnings::add).bill(charges, newFile(), ProgressCounter.NONE);
    }

    /** Bills a period, and describes its lines as {@link #describe} does. */
    public List<String> bill(String period, CodeClass... classes) {
        return describe(billToFile(rated(period)), classes);
    }

    public Path newFile() {
        return folder.resolve("lines-" + filesWritten++ + ".csv");
    }

    public List<String> warnings() {
        return warnings;
    }

    /**
     * The lines of some classes, or of all if none is named, as "3045300101 toll 10 x 0.14 = 1.40". A line with no item
     * starts with its account.
     */
    public static List<String> describe(InvoiceLinesFile file, CodeClass... classes) {
        List<String> described = new ArrayList<>();
        try (InvoiceReader reader = InvoiceReader.open(file, 0)) {
            for (Invoice invoice = reader.read(); invoice != null; invoice = reader.read()) {
                for (InvoiceLine line : invoice.lines()) {
                    if (classes.length == 0
                            || List.of(classes).contains(line.code().codeClass())) {
                        described.add("%s %s %s x %s = %s"
                                .formatted(
                                        line.item().isEmpty() ? invoice.account() : line.item(),
                                        line.code(),
                                        line.quantity(),
                                        line.rate(),
                                        Money.centsToDollars(line.cents())));
                    }
                }
            }
        }
        return described;
    }
}
