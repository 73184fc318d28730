package tollbook.customer;

import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tollbook.call.CallBlock;
import tollbook.cdr.TypedFields;
import tollbook.input.CsvTable;
import tollbook.input.Spelling;
import tollbook.input.Value;
import tollbook.numbering.PhoneNumber;
import tollbook.tariff.BillingRules;
import tollbook.tariff.TariffVersion;
import tollbook.time.ZoneClock;

/** Reads outages.csv, and finds the line or service that each row is about. */
final class OutagesTable {
    private final AccountRows rows;
    private final ZoneClock clock;
    private final CsvTable table;
    private final Value account;
    private final Value item;
    private final Value service;
    private final Value from;
    private final Value to;
    private final Value amount;

    private OutagesTable(AccountRows rows, ZoneId zone) {
        this.rows = rows;
        clock = ZoneClock.of(zone);
        table = new CsvTable(rows.folder, "outages.csv");
        account = table.column("account");
        from = table.column("from");
        to = table.column("to");
        item = table.optionalColumn("item");
        service = table.optionalColumn("service");
        amount = table.optionalColumn("amount");
    }

    static void read(AccountRows rows, ZoneId zone) {
        OutagesTable reader = new OutagesTable(rows, zone);
        reader.table.forEachRow(reader::readRow);
    }

    private void readRow() {
        long fromMillis = instant(from);
        long toMillis = instant(to);
        if (fromMillis == CallBlock.UNREADABLE || toMillis == CallBlock.UNREADABLE) {
            return;
        }
        AccountItems items = rows.of(account);
        int startDay = clock.localDay(fromMillis);
        Line line = service.isBlank() ? findLine(startDay) : null;
        AccountItems.Taken taken = service.isBlank() ? null : findService(items, startDay);
        AccountItems.Outage outage = new AccountItems.Outage(
                line, taken, fromMillis, toMillis, clock.localDay(toMillis), amount.isBlank() ? null : amount.money());
        if (toMillis <= fromMillis) {
            table.fault("the outage does not end after it starts; correct one time");
        } else if (clock.localDay(toMillis - 1) > lastDayOf(line, taken)) {
            // The days after it are refunded by proration already.
            table.fault(
                    "the outage runs past the end date of its line or service; end it there, and put any rest on a row of its own");
        } else if (line != null || taken != null) {
            check(
                    outage,
                    items,
                    line != null
                            ? line.subscription().tariff()
                            : Objects.requireNonNull(taken).order().tariff());
            items.outages().add(outage);
        }
    }

    private static int lastDayOf(@Nullable Line line, AccountItems.@Nullable Taken taken) {
        if (line != null) {
            return line.lastDay();
        }
        return taken == null ? Line.STILL_IN_SERVICE : taken.lastDay();
    }

    private void check(AccountItems.Outage outage, AccountItems items, String tariff) {
        TariffVersion version = rows.versionOn(tariff, outage.endDay());
        BillingRules.Interrupted what =
                outage.line() != null ? BillingRules.Interrupted.PLAN : BillingRules.Interrupted.SERVICE;
        if (amount.isBlank() && (version == null || !version.billing().outages().containsKey(what))) {
            table.fault("tariff " + tariff + " files no schedule of credits for this outage; fill in amount");
        }
        for (AccountItems.Outage other : items.outages()) {
            if (Objects.equals(other.line(), outage.line())
                    && Objects.equals(other.service(), outage.service())
                    && other.fromMillis() < outage.toMillis()
                    && other.toMillis() > outage.fromMillis()) {
                table.fault("this outage overlaps an earlier one of the same item; make them one");
            }
        }
    }

    private @Nullable Line findLine(int day) {
        int row = rows.lines.find(PhoneNumber.parse(AccountRows.itemOf(item)), day, day);
        if (row == Lines.NONE || !rows.lines.get(row).account().equals(account.text())) {
            table.fault("account " + account.text() + " has no line " + Spelling.quote(item.text())
                    + " in service that day; correct item, or name a service");
            return null;
        }
        return rows.lines.get(row);
    }

    private AccountItems.@Nullable Taken findService(AccountItems items, int day) {
        List<AccountItems.Taken> found = items.services().stream()
                .filter(taken ->
                        taken.order().id().equals(service.text()) && taken.firstDay() <= day && taken.lastDay() >= day)
                .filter(taken -> item.isBlank() || taken.order().item().equals(AccountRows.itemOf(item)))
                .toList();
        if (found.size() != 1) {
            table.fault(
                    "account " + account.text() + " has " + found.size() + " rows of " + Spelling.quote(service.text())
                            + " in services.csv that day; name exactly one with service and item");
        }
        return found.size() == 1 ? found.get(0) : null;
    }

    private long instant(Value time) {
        long millis = TypedFields.instant(time.isoDateTime(), clock);
        if (millis == CallBlock.UNREADABLE) {
            time.expectedDate("a date and time, such as 2026-11-17 08:30");
        }
        return millis;
    }
}
