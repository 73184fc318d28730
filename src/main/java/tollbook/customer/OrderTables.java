package tollbook.customer;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tollbook.input.CsvTable;
import tollbook.input.Value;
import tollbook.money.Money;
import tollbook.tariff.Monthly;
import tollbook.tariff.PriceList;
import tollbook.tariff.PriceTable;
import tollbook.tariff.Tariff;
import tollbook.tariff.TariffVersion;

/** Reads services.csv and charges.csv, which name things on a tariff's price list. */
final class OrderTables {
    private final AccountRows rows;
    private final CsvTable table;
    private final Value account;
    private final Value id;
    private final Value tariffId;
    private final Value item;
    private final Value quantity;
    private final Value term;
    private final Value amount;

    private OrderTables(AccountRows rows, String fileName, String idColumn) {
        this.rows = rows;
        table = new CsvTable(rows.folder, fileName);
        account = table.column("account");
        id = table.column(idColumn);
        tariffId = table.optionalColumn("tariff");
        item = table.optionalColumn("item");
        quantity = table.optionalColumn("quantity");
        term = table.optionalColumn("term");
        amount = table.optionalColumn("amount");
    }

    static void read(AccountRows rows) {
        new OrderTables(rows, "services.csv", "service").readServices();
        new OrderTables(rows, "charges.csv", "charge").readCharges();
    }

    private void readServices() {
        Value start = table.column("start");
        Value end = table.optionalColumn("end");
        Value waives = table.optionalColumn("waive_termination");
        table.forEachRow(() -> {
            Tariff tariff = rows.tariffOf(account, tariffId);
            AccountItems.Taken taken =
                    new AccountItems.Taken(order(tariff), start.day(), end.dayOr(Line.STILL_IN_SERVICE), waives.flag());
            if (taken.lastDay() < taken.firstDay()) {
                table.fault("the service ends before it starts; correct one date");
            }
            for (TariffVersion version : tariff == null
                    ? List.<TariffVersion>of()
                    : tariff.versionsDuring(taken.firstDay(), taken.lastDay())) {
                Monthly service = id.oneOf("service", version.priceList().services());
                if (service != null) {
                    checkPrice(taken.order(), service.price());
                }
            }
            rows.of(account).services().add(taken);
        });
    }

    private void readCharges() {
        Value date = table.column("date");
        Value period = table.optionalColumn("period");
        table.forEachRow(() -> {
            Tariff tariff = rows.tariffOf(account, tariffId);
            AccountItems.Ordered ordered =
                    new AccountItems.Ordered(order(tariff), date.day(), period.isBlank() ? null : period.period());
            TariffVersion version = tariff == null ? null : tariff.versionOn(ordered.day());
            PriceList.OneTime charge = version == null
                    ? null
                    : id.oneOf("charge", version.priceList().oneTime());
            if (charge != null) {
                checkPrice(ordered.order(), charge.price());
                checkPrice(ordered.order(), Objects.requireNonNullElse(charge.additional(), charge.price()));
            } else if (tariff != null && version == null && !tariff.versions().isEmpty()) {
                table.fault("tariff " + tariff.id() + " is not yet in effect on " + date.text() + "; correct the date");
            }
            rows.of(account).charges().add(ordered);
        });
    }

    private AccountItems.Order order(@Nullable Tariff tariff) {

        return new AccountItems.Order(
                tariff == null ? "" : tariff.id(),
                id.required(),
                AccountRows.itemOf(item),
                quantity.integerOr(1, 1, 10_000_000),
                term.integerOr(0, 0, LinesTable.MOST_TERM_MONTHS),
                amount.isBlank() ? null : amount.money());
    }

    /** An amount never overrides a filed price, as a carrier must charge what it has filed. */
    private void checkPrice(AccountItems.Order order, PriceTable price) {
        long filed = price.units(order.termMonths(), order.quantity(), "");
        if (filed == PriceTable.NONE) {
            table.fault(order.id() + " has no price for a quantity of " + order.quantity()
                    + (order.termMonths() == 0 ? " without a term" : " on a term of " + order.termMonths() + " months")
                    + "; choose a quantity and term that the tariff files");
        } else if (filed == PriceTable.INDIVIDUAL && order.agreedUnits() == null) {
            table.fault(order.id() + " is priced case by case; fill in amount");
        } else if (filed != PriceTable.INDIVIDUAL && order.agreedUnits() != null) {
            table.fault(order.id() + " has the filed price " + Money.plain(filed) + "; leave amount blank");
        }
    }
}
