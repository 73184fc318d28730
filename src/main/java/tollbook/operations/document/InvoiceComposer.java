package tollbook.operations.document;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.billing.access.AppliedSplit;
import tollbook.billing.invoice.Invoice;
import tollbook.common.time.BillingMonth;
import tollbook.config.Configuration;
import tollbook.config.customer.Accounts;
import tollbook.config.tariff.CodeClass;
import tollbook.operations.document.InvoiceDocument.LabeledValue;

/** Turns an account's invoice lines into an {@link InvoiceDocument}, with all its text. Threads may share one. */
final class InvoiceComposer {
    private final Configuration configuration;
    private final InvoiceSettings settings;
    private final YearMonth period;
    private final Map<String, List<AppliedSplit>> splitsByAccount;
    private final Consumer<String> warnings;

    InvoiceComposer(
            Configuration configuration,
            InvoiceSettings settings,
            YearMonth period,
            List<AppliedSplit> splits,
            Consumer<String> warnings) {
        this.configuration = configuration;
        this.settings = settings;
        this.period = period;
        splitsByAccount = splits.stream().collect(Collectors.groupingBy(AppliedSplit::account));
        this.warnings = warnings;
    }

    /** {@code number} is null for a draft, and {@code calls} is null if there is no call detail. */
    InvoiceDocument compose(Invoice invoice, @Nullable Long number, @Nullable DocumentTable calls) {
        Accounts.Account account = configuration.accounts().get(invoice.account());
        BillingMonth month = BillingMonth.of(period, account.billDay());
        SortedSet<String> tariffs = AccountTariffs.of(invoice, configuration, month);
        // With several tariffs, take the latest due date, so that no charge falls due sooner than its tariff allows.
        int dueDays = tariffs.stream().mapToInt(settings::dueDaysOf).max().orElse(settings.dueDays());
        int billDate = month.lastDay() + 1;
        boolean draft = number == null;
        ChargeTables charges = new ChargeTables(invoice);
        boolean isCarrier = charges.has(SummaryCategory.ACCESS)
                || configuration.access().carriers().stream()
                        .anyMatch(candidate -> candidate.account().equals(account.id()));
        String title = isCarrier ? "Access statement" : "Invoice";

        LabeledValue invoiceNumber =
                new LabeledValue("Invoice number", draft ? "none (draft)" : String.valueOf(number));
        LabeledValue accountId = new LabeledValue("Account", account.id());
        LabeledValue due = new LabeledValue("Due date", InvoiceText.date(billDate + dueDays));
        long cents = invoice.cents();
        LabeledValue total = new LabeledValue(
                draft ? "Draft total" : cents < 0 ? "Credit" : "Amount due", InvoiceText.dollars(cents));
        String noPayment = draft
                ? "Draft: do not pay"
                : cents < 0 ? "Credit: do not pay" : cents == 0 ? "No payment is due" : null;
        return new InvoiceDocument(
                title,
                draft,
                (draft ? "DRAFT " + title : title + " " + number) + InvoiceText.SEPARATOR + "Account " + account.id()
                        + InvoiceText.SEPARATOR + InvoiceText.date(billDate),
                parties(account, tariffs),
                List.of(
                        invoiceNumber,
                        accountId,
                        new LabeledValue("Bill date", InvoiceText.date(billDate)),
                        new LabeledValue("Service dates", InvoiceText.dateRange(month.firstDay(), month.lastDay())),
                        due),
                total,
                noPayment != null ? noPayment : dueDays == 0 ? "Due on receipt" : "Please pay by " + due.value(),
                new InvoiceDocument.RemittanceStub(
                        noPayment != null ? noPayment : "Please return this part with your payment",
                        List.of(invoiceNumber, accountId, due, total),
                        noPayment == null),
                charges.summary(),
                notes(invoice, account),
                sections(invoice, charges, calls));
    }

    private InvoiceDocument.Parties parties(Accounts.Account account, SortedSet<String> tariffs) {
        String issuer = settings.issuer().name();
        if (issuer.isEmpty() && !tariffs.isEmpty()) {
            issuer = configuration.tariff(tariffs.first()).name();
        }
        List<String> address = InvoiceText.addressLines(account.address());
        if (address.isEmpty()) {
            warnings.accept("Some accounts have no address, so their invoices cannot be posted."
                    + " Fill in the address column of accounts.csv.");
        }
        InvoiceSettings.Party remitTo = settings.remitTo();
        return new InvoiceDocument.Parties(
                issuer,
                Stream.concat(
                                settings.issuer().address().stream(),
                                Stream.of(String.join(InvoiceText.SEPARATOR, settings.contact())))
                        .filter(line -> !line.isEmpty())
                        .toList(),
                nameAndAddress(account.name().isEmpty() ? "Account " + account.id() : account.name(), address),
                nameAndAddress(remitTo.name().isEmpty() ? issuer : remitTo.name(), remitTo.address()));
    }

    private static List<String> nameAndAddress(String name, List<String> address) {
        return Stream.concat(Stream.of(name), address.stream()).toList();
    }

    private List<String> notes(Invoice invoice, Accounts.Account account) {
        List<String> notes = new ArrayList<>();
        String aboutTotal = "The total leaves out any earlier balance or payment.";
        if (invoice.lines().stream().anyMatch(line -> line.code().hasClass(CodeClass.MONTHLY))) {
            BillingMonth ahead = BillingMonth.of(period.plusMonths(1), account.billDay());
            aboutTotal += " Monthly prices are billed in advance, for "
                    + InvoiceText.dateRange(ahead.firstDay(), ahead.lastDay()) + ".";
        }
        notes.add(aboutTotal);
        if (invoice.lines().stream().anyMatch(line -> !line.isPriced())) {
            notes.add("Usage marked “" + ChargeTables.NO_RATE + "” has no rate in this tariff. It is in no total"
                    + " here, and may be billed under another.");
        }
        if (!settings.note().isEmpty()) {
            notes.add(settings.note());
        }
        return notes;
    }

    private List<DocumentTable> sections(Invoice invoice, ChargeTables charges, @Nullable DocumentTable calls) {
        List<DocumentTable> sections = new ArrayList<>();
        List<AppliedSplit> splits = splitsByAccount.get(invoice.account());
        if (splits != null) {
            sections.add(MinutesTable.of(splits));
        } else if (charges.has(SummaryCategory.ACCESS)) {
            warnings.accept("The PIU and PVU behind the lines of " + period + " were not kept, so access statements"
                    + " lack their minutes and factors. For a draft, run 'tollbook bill' again.");
        }
        sections.addAll(charges.sections());
        if (calls != null) {
            sections.add(calls);
        }
        return sections;
    }
}
