package tollbook.operations.books;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tollbook.billing.invoice.Invoice;
import tollbook.billing.invoice.InvoiceDraft;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.InvoiceReader;
import tollbook.billing.invoice.QuantityUnits;
import tollbook.billing.invoice.Workings;
import tollbook.billing.subscription.ServiceSpan;
import tollbook.billing.subscription.SubscriptionCharges;
import tollbook.billing.subscription.TermsHistory;
import tollbook.billing.tax.EmergencyFees;
import tollbook.billing.tax.PercentTaxes;
import tollbook.common.money.Money;
import tollbook.common.time.BillingMonth;
import tollbook.config.Configuration;
import tollbook.config.customer.Accounts;
import tollbook.config.customer.CountyFees;
import tollbook.config.customer.SubscriberLine;
import tollbook.config.customer.Subscription;
import tollbook.config.customer.Tax;
import tollbook.config.tariff.CodeClass;
import tollbook.config.tariff.InvoiceCode;
import tollbook.config.tariff.PriceList;
import tollbook.rating.result.RatingDictionary;
import tollbook.store.ListedSegment;
import tollbook.store.PeriodBill;
import tollbook.store.history.LocatedSegment;
import tollbook.store.history.StoredCalls;

/**
 * Works out the {@link RecordedTables} of a month that was closed before data folder format 5, which recorded none. The
 * evidence is the month's invoice lines, and the rows of lines.csv and trunks.csv that its calls were rated with.
 */
final class InferredTables {
    private final Configuration today;
    private final YearMonth period;
    private final Map<String, Long> advanceCentsByItem = new HashMap<>();
    private final Set<String> items = new HashSet<>();
    private final Map<InvoiceCode, InvoiceLine> taxLines = new HashMap<>();
    private final Map<String, Set<String>> taxesByAccount = new HashMap<>();
    private final Map<Subscription, Long> advanceCentsBySubscription = new HashMap<>();

    private final Map<String, Long> feeUnitsByCounty = new TreeMap<>();

    /** For each account, the taxes that today's rows would put on its billed lines, and the 911 fee if a line has a county. */
    private final Map<String, Set<String>> dueByAccount = new HashMap<>();

    private final Set<List<String>> accountsInCounties = new HashSet<>();
    private final PercentTaxes percentTaxes;

    private InferredTables(Configuration today, PeriodBill bill) {
        this.today = today;
        percentTaxes = new PercentTaxes(today, bill.period());
        period = bill.period();
        try (InvoiceReader reader = InvoiceReader.open(bill.owed().lines(), 0)) {
            for (Invoice invoice = reader.read(); invoice != null; invoice = reader.read()) {
                note(invoice);
            }
        }
    }

    /** {@code tables} are today's. */
    static RecordedTables of(PeriodBill bill, Configuration today, RecordedTables tables, StoredCalls calls) {
        if (bill.owed().configDigest().equals(today.digest())) {
            // The bill was made under today's tables, but its calls may have been rated under others.
            return new RecordedTables(
                    tables.lines(),
                    tables.accounts(),
                    tables.taxes(),
                    tables.countyFees(),
                    tables.trunks(),
                    RecordedReference.UNKNOWN);
        }
        InferredTables evidence = new InferredTables(today, bill);
        Optional<RatingDictionary> rated = calls.segments(bill.period()).stream()
                .map(LocatedSegment::listed)
                .filter(segment -> segment.isRevision() || segment.runId() <= bill.runId())
                .max(Comparator.comparingLong(ListedSegment::runId))
                .map(segment -> calls.dictionaries().get(segment.dictionaryDigest()));
        List<SubscriberLine> ratedLines = rated.map(RatingDictionary::lines).orElse(List.of());
        (ratedLines.isEmpty() ? today.lines().all() : ratedLines)
                .stream().filter(line -> evidence.items.contains(itemOf(line))).forEach(evidence::noteFeesDue);
        Map<String, Integer> billDays = new HashMap<>();
        ratedLines.forEach(line -> billDays.put(line.account(), line.details().billDay()));

        return new RecordedTables(
                evidence.lines(ratedLines),
                tables.accounts().stream()
                        .map(account -> evidence.asBilled(account, billDays))
                        .toList(),
                tables.taxes().stream().flatMap(evidence::asBilled).toList(),
                evidence.asBilled(tables.countyFees()),
                rated.map(RatingDictionary::trunks).orElse(tables.trunks()),
                RecordedReference.UNKNOWN);
    }

