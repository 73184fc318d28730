package tollbook.config.customer;

import java.util.function.Function;
import java.util.Set;
import java.util.stream.Stream;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tollbook.common.input.ConfigValue;
import tollbook.common.input.CsvTable;
import tollbook.common.money.Money;
import tollbook.config.tariff.MonthlyItem;
import tollbook.config.tariff.PriceList;
import tollbook.config.tariff.PriceTable;
import tollbook.config.tariff.Tariff;
import tollbook.config.tariff.TariffVersion;

/** Reads services.csv and charges.csv, whose rows order items from a tariff's price list. */
final class OrdersReader {
    private final AccountItemsBuilder builder;
    private final CsvTable table;
    private final ConfigValue account;
    private final ConfigValue id;
    private final ConfigValue tariffId;
    private final ConfigValue item;
    private final ConfigValue quantity;
    private final ConfigValue term;
    private final ConfigValue amount;
    private @Nullable Tariff rowTariff;

    private OrdersReader(AccountItemsBuilder builder, String fileName, String idColumn, Function<TariffVersion, Set<String>> idsOf) {
        this.builder = builder;
        table = new CsvTable(builder.folder, fileName);
        tariffId = table.optionalColumn("tariff");
        account = builder.accountColumn(table, tariffId::isBlank);
        id = table.column(idColumn).rewritten(text -> TariffIds.resolveItem(text, rowTariff, idsOf));
        item = table.optionalColumn("item");
        quantity = table.optionalColumn("quantity");
        term = table.optionalColumn("term");
        amount = table.optionalColumn("amount");
    }

    static void read(AccountItemsBuilder builder, AccessTables access) {
        new OrdersReader(builder, "services.csv", "service", version -> version.priceList().services().keySet()).readServices(access);
        new OrdersReader(builder, "charges.csv", "charge", version -> version.priceList().oneTime().keySet()).readCharges();
    }

    private void readServices(AccessTables access) {
        ConfigValue start = table.column("start");
        ConfigValue end = table.optionalColumn("end");
        ConfigValue waives = table.optionalColumn("waive_termination");
        ConfigValue percent = table.optionalColumn("billing_percent");
        ServiceRowCheck check = new ServiceRowCheck(table, builder.folder.faults(), access);
        table.forEachRow(() -> {
            Tariff tariff = readTariff();
            List<MonthlyItem> listed = tariff == null ? List.of() : tariff.versions().stream().flatMap(version -> Stream.ofNullable(version.priceList().services().get(id.text()))).toList();
boolean perMile = listed.stream().anyMatch(MonthlyItem::perMile);
            AccountItems.RecurringOrder recurring = new AccountItems.RecurringOrder(
                    readOrderedItem(tariff, perMile ? readMiles() : readQuantity()),
                    start.day(),
                    end.dayOr(SubscriberLine.NO_END_DAY),
                    waives.flag(),
                    percent.isBlank() ? null : percent.sharePercent());
            check.check(account.text(), recurring, perMile, listed.stream().anyMatch(service -> service.price().dependsOnQuantity()));
            if (tariff != null
                    && tariff.versions().stream()
                            .flatMap(version -> version.priceList().services().values().stream())
                            .noneMatch(MonthlyItem::perMile)) {
                check.warnIfRouteIsJoint(recurring);
            }
            if (recurring.lastDay() < recurring.firstDay()) {
                table.fault("the service ends before it starts; correct one date");
            }
            for (TariffVersion version : tariff == null
                    ? List.<TariffVersion>of()
                    : tariff.versionsDuring(recurring.firstDay(), recurring.lastDay())) {
                MonthlyItem service = id.oneOf("service", version.priceList().services());
                if (service != null) {
                    checkPrice(recurring.order(), service.price());
                    if (!version.billing()
                            .terms()
                            .allows(service, recurring.order().termMonths())) {
                        table.fault(id.text() + " is not offered on a term of " + term.text()
                                + " months; leave term blank, or choose one that is offered");
                    }
                }
            }
            builder.itemsOf(account).services().add(recurring);
        });
    }

    private void readCharges() {
        ConfigValue date = table.column("date");
        ConfigValue period = table.optionalColumn("period");
        table.forEachRow(() -> {
            Tariff tariff = readTariff();
            AccountItems.OneTimeOrder oneTime = new AccountItems.OneTimeOrder(
                    readOrderedItem(tariff, readQuantity()), date.day(), period.isBlank() ? null : period.period());
            TariffVersion version = tariff == null ? null : tariff.versionOn(oneTime.day());
            PriceList.OneTimeItem charge = version == null
                    ? null
                    : id.oneOf("charge", version.priceList().oneTime());
            if (charge != null) {
                checkPrice(oneTime.order(), charge.price());
                checkPrice(oneTime.order(), Objects.requireNonNullElse(charge.additional(), charge.price()));
            } else if (tariff != null && version == null && !tariff.versions().isEmpty()) {
                table.fault("tariff " + tariff.id() + " is not yet in effect on " + date.text() + "; correct the date");
            }
            builder.itemsOf(account).charges().add(oneTime);
        });
    }

    private @Nullable Tariff readTariff() {
        rowTariff = builder.tariffOf(account, tariffId);
        return rowTariff;
    }

    private int readQuantity() {
        return quantity.integerOr(1, 1, 10_000_000);
    }

    /** A part of a mile counts as a mile. */
    private int readMiles() {
        BigDecimal miles = quantity.text().contains(".") ? quantity.decimal(0, 10_000_000) : BigDecimal.ZERO;
        return miles.signum() > 0 ? miles.setScale(0, RoundingMode.CEILING).intValueExact() : readQuantity();
    }

    private AccountItems.OrderedItem readOrderedItem(@Nullable Tariff tariff, int count) {

        return new AccountItems.OrderedItem(
                tariff == null ? "" : tariff.id(),
                id.requiredText(),
                AccountItemsBuilder.normalizeItem(item),
                count,
                term.integerOr(0, 0, SubscriberLinesReader.MAX_TERM_MONTHS),
                amount.isBlank() ? null : amount.moneyUnits());
    }

    /**
     * Checks that an order has exactly one price. A row may give an amount only for an item priced case by case,
     * because a carrier must charge the prices that it has filed.
     */
    private void checkPrice(AccountItems.OrderedItem order, PriceTable price) {
        long filed = price.units(order.termMonths(), order.quantity(), "");
        if (filed == PriceTable.NO_PRICE) {
            table.fault(order.id() + " has no price for a quantity of " + order.quantity()
                    + (order.termMonths() == 0 ? " without a term" : " on a term of " + order.termMonths() + " months")
                    + "; choose a quantity and term that the tariff files");
        } else if (filed == PriceTable.CASE_BY_CASE && order.agreedUnits() == null) {
            table.fault(order.id() + " is priced case by case; fill in amount");
        } else if (filed != PriceTable.CASE_BY_CASE && order.agreedUnits() != null) {
            table.fault(order.id() + " has the filed price " + Money.formatUnits(filed) + "; leave amount blank");
        }
    }
}
