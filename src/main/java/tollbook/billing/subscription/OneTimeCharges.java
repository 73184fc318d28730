package tollbook.billing.subscription;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import tollbook.billing.invoice.InvoiceDraft;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.InvoiceLineKind;
import tollbook.billing.invoice.QuantityUnits;
import tollbook.billing.invoice.Workings;
import tollbook.common.money.Money;
import tollbook.common.time.BillingMonth;
import tollbook.config.Configuration;
import tollbook.config.customer.AccountItems;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.BillingRules;
import tollbook.config.tariff.CodeClass;
import tollbook.config.tariff.InvoiceCode;
import tollbook.config.tariff.PriceList;
import tollbook.config.tariff.TariffVersion;

/** Bills an account's rows of charges.csv, and the late charge on its past-due balance in balances.csv. */
public final class OneTimeCharges {

    private final Configuration configuration;

    public OneTimeCharges(Configuration configuration) {
        this.configuration = configuration;
    }

    public void add(AccountItems items, SubscriptionCharges subscriptions, InvoiceDraft draft) {
        BillingMonth month = draft.month();
        for (AccountItems.OneTimeOrder oneTime : items.charges()) {
            if (oneTime.isBilledIn(month)) {
                addCharge(oneTime, pricedOn(oneTime, subscriptions.pricingDayOf(oneTime)), draft);
            }
        }
        for (AccountItems.PastDueBalance balance : items.balances()) {
            if (balance.period().equals(month.period())) {
                addLateCharge(balance, draft);
            }
        }
    }

    /** A locked day serves only if the tariff then had a price for the charge. */
    private int pricedOn(AccountItems.OneTimeOrder oneTime, int lockedDay) {
        AccountItems.OrderedItem order = oneTime.order();
        TariffVersion then = configuration.tariff(order.tariff()).versionOn(lockedDay);
        PriceList.OneTimeItem item =
                then == null ? null : then.priceList().oneTime().get(order.id());
        return item != null
                        && order.priceUnits(item.price()) >= 0
                        && order.priceUnits(Objects.requireNonNullElse(item.additional(), item.price())) >= 0
                ? lockedDay
                : oneTime.day();
    }

    /** A charge past the back-billing limit is listed at $0. */
    private void addCharge(AccountItems.OneTimeOrder oneTime, int pricedOn, InvoiceDraft draft) {
        AccountItems.OrderedItem order = oneTime.order();
        TariffVersion version = versionOn(order.tariff(), oneTime.day());
        PriceList.OneTimeItem item = Objects.requireNonNull(
                versionOn(order.tariff(), pricedOn).priceList().oneTime().get(order.id()));
        int quantity = Math.max(order.quantity(), item.minQuantity());
        long additionalUnits = order.priceUnits(Objects.requireNonNullElse(item.additional(), item.price()));
        long units = Math.addExact(order.priceUnits(item.price()), Math.multiplyExact(additionalUnits, quantity - 1));
        String description = item.name() + " on " + LocalDate.ofEpochDay(oneTime.day());
        int limitDays = version.billing().backBillingDays();
        if (limitDays > 0 && draft.month().lastDay() + 1 - oneTime.day() > limitDays) {
            draft.warn(description + " for account " + draft.account() + " is over " + limitDays
                    + " days before the bill date, so tariff " + order.tariff()
                    + " does not allow it to be billed. It is listed at no charge.");
            description += " (too old to bill)";
            units = 0;
        }
        InvoiceLine line = new InvoiceLine(
                order.item(),
                new InvoiceLineKind(
                        InvoiceCode.of(CodeClass.CHARGE, order.id()),
                        Jurisdiction.NONE,
                        description,
                        item.unit(),
                        item.ref()),
                quantity * InvoiceLine.QUANTITY_ONE,
                Money.divideHalfUp(units, quantity * Money.UNITS_PER_RATE_STEP),
                Money.roundToCents(units));
        draft.add(
                line,
                () -> List.of(
                        new Workings.Step(
                                "ordered",
                                order.quantity() + " in charges.csv"
                                        + (quantity > order.quantity()
                                                ? ", but at least " + quantity + " are billed"
                                                : "")),
                        new Workings.Step(
                                "price",
                                "$" + Money.formatUnits(order.priceUnits(item.price()))
                                        + (item.additional() == null
                                                ? " each"
                                                : " for the first and $" + Money.formatUnits(additionalUnits)
                                                        + " for each other")
                                        + (order.agreedUnits() != null
                                                ? ", as agreed"
                                                : ", as the tariff stood on " + LocalDate.ofEpochDay(pricedOn)))));
    }

    private void addLateCharge(AccountItems.PastDueBalance balance, InvoiceDraft draft) {
        BillingRules.LateCharge rule = Objects.requireNonNull(
                versionOn(balance.tariff(), draft.month().lastDay()).billing().lateCharge());
        long excludedUnits = rule.excludes().stream()
                .mapToLong(part -> balance.parts().getOrDefault(part, 0L))
                .sum();
        InvoiceLineKind kind = new InvoiceLineKind(
                InvoiceCode.LATE_CHARGE, Jurisdiction.NONE, "Late payment charge", QuantityUnits.DOLLAR, rule.ref());
        long baseCents = Money.roundToCents(Math.max(0, balance.units() - excludedUnits));
        InvoiceLine byPercent = InvoiceLine.percentage(kind, baseCents, rule.percent());
        boolean isRaised = baseCents > 0 && byPercent.cents() < Money.roundToCents(rule.minUnits());
        InvoiceLine line =
                isRaised ? InvoiceLine.lumpSum("", kind.asTotal(), Money.roundToCents(rule.minUnits())) : byPercent;
        if (line.cents() != 0) {
            draft.add(
                    line,
                    () -> List.of(new Workings.Step(
                            "past due",
                            "$" + Money.formatUnits(balance.units()) + " in balances.csv, less $"
                                    + Money.formatUnits(excludedUnits) + " that the tariff leaves out, at "
                                    + rule.percent().toPlainString() + "%"
                                    + (isRaised ? ", which is below the minimum" : ""))));
        }
    }

    /** Loading the configuration checked that the tariff has a version on this day. */
    private TariffVersion versionOn(String tariff, int day) {
        return Objects.requireNonNull(configuration.tariff(tariff).versionOn(day));
    }
}