    private void note(Invoice invoice) {
        Set<String> taxes = taxesByAccount.computeIfAbsent(invoice.account(), account -> new HashSet<>());
        for (InvoiceLine line : invoice.lines()) {
            items.add(invoice.account() + " " + line.item());
            if (line.code().hasClass(CodeClass.MONTHLY)) {
                advanceCentsByItem.merge(invoice.account() + " " + line.item(), line.cents(), Long::sum);
            } else if (line.code().hasClass(CodeClass.TAX) || line.code().equals(InvoiceCode.EMERGENCY_FEE)) {
                taxLines.put(line.code(), line);
                taxes.add(line.code().detail());
                EmergencyFees.countyOfFullFee(line).ifPresent(county -> {
                    feeUnitsByCounty.put(county, line.rateSteps() * Money.UNITS_PER_RATE_STEP);
                    accountsInCounties.add(List.of(invoice.account(), county));
                });
            }
        }
        percentTaxes
                .on(invoice.account(), invoice.lines().stream())
                .forEach(tax -> dueOf(invoice.account()).add(tax.code().detail()));
    }

    private void noteFeesDue(SubscriberLine line) {
        if (!line.details().county().isEmpty()) {
            dueOf(line.account()).add(PriceList.EMERGENCY_FEE);
        }
        today.billingTables().taxes().stream()
                .filter(tax -> tax.percent() == null)
                .forEach(tax -> dueOf(line.account()).add(tax.id()));
    }

    private Set<String> dueOf(String account) {
        return dueByAccount.computeIfAbsent(account, unused -> new HashSet<>());
    }

    /** A fee with no date is as the bill has it. A county that the bill lacks had none. */
    private List<CountyFees.Row> asBilled(List<CountyFees.Row> rows) {
        Map<String, CountyFees.Row> undated = new TreeMap<>();
        Set<String> counties = rows.stream().map(CountyFees.Row::county).collect(Collectors.toSet());
        feeUnitsByCounty.forEach((county, units) -> {
            if (!counties.contains(county)) {
                undated.put(
                        county,
                        new CountyFees.Row(
                                county,
                                CountyFees.Fee.of(units),
                                SubscriberLine.NO_START_DAY,
                                SubscriberLine.NO_END_DAY));
            }
        });
        for (CountyFees.Row row : rows) {
            Long units = feeUnitsByCounty.get(row.county());
            if (UndatedRows.COUNTY_FEES.isUndated(row) && units != null) {
                undated.put(
                        row.county(),
                        new CountyFees.Row(
                                row.county(),
                                new CountyFees.Fee(
                                        units,
                                        row.fee().centrexFullLines(),
                                        row.fee().centrexLinesPerFee()),
                                row.firstDay(),
                                row.lastDay()));
            }
        }
        return Stream.concat(
                        undated.values().stream(), rows.stream().filter(row -> !UndatedRows.COUNTY_FEES.isUndated(row)))
                .toList();
    }

    /** For each number, the undated row that fits the bill best, if the bill has the number at all. */
    private List<SubscriberLine> lines(List<SubscriberLine> rated) {
        Map<Long, SubscriberLine> undated = new LinkedHashMap<>();
        Stream.concat(rated.stream(), today.lines().all().stream())
                .filter(line -> UndatedRows.LINES.isUndated(line) && items.contains(itemOf(line)))
                .forEach(line ->
                        undated.merge(line.number(), line, (then, now) -> fitOf(now) > fitOf(then) ? now : then));
        return Stream.concat(
                        undated.values().stream(),
                        today.lines().all().stream().filter(line -> !UndatedRows.LINES.isUndated(line)))
                .toList();
    }

