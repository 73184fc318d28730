package tollbook.config.customer;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.common.input.AnyCaseIds;
import tollbook.common.input.ConfigFaults;
import tollbook.common.input.ConfigFolder;
import tollbook.common.input.ConfigValue;
import tollbook.common.input.CsvTable;
import tollbook.common.input.Digits;
import tollbook.common.input.SpellingHints;
import tollbook.common.phone.PhoneNumber;
import tollbook.common.time.Days;
import tollbook.config.numbering.NumberingPlan;
import tollbook.config.numbering.Place;
import tollbook.config.numbering.RateCenter;
import tollbook.config.numbering.RateCenters;
import tollbook.config.tariff.Tariff;
import tollbook.config.tariff.TollPlan;

/** Reads lines.csv and checks each row against the tariffs, the numbering and the rows before it. */
public final class SubscriberLinesReader {
    static final int MAX_TERM_MONTHS = 240;

    private final Map<String, Tariff> tariffs;
    private final RateCenters centers;
    private final @Nullable NumberingPlan numbering;
    private final Accounts accounts;
    private final CountyFees counties;
    private final ConfigFaults faults;

    private final SubscriberLines lines = new SubscriberLines();
    private final List<Integer> fileLineByRow = new ArrayList<>();
    /** Checked subscriptions, by the cells that define them. Many rows share each, so each is checked only once. */
    private final Map<String, CheckedSubscription> subscriptions = new HashMap<>();

    private final CsvTable table;
    private final ConfigValue number;
    private final ConfigValue account;
    private final ConfigValue tariff;
    private final ConfigValue plan;
    private final ConfigValue tollPlan;
    private final ConfigValue features;
    private final ConfigValue rateCenter;
    private final ConfigValue start;
    private final ConfigValue end;
    private final ConfigValue term;
    private final ConfigValue county;
    private final ConfigValue city;
    private final ConfigValue waivesTermination;
    private SubscriberLine.Details lastDetails = new SubscriberLine.Details("", "", "", 0, false);

    private SubscriberLinesReader(
            ConfigFolder folder,
            Map<String, Tariff> tariffs,
            RateCenters centers,
            @Nullable NumberingPlan numbering,
            Accounts accounts,
            CountyFees counties) {
        this.counties = counties;
        this.tariffs = tariffs;
        this.centers = centers;
        this.numbering = numbering;
        this.accounts = accounts;
        faults = folder.faults();
        table = new CsvTable(folder, "lines.csv");
        number = table.column("number");
        account = table.column("account");
        tariff = table.column("tariff");
        plan = table.column("plan");
        tollPlan = table.optionalColumn("toll_plan");
        features = table.optionalColumn("features");
        rateCenter = table.optionalColumn("rate_center");
        start = table.optionalColumn("start");
        end = table.optionalColumn("end");
        term = table.optionalColumn("term");
        county = table.optionalColumn("county").rewritten(new AnyCaseIds(counties.names())::spell);
        city = table.optionalColumn("city");
        waivesTermination = table.optionalColumn("waive_termination");
    }

    /** Reads the table. {@code numbering} is null if numbering.csv could not be read. */
    public static SubscriberLines read(
            ConfigFolder folder,
            Map<String, Tariff> tariffs,
            RateCenters centers,
            @Nullable NumberingPlan numbering,
            Accounts accounts,
            CountyFees counties) {
        SubscriberLinesReader reader =
                new SubscriberLinesReader(folder, tariffs, centers, numbering, accounts, counties);
        reader.table.forEachRow(reader::readRow);
        return reader.lines;
    }

