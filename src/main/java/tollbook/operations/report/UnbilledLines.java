package tollbook.operations.report;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tollbook.billing.invoice.Invoice;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.InvoiceReader;
import tollbook.common.time.BillingMonth;
import tollbook.config.Configuration;
import tollbook.config.customer.SubscriberLine;
import tollbook.config.tariff.CodeClass;
import tollbook.config.tariff.InvoiceCode;
import tollbook.config.tariff.Plan;
import tollbook.config.tariff.TariffVersion;
import tollbook.store.BillingPeriods;
import tollbook.store.PeriodBill;

/**
 * Finds the lines that were in service in a billed month, but whose plan is on no bill. It compares lines.csv with the
 * bills and uses none of the billing rules, so that it can catch a fault in them.
 */
public final class UnbilledLines {
    private UnbilledLines() {}

    /** A line that has never been charged, and the first billed period in which it was in service. */
    public record Line(String account, String number, String plan, YearMonth period) {
        @Override
        public String toString() {
            return number + " of account " + account + " was in service in " + period + " on the plan " + plan
                    + ", but no bill has its monthly charge.";
        }
    }

    /** Looks at drafts and closed bills. A number is listed once for each account, in the order of lines.csv. */
    public static List<Line> find(Configuration configuration, BillingPeriods periods) {
        List<YearMonth> billed =
                List.copyOf(periods.bills().tailMap(periods.firstKeptPeriod()).keySet());
        Map<List<String>, Line> unbilled = new LinkedHashMap<>();
        for (SubscriberLine row : configuration.lines().all()) {
            int billDay = configuration.accounts().get(row.account()).billDay();
            List<BillingMonth> served = billed.stream()
                    .map(period -> BillingMonth.of(period, billDay))
                    .filter(month -> row.overlaps(month.firstDay(), month.lastDay()))
                    .toList();
            if (served.stream().anyMatch(month -> owesCharge(row, month, configuration, periods))) {
                String number = Long.toString(row.number());
                Line line = new Line(
                        row.account(),
                        number,
                        row.subscription().plan(),
                        served.get(0).period());
                unbilled.putIfAbsent(List.of(row.account(), number), line);
            }
        }
        // The latest bill has nearly every line, so the older ones seldom need to be read.
        List<PeriodBill> latestFirst = new ArrayList<>(periods.bills().values());
        Collections.reverse(latestFirst);
        for (int i = 0; i < latestFirst.size() && !unbilled.isEmpty(); i++) {
            removeCharged(latestFirst.get(i), unbilled);
        }
        return List.copyOf(unbilled.values());
    }

    /** Whether a bill should charge for a month that the line served, or in advance for the month after it. */
    private static boolean owesCharge(
            SubscriberLine row, BillingMonth month, Configuration configuration, BillingPeriods periods) {
        Plan served = planOn(Math.max(row.firstDay(), month.firstDay()), row, configuration);
        // With no bill before this one, the month's advance charge was another system's to make.
        boolean paidBefore = row.firstDay() <= month.firstDay()
                && !served.billedInArrears()
                && !periods.bills().containsKey(month.period().minusMonths(1));
        Plan ahead = planOn(month.lastDay() + 1, row, configuration);
        return (!paidBefore && hasPrice(served, row))
                || (row.lastDay() > month.lastDay() && !ahead.billedInArrears() && hasPrice(ahead, row));
    }

    private static Plan planOn(int day, SubscriberLine row, Configuration configuration) {
        TariffVersion version =
                configuration.tariff(row.subscription().tariff()).versionOn(day);
        return version == null
                ? Plan.NONE
                : version.plans().getOrDefault(row.subscription().plan(), Plan.NONE);
    }

    private static boolean hasPrice(Plan plan, SubscriberLine row) {
        return plan.monthly().price().units(row.subscription().termMonths(), 1, plan.lineClass()) > 0;
    }

    private static void removeCharged(PeriodBill bill, Map<List<String>, Line> unbilled) {
        try (InvoiceReader reader = InvoiceReader.open(bill.lines(), 0)) {
            for (Invoice invoice = reader.read(); invoice != null; invoice = reader.read()) {
                for (InvoiceLine line : invoice.lines()) {
                    if (isForPlan(line.code().withoutAdjustment())) {
                        unbilled.remove(List.of(invoice.account(), line.item()));
                    }
                }
            }
        }
    }

    private static boolean isForPlan(InvoiceCode code) {
        return (code.hasClass(CodeClass.MONTHLY) || code.hasClass(CodeClass.PRORATED))
                && code.detail().equals("plan");
    }
}
