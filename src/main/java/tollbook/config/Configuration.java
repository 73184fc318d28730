package tollbook.config;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import tollbook.cdr.format.FormatRegistry;
import tollbook.common.Parallel;
import tollbook.common.UsageException;
import tollbook.common.input.ConfigFaults;
import tollbook.common.input.ConfigFolder;
import tollbook.config.customer.AccessTables;
import tollbook.config.customer.Accounts;
import tollbook.config.customer.BillingTables;
import tollbook.config.customer.CountyFees;
import tollbook.config.customer.SubscriberLine;
import tollbook.config.customer.SubscriberLines;
import tollbook.config.customer.SubscriberLinesReader;
import tollbook.config.numbering.NumberingPlan;
import tollbook.config.numbering.NumberingTableReader;
import tollbook.config.numbering.RateCenter;
import tollbook.config.numbering.RateCenters;
import tollbook.config.tariff.Supplier;
import tollbook.config.tariff.SuppliersReader;
import tollbook.config.tariff.Tariff;
import tollbook.config.tariff.TariffReader;

/**
 * A whole configuration folder, read and found free of faults. Immutable.
 *
 * @param digest a hash of everything that can change an amount: the tariffs, tables, formats, sources, time zone, own
 *     carrier codes and maximum call duration
 * @param warnings what looks doubtful but does not stop a run, each with its file and line
 */
