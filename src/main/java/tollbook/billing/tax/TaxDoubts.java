package tollbook.billing.tax;

import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.common.Labels;
import tollbook.config.Configuration;
import tollbook.config.customer.Tax;
import tollbook.config.tariff.CodePattern;
import tollbook.config.tariff.InvoiceCode;

/** Collects what suggests that a tax is charged to too few or too many, and warns of it once. Threads may share one. */
final class TaxDoubts {
    private final Set<InvoiceCode> billedCodes = ConcurrentHashMap.newKeySet();
    private final NavigableSet<String> accountsWithNoLine = new ConcurrentSkipListSet<>();
    private final NavigableSet<String> missedTaxes = new ConcurrentSkipListSet<>();

    void noteBilled(List<InvoiceLine> lines) {
        lines.forEach(line -> billedCodes.add(line.code()));
    }

    void noteAccountWithNoLine(String account, Tax missed) {
        accountsWithNoLine.add(account);
        missedTaxes.add(missed.id());
    }

    void warn(Configuration configuration, Consumer<String> warnings) {
        List<Tax> taxes = configuration.billingTables().taxes();
        for (Tax tax : taxes) {
            for (CodePattern pattern : tax.codes()) {
                if (billedCodes.stream().noneMatch(pattern::matches)) {
                    warnings.accept("No invoice line has the code '" + pattern + "' that taxes.csv names for tax "
                            + tax.id() + ". If some should, check its spelling against the exported lines.");
                }
            }
        }
        if (!accountsWithNoLine.isEmpty()) {
            warnings.accept("An account with no line is in no area, so tax " + Labels.firstFew(List.copyOf(missedTaxes))
                    + " is not charged to " + Labels.firstFew(List.copyOf(accountsWithNoLine))
                    + ". To place such an account, give it a row in lines.csv, which may have ended."
                    + " If it owes no such tax, list the tax under exempt_from in accounts.csv.");
        }
        warnOfNamesakes(configuration, taxes.stream().map(Tax::area).collect(Collectors.toSet()), warnings);
    }

    private static void warnOfNamesakes(Configuration configuration, Set<String> areas, Consumer<String> warnings) {
        if (areas.isEmpty()) {
            return;
        }
        Map<String, Set<String>> statesByCity = configuration.lines().all().stream()
                .filter(line -> !line.details().city().isEmpty())
                .map(line -> Locality.of(line, configuration))
                .filter(locality ->
                        areas.contains(locality.city()) && !locality.state().isEmpty())
                .collect(Collectors.groupingBy(
                        Locality::city,
                        TreeMap::new,
                        Collectors.mapping(Locality::state, Collectors.toCollection(TreeSet::new))));
        statesByCity.forEach((city, states) -> {
            if (states.size() > 1) {
                warnings.accept("Lines in " + String.join(" and ", states) + " all pay the taxes of " + city
                        + ". If those are different cities, add the state to their names in lines.csv and taxes.csv.");
            }
        });
    }
}