    /** A row's price counts for more than its county. */
    private int fitOf(SubscriberLine line) {
        return (hasBilledPrice(line) ? 2 : 0)
                + (accountsInCounties.contains(
                                List.of(line.account(), line.details().county()))
                        ? 1
                        : 0);
    }

    private boolean hasBilledPrice(SubscriberLine line) {
        long cents = advanceCentsBySubscription.computeIfAbsent(line.subscription(), subscription -> {
            SubscriberLine endless = UndatedRows.LINES.withLastDay().apply(line, SubscriberLine.NO_END_DAY);
            List<InvoiceLine> out = new ArrayList<>();
            InvoiceDraft draft = new InvoiceDraft(
                    line.account(),
                    BillingMonth.of(period, line.details().billDay()),
                    out,
                    Workings.NONE,
                    warning -> {});
            new SubscriptionCharges(
                            List.of(ServiceSpan.of(endless, TermsHistory.of(subscription, today.tariffs()))),
                            List.of(),
                            draft)
                    .addAllInAdvance();
            return Invoice.centsOf(out.stream()
                    .filter(charge -> charge.code().hasClass(CodeClass.MONTHLY))
                    .toList());
        });
        return cents == advanceCentsByItem.getOrDefault(itemOf(line), 0L);
    }

    private static String itemOf(SubscriberLine line) {
        return line.account() + " " + line.number();
    }

    /** An account was not yet exempt from a tax that it paid, and was exempt from one that only others paid. */
    private Accounts.Account asBilled(Accounts.Account account, Map<String, Integer> billDays) {
        Set<String> paid = taxesByAccount.get(account.id());
        if (paid == null) {
            return account;
        }
        Set<String> exemptFrom = new HashSet<>(account.exemptFrom());
        dueOf(account.id()).stream()
                .filter(tax -> taxLines.containsKey(
                        tax.equals(PriceList.EMERGENCY_FEE)
                                ? InvoiceCode.EMERGENCY_FEE
                                : InvoiceCode.of(CodeClass.TAX, tax)))
                .forEach(exemptFrom::add);
        exemptFrom.removeAll(paid);
        return new Accounts.Account(
                account.id(), "", billDays.getOrDefault(account.id(), account.billDay()), exemptFrom, "");
    }

    /** An undated tax that the bill lacks was entered since. One that it has takes the rate on the bill, and was on no other tax. */
    private Stream<Tax> asBilled(Tax tax) {
        InvoiceLine line = taxLines.get(InvoiceCode.of(CodeClass.TAX, tax.id()));
        if (!UndatedRows.TAXES.isUndated(tax) || line == null) {
            return UndatedRows.TAXES.isUndated(tax) ? Stream.empty() : Stream.of(tax);
        }
        // The line may be that of another row with the same id.
        boolean keepsRate = today.billingTables().taxes().stream()
                .anyMatch(other -> other.id().equals(tax.id()) && !other.equals(tax));
        boolean isPercent = line.unit().equals(QuantityUnits.DOLLAR);
        BigDecimal percent = isPercent ? BigDecimal.valueOf(line.rateSteps(), Money.RATE_DECIMALS - 2) : null;
        long unitsPerLine = isPercent ? 0 : line.rateSteps() * Money.UNITS_PER_RATE_STEP;
        return Stream.of(new Tax(
                tax.id(),
                tax.name(),
                keepsRate ? tax.percent() : percent,
                keepsRate ? tax.unitsPerLine() : unitsPerLine,
                tax.area(),
                tax.jurisdictions(),
                tax.codes(),
                Set.of(),
                tax.firstDay(),
                tax.lastDay()));
    }
}