public record Configuration(
        Path folder,
        Settings settings,
        FormatRegistry formats,
        Map<String, Tariff> tariffs,
        RateCenters rateCenters,
        NumberingPlan numbering,
        Accounts accounts,
        SubscriberLines lines,
        AccessTables access,
        BillingTables billingTables,
        List<Supplier> suppliers,
        String digest,
        PartDigests partDigests,
        List<String> warnings) {

    /** Reads and checks a folder, or throws a {@link UsageException} that lists every fault. */
    public static Configuration load(Path path) {
        return load(new ConfigFolder(path, new ConfigFaults()));
    }

    /** Like {@link #load(Path)}. The folder can afterwards say which files were read. */
    public static Configuration load(ConfigFolder folder) {
        Path path = folder.path();
        if (!Files.isDirectory(path)) {
            throw new UsageException(
                    "There is no configuration folder at " + path + ". Name one with --config DIR or TOLLBOOK_CONFIG.");
        }
        ConfigFaults faults = folder.faults();
        // The settings get their own ConfigFolder to keep tollbook.yml out of the digest. Otherwise a change of threads
        // or limits would prevent a job's restart.
        Settings settings = Settings.read(new ConfigFolder(path, faults));
        CompletableFuture<Map<String, Tariff>> readingTariffs =
                Parallel.start("tariffs", () -> TariffReader.readAll(folder));
        CompletableFuture<Accounts> readingAccounts = Parallel.start("accounts", () -> Accounts.read(folder));
        ConfigFolder ofSuppliers = new ConfigFolder(path, faults);
        CompletableFuture<List<Supplier>> readingSuppliers =
                Parallel.start("suppliers", () -> SuppliersReader.read(ofSuppliers));
        FormatRegistry formats = FormatRegistry.read(folder);
        RateCenters centers = RateCenters.read(folder);
        NumberingPlan numbering = NumberingTableReader.read(folder, centers);
        Accounts accounts = Parallel.await(readingAccounts);
        Map<String, Tariff> tariffs = Parallel.await(readingTariffs);

        CountyFees counties = CountyFees.read(folder);
        SubscriberLines lines = SubscriberLinesReader.read(folder, tariffs, centers, numbering, accounts, counties);
        AccessTables access = AccessTables.read(folder, tariffs, accounts);
        BillingTables billingTables = BillingTables.read(
                folder,
                tariffs,
                new BillingTables.CustomerTables(
                        accounts, lines, access, counties, numbering == null ? List.of() : numbering.states()),
                settings.timeZone());
        if (tariffs.isEmpty()) {
            reportNoTariff(folder, lines.all().isEmpty() && access.carriers().isEmpty());
        }
        checkRateCenters(tariffs, lines, centers);
        // Taken before the suppliers' decks are counted: they lie among the tariffs, but change no bill.
        PartDigests partDigests = PartDigests.of(folder, settings, access);
        List<Supplier> suppliers = Parallel.await(readingSuppliers);
        folder.include(ofSuppliers);
        folder.warnOfUnreadTables();
        faults.throwIfAny();
        return new Configuration(
                path,
                settings,
                formats,
                Collections.unmodifiableMap(tariffs),
                centers,
                Objects.requireNonNull(numbering),
                accounts,
                lines,
                access,
                billingTables,
                suppliers,
                folder.digest(settings.digestText()),
                suppliers.isEmpty() ? partDigests : partDigests.withCosts(folder),
                faults.warnings());
    }

    /** A copy with other lines, for what-if pricing. The copy's digest is empty, as it matches no folder. */
    public Configuration withLines(SubscriberLines other) {
        return withTables(accounts, other, access, billingTables);
    }

    /** A copy with other customer tables, such as those of a closed month. Its digest is empty too. */
    public Configuration withTables(
            Accounts otherAccounts, SubscriberLines otherLines, AccessTables otherAccess, BillingTables otherBilling) {
        return new Configuration(
                folder,
                settings,
                formats,
                tariffs,
                rateCenters,
                numbering,
                otherAccounts,
                otherLines,
                otherAccess,
                otherBilling,
                suppliers,
                "",
                partDigests,
                warnings);
    }

    /** The accounts of accounts.csv, and any others that have a line, a carrier or an item. */
    public SortedSet<String> accountIds() {
        SortedSet<String> ids = new TreeSet<>(accounts.ids());
        lines.all().forEach(line -> ids.add(line.account()));
        access.carriers().forEach(carrier -> ids.add(carrier.account()));
        ids.addAll(billingTables.items().keySet());
        return ids;
    }

    /** The {@code Place} of a line: its rate center, or its number's state if it has none. */
    public long placeOf(SubscriberLine line) {
        RateCenter center = rateCenters.named(line.rateCenter());
        return center == null ? numbering.placeOf(line.number()) : numbering.placeOf(center);
    }

    /** The time zone of a line's rate center, or the configured zone if it has none. */
    public ZoneId zoneOf(SubscriberLine line) {
        RateCenter center = rateCenters.named(line.rateCenter());
        return center == null ? settings.timeZone() : center.zone();
    }

    /** The tariff with this id. The id must come from a checked table, so that the tariff exists. */
    public Tariff tariff(String id) {
        return Objects.requireNonNull(tariffs.get(id));
    }

    /** Checks that the rate centers named by tariffs exist. A tariff that no line uses is not checked. */
    private static void checkRateCenters(Map<String, Tariff> tariffs, SubscriberLines lines, RateCenters centers) {
        Set<String> used = new HashSet<>();
        lines.all().forEach(line -> used.add(line.subscription().tariff()));
        tariffs.values().stream()
                .filter(tariff -> used.contains(tariff.id()))
                .flatMap(tariff -> tariff.versions().stream())
                .flatMap(version -> version.localArea().rateCenterReferences().stream())
                .forEach(centers::resolve);
    }

    /** A new configuration has an empty folder of tariffs. A folder that has none at all is probably the wrong one. */
    private static void reportNoTariff(ConfigFolder folder, boolean hasNoCustomers) {
        String message = "no tariff was found; put each in a file such as tariffs/name.yml";
        if (hasNoCustomers && Files.isDirectory(folder.path().resolve("tariffs"))) {
            folder.faults().warn(folder.origin("tariffs", 0), message);
        } else {
            folder.faults().add(folder.origin("tariffs", 0), message);
        }
    }
}
