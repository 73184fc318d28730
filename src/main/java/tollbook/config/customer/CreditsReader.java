package tollbook.config.customer;

import java.util.Locale;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import tollbook.common.Labels;
import tollbook.common.input.ConfigValue;
import tollbook.common.input.CsvTable;
import tollbook.common.money.Money;
import tollbook.common.phone.PhoneNumber;
import tollbook.common.time.BillingMonth;
import tollbook.common.time.Days;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.CodeClass;
import tollbook.config.tariff.InvoiceCode;

/** Reads credits.csv. Call it after the other tables, since they say which accounts exist. */
final class CreditsReader {
    private static final Pattern CODE = Pattern.compile("[a-z0-9]([a-z0-9_.-]*[a-z0-9])?", Pattern.CASE_INSENSITIVE);

    private final AccountItemsBuilder builder;
    private final Map<String, List<Credit>> byAccount = new HashMap<>();
    private final Map<Credit, Integer> fileLines = new HashMap<>();
    private final CsvTable table;
    private final ConfigValue account;
    private final ConfigValue date;
    private final ConfigValue amount;
    private final ConfigValue reason;
    private final ConfigValue item;
    private final ConfigValue code;
    private final ConfigValue jurisdiction;

    private CreditsReader(AccountItemsBuilder builder) {
        this.builder = builder;
        table = new CsvTable(builder.folder, Credit.TABLE);
        account = builder.accountColumn(table);
        date = table.column("date");
        amount = table.column("amount");
        reason = table.column("reason");
        item = table.optionalColumn("item");
        code = table.optionalColumn("code").rewritten(text -> text.toLowerCase(Locale.ROOT));
        jurisdiction = table.optionalColumn("jurisdiction");
    }

    static Map<String, List<Credit>> read(AccountItemsBuilder builder) {
        CreditsReader reader = new CreditsReader(builder);
        reader.table.forEachRow(reader::readRow);
        return Collections.unmodifiableMap(reader.byAccount);
    }

    private void readRow() {
        String id = builder.knownAccount(account);
        int day = date.day();
        Credit.Key key = new Credit.Key(
                id,
                day,
                readCents(),
                readItem(id),
                readCode(),
                jurisdiction.isBlank() ? Jurisdiction.NONE : readJurisdiction());
        String why = reason.requiredText();
        if (table.rowHasFault()) {
            return;
        }
        Credit credit = new Credit(key, why, Days.yearMonth(BillingMonth.periodOf(day, builder.billDay(account))));
        Integer sameAs = fileLines.putIfAbsent(credit, table.line());
        if (sameAs != null) {
            builder.folder
                    .faults()
                    .warn(
                            table.origin(),
                            "this credit is the same as that on line " + sameAs
                                    + ", and both are given; remove one, or give each its own reason");
        }
        byAccount.computeIfAbsent(id, unused -> new ArrayList<>()).add(credit);
    }

    private long readCents() {
        boolean hadFault = table.rowHasFault();
        long units = amount.moneyUnits();
        if ((hadFault || !table.rowHasFault()) && (units <= 0 || units % Money.UNITS_PER_CENT != 0)) {
            amount.reportExpected("the amount to give back, above zero and in whole cents, such as 5.00");
        }
        return units / Money.UNITS_PER_CENT;
    }

    private String readItem(String id) {
        String name = AccountItemsBuilder.normalizeItem(item);
        long number = PhoneNumber.parse(name);
        SubscriberLines lines = builder.lines;
        Set<String> owners = new TreeSet<>();
        int row = PhoneNumber.isTenDigit(number) ? lines.firstRow(number) : SubscriberLines.NO_ROW;
        for (; row != SubscriberLines.NO_ROW; row = lines.nextRow(row)) {
            owners.add(lines.get(row).account());
        }
        if (!owners.isEmpty() && !owners.contains(id)) {
            item.fault(name + " is a line of account " + String.join(" and ", owners) + ", not of " + id
                    + "; correct item or account");
        }
        return name;
    }

    private InvoiceCode readCode() {
        if (code.isBlank() || code.text().equals(Credit.OTHER.detail())) {
            return Credit.OTHER;
        }
        InvoiceCode credited = InvoiceCode.parse(code.text()).withoutAdjustment();
        if (!CODE.matcher(code.text()).matches()
                || credited.hasClass(CodeClass.UNKNOWN)
                || credited.hasClass(CodeClass.CREDIT)) {
            code.reportExpected("the code of the invoice line to credit, such as toll or monthly.plan, or blank");
        }
        return InvoiceCode.of(CodeClass.CREDIT, credited.text());
    }

    private Jurisdiction readJurisdiction() {
        Map<String, Jurisdiction> known = new LinkedHashMap<>(Labels.byLabel(Jurisdiction.class));
        known.values().remove(Jurisdiction.NONE);
        return Objects.requireNonNullElse(jurisdiction.oneOf("jurisdiction", known), Jurisdiction.NONE);
    }
}