    private void readRow() {
        long phoneNumber = readNumber();
        LocalDate first = start.isBlank() ? null : start.date();
        LocalDate last = end.isBlank() ? null : end.date();
        int firstDay = first == null ? SubscriberLine.NO_START_DAY : Days.of(first);
        int lastDay = last == null ? SubscriberLine.NO_END_DAY : Days.of(last);
        if (lastDay < firstDay) {
            table.fault("the service ends on " + last + ", before it starts on " + first + "; correct one date");
        }
        String subscriptionKey = String.join(
                "\n", tariff.requiredText(), plan.requiredText(), tollPlan.text(), features.text(), term.text());
        CheckedSubscription checked = subscriptions.computeIfAbsent(subscriptionKey, cells -> checkSubscription());
        checked.reportProblems(firstDay, lastDay, table);
        RateCenter center = readRateCenter(phoneNumber, checked.subscription());
        Accounts.Account owner = accounts.resolve(account);
        SubscriberLine line = new SubscriberLine(
                phoneNumber, owner.id(), checked.subscription(), readDetails(center, owner), firstDay, lastDay);
        if (checked.subscription().termMonths() > 0 && start.isBlank()) {
            table.fault("a line with a term needs the start of that term; fill in start");
        }
        if (center != null && checked.isFirstLineWithoutLocalArea(center)) {
            faults.warn(
                    table.origin(),
                    "tariff " + tariff.text() + " gives " + center.name()
                            + " no local area, so all calls of its lines are toll; check the line's rate center");
        }
        if (!county.isBlank() && checked.isFirstToMissEmergencyFee()) {
            county.warn("plan " + plan.text()
                    + " has no class, so its lines pay no 911 fee; if they should, give the plan a class");
        }
        boolean datesRead = (first != null || start.isBlank()) && (last != null || end.isBlank());
        if (PhoneNumber.isTenDigit(phoneNumber) && datesRead) {
            add(line);
        }
    }

    /** Reuses the previous row's object if it is equal. Similar rows are usually adjacent, so no map is needed. */
    private SubscriberLine.Details readDetails(@Nullable RateCenter center, Accounts.Account owner) {
        if (!county.isBlank() && !counties.names().contains(county.text())) {
            county.fault(
                    SpellingHints.unknownName("county", county.text(), counties.names(), "add it to counties.csv"));
        }
        SubscriberLine.Details read = new SubscriberLine.Details(
                center == null ? "" : center.name(),
                county.text(),
                city.text(),
                owner.billDay(),
                !waivesTermination.isBlank() && waivesTermination.flag());
        lastDetails = read.equals(lastDetails) ? lastDetails : read;
        return lastDetails;
    }

    private long readNumber() {
        long plain = number.text().length() == 10 ? Digits.parse(number.text()) : Digits.NOT_DIGITS;
        long phoneNumber = PhoneNumber.isTenDigit(plain) ? plain : PhoneNumber.parse(number.digits());
        if (!PhoneNumber.isTenDigit(phoneNumber)) {
            number.reportExpected("ten digits");
        }
        return phoneNumber;
    }

    private @Nullable RateCenter readRateCenter(long phoneNumber, Subscription subscription) {
        if (!rateCenter.isBlank()) {
            return centers.resolve(rateCenter);
        }
        if (numbering == null || !PhoneNumber.isTenDigit(phoneNumber)) {
            return null;
        }
        long place = numbering.placeOf(phoneNumber);
        RateCenter center = numbering.centerOf(place);
        if (center == null
                && !(Place.stateId(place) > Place.FOREIGN_STATE
                        && Stream.ofNullable(tariffs.get(subscription.tariff())).anyMatch(Tariff::hasNoLocalArea))) {
            table.fault("numbering.csv gives " + phoneNumber
                    + " no rate center; add its prefix there, or fill in rate_center here");
        }
        return center;
    }

    private void add(SubscriberLine line) {
        int other = lines.findRow(line.number(), line.firstDay(), line.lastDay());
        if (other != SubscriberLines.NO_ROW) {
            table.fault("this service of " + line.number() + " overlaps the one on line " + fileLineByRow.get(other)
                    + "; end one before the other starts");
        }
        lines.add(line);
        fileLineByRow.add(table.line());
    }

    private CheckedSubscription checkSubscription() {
        String tariffId = TariffIds.resolve(tariff.text(), tariffs);
        Tariff named = tariffs.get(tariffId);
        List<String> featureNames = features.words().stream()
                .map(word -> TariffIds.resolveItem(
                        word, named, version -> version.features().keySet()))
                .distinct()
                .sorted()
                .toList();
        String tollPlanId = TariffIds.resolveItem(
                tollPlan.text(), named, version -> version.tollPlans().keySet());
        return new CheckedSubscription(
                new Subscription(
                        tariffId,
                        TariffIds.resolveItem(
                                plan.text(), named, version -> version.plans().keySet()),
                        AnyCaseIds.spell(tollPlanId, Set.of(TollPlan.OTHER_CARRIER)),
                        featureNames,
                        term.integerOr(0, 0, MAX_TERM_MONTHS)),
                tariffs);
    }
}
