package tollbook.config.customer;

import tollbook.common.input.AnyCaseIds;
import java.util.stream.Collectors;

import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.parse.UserInputParser;
import tollbook.common.input.ConfigValue;
import tollbook.common.input.CsvTable;
import tollbook.common.input.SpellingHints;
import tollbook.common.phone.PhoneNumber;
import tollbook.common.time.ZoneClock;
import tollbook.config.tariff.BillingRules;
import tollbook.config.tariff.TariffVersion;

/** Reads outages.csv, and finds the line or service that each row is about. */
final class OutagesReader {
    private final AccountItemsBuilder builder;
    private final ZoneClock clock;
    private final CsvTable table;
    private final ConfigValue account;
    private final ConfigValue item;
    private final ConfigValue service;
    private final ConfigValue from;
    private final ConfigValue to;
    private final ConfigValue amount;

    private OutagesReader(AccountItemsBuilder builder, ZoneId zone) {
        this.builder = builder;
        clock = ZoneClock.of(zone);
        table = new CsvTable(builder.folder, "outages.csv");
        account = builder.accountColumn(table);
        from = table.column("from");
        to = table.column("to");
        item = table.optionalColumn("item");
        service = table.optionalColumn("service");
        amount = table.optionalColumn("amount");
    }

    static void read(AccountItemsBuilder builder, ZoneId zone) {
        OutagesReader reader = new OutagesReader(builder, zone);
        reader.table.forEachRow(reader::readRow);
    }

    private void readRow() {
        long fromMillis = readEpochMillis(from);
        long toMillis = readEpochMillis(to);
        if (fromMillis == CallBlock.UNREADABLE || toMillis == CallBlock.UNREADABLE) {
            return;
        }
        AccountItems items = builder.itemsOf(account);
        int startDay = clock.localDay(fromMillis);
        SubscriberLine line = service.isBlank() ? findLine(startDay) : null;
        AccountItems.RecurringOrder recurring = service.isBlank() ? null : findService(items, startDay);
        AccountItems.Outage outage = new AccountItems.Outage(
                line,
                recurring,
                fromMillis,
                toMillis,
                startDay,
                clock.localDay(toMillis),
                amount.isBlank() ? null : amount.moneyUnits());
        if (toMillis <= fromMillis) {
            table.fault("the outage does not end after it starts; correct one time");
        } else if (clock.localDay(toMillis - 1) > lastDayOf(line, recurring, items)) {
            // Proration already refunds the days after the end date, so a credit would refund them twice.
            table.fault(
                    "the outage runs past the end date of its line or service; end it there, and put any rest on a row of its own");
        } else if (line != null) {
            add(outage, items, line.subscription().tariff());
        } else if (recurring != null) {
            add(outage, items, recurring.order().tariff());
        }
    }

    /** The last day of the unbroken service that a row is part of. */
    private int lastDayOf(
            @Nullable SubscriberLine line, AccountItems.@Nullable RecurringOrder recurring, AccountItems items) {
        if (line != null) {
            int next = builder.lines.findRow(line.number(), line.lastDay() + 1, line.lastDay() + 1);
            return next != SubscriberLines.NO_ROW
                            && builder.lines.get(next).account().equals(line.account())
                    ? lastDayOf(builder.lines.get(next), null, items)
                    : line.lastDay();
        }
        if (recurring == null) {
            return SubscriberLine.NO_END_DAY;
        }
        return items.services().stream()
                .filter(next -> next.firstDay() == recurring.lastDay() + 1
                        && next.order().serviceKey().equals(recurring.order().serviceKey()))
                .mapToInt(next -> lastDayOf(null, next, items))
                .max()
                .orElse(recurring.lastDay());
    }

    /** Adds an outage, with a fault if its credit cannot be worked out or it overlaps another. */
    private void add(AccountItems.Outage outage, AccountItems items, String tariff) {
        TariffVersion version = builder.versionOn(tariff, outage.endDay());
        BillingRules.OutageSubject subject =
                outage.line() != null ? BillingRules.OutageSubject.PLAN : BillingRules.OutageSubject.SERVICE;
        if (amount.isBlank() && (version == null || !version.billing().outages().containsKey(subject))) {
            table.fault("tariff " + tariff + " files no schedule of credits for this outage; fill in amount");
        }
        for (AccountItems.Outage other : items.outages()) {
            if (subjectOf(other).equals(subjectOf(outage))
                    && other.fromMillis() < outage.toMillis()
                    && other.toMillis() > outage.fromMillis()) {
                table.fault("this outage overlaps an earlier one of the same item; make them one");
            }
        }
        items.outages().add(outage);
    }

    private static String subjectOf(AccountItems.Outage outage) {
        AccountItems.RecurringOrder recurring = outage.service();
        return recurring != null
                ? recurring.order().serviceKey()
                : Long.toString(Objects.requireNonNull(outage.line()).number());
    }

    private @Nullable SubscriberLine findLine(int day) {
        int row = builder.lines.findRow(PhoneNumber.parse(AccountItemsBuilder.normalizeItem(item)), day, day);
        if (row == SubscriberLines.NO_ROW || !builder.lines.get(row).account().equals(account.text())) {
            table.fault("account " + account.text() + " has no line " + SpellingHints.quote(item.text())
                    + " in service that day; correct item, or name a service");
            return null;
        }
        return builder.lines.get(row);
    }

    private AccountItems.@Nullable RecurringOrder findService(AccountItems items, int day) {
        List<AccountItems.RecurringOrder> running = items.services().stream()
                .filter(recurring -> recurring.order().id().equalsIgnoreCase(service.text())
                        && recurring.firstDay() <= day
                        && recurring.lastDay() >= day)
                .toList();
        String name = AnyCaseIds.spell(
                AccountItemsBuilder.normalizeItem(item),
                running.stream().map(recurring -> recurring.order().item()).collect(Collectors.toSet()));
        List<AccountItems.RecurringOrder> found = running.stream()
                .filter(recurring -> item.isBlank() || recurring.order().item().equals(name))
                .toList();
        if (found.size() != 1) {
            table.fault("account " + account.text() + " has " + found.size() + " rows of "
                    + SpellingHints.quote(service.text())
                    + " in services.csv that day; name exactly one with service and item");
        }
        return found.size() == 1 ? found.get(0) : null;
    }

    private long readEpochMillis(ConfigValue time) {
        long millis = UserInputParser.epochMillis(time.isoDateTime(), clock);
        if (millis == CallBlock.UNREADABLE) {
            time.reportExpectedDate("a date and time, such as 2026-11-17 08:30");
        }
        return millis;
    }
}
