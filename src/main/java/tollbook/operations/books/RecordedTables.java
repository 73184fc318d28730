package tollbook.operations.books;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tollbook.config.Configuration;
import tollbook.config.customer.Accounts;
import tollbook.config.customer.CountyFees;
import tollbook.config.customer.SubscriberLine;
import tollbook.config.customer.Tax;
import tollbook.config.customer.Trunk;

/**
 * The tables whose rows may have no date, as they stood when a month was last within the reach of such rows.
 *
 * @param accounts every account, with its bill day and exemptions but no name or address
 */
public record RecordedTables(
        List<SubscriberLine> lines,
        List<Accounts.Account> accounts,
        List<Tax> taxes,
        List<CountyFees.Row> countyFees,
        List<Trunk> trunks,
        RecordedReference reference) {
    public static RecordedTables of(Configuration today) {
        return new RecordedTables(
                today.lines().all(),
                today.accountIds().stream()
                        .map(today.accounts()::get)
                        .map(account ->
                                new Accounts.Account(account.id(), "", account.billDay(), account.exemptFrom(), ""))
                        .toList(),
                today.billingTables().taxes(),
                today.billingTables().counties().rows(),
                today.access().trunks(),
                RecordedReference.of(today));
    }

    /** These tables with one account's lines and exemptions as they are in newer ones. */
    RecordedTables withAccountFrom(RecordedTables newer, String id) {
        Set<Long> numbers = Stream.concat(lines.stream(), newer.lines.stream())
                .filter(line -> line.account().equals(id))
                .map(SubscriberLine::number)
                .collect(Collectors.toSet());
        return new RecordedTables(
                replace(lines, newer.lines, line -> numbers.contains(line.number())),
                replace(accounts, newer.accounts, account -> account.id().equals(id)),
                taxes,
                countyFees,
                trunks,
                reference);
    }

    private static <T> List<T> replace(List<T> older, List<T> newer, Predicate<T> isReplaced) {
        return Stream.concat(
                        older.stream().filter(isReplaced.negate()),
                        newer.stream().filter(isReplaced))
                .toList();
    }
}
