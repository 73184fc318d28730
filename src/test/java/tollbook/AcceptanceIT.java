package tollbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tollbook.testing.Site;
import tollbook.testing.Table;

/** The acceptance cases, whose expected results come from a separate program. A blank expected cell is not compared. */
class AcceptanceIT {
    private static final String CHECKED_CODES =
            "(local\\.|toll|card\\.|payphone|directory\\.|operator\\.|feature\\.|allowance\\.|cap\\."
                    + "|rounding\\.|access\\.|(monthly|prorated)\\.(plan|toll-plan)).*";

    @ParameterizedTest
    @ValueSource(strings = {"worked", "hardy", "armstrong", "fibernet", "citynet", "citizens"})
    void matchesTheCase(String name, @TempDir Path folder) {
        Path source = Site.RESOURCES.resolve("cases/" + name);
        Site site = new Site(folder).withTablesOf(name);

        site.tollbook("rate", source.resolve("cdrs")).expect(0);

        assertCalls(site.exportCalls(), Table.of(Site.read(source.resolve("expected/calls.csv"))));
        assertThat(totals(site.bill(Site.read(source.resolve("period")).strip())))
                .isNotEmpty()
                .isEqualTo(totals(Table.of(Site.read(source.resolve("expected/lines.csv")))));
    }

    @Test
    void matchesEveryCaseWithAllFiveTariffsInOneConfiguration(@TempDir Path folder) {
        List<String> cases = List.of("hardy", "armstrong", "fibernet", "citynet", "citizens");
        Site site = new Site(folder).withTablesOf("armstrong");
        for (String table : List.of("accounts.csv", "lines.csv", "carriers.csv", "factors.csv")) {
            site.configure(table, joined(cases, "config/" + table));
        }
        Table expected = Table.of(joined(cases, "expected/lines.csv"));

        cases.forEach(name -> site.tollbook("rate", Site.RESOURCES.resolve("cases/" + name + "/cdrs"))
                .expect(0));

        assertThat(totals(site.bill("2026-11"))).isEqualTo(totals(expected));
    }

    /** One table from those of several cases, with the header once. */
    private static String joined(List<String> cases, String file) {
        return cases.stream()
                .map(name -> Site.RESOURCES.resolve("cases/" + name + "/" + file))
                .filter(Files::exists)
                .flatMap(path -> Site.read(path).lines())
                .distinct()
                .collect(Collectors.joining("\n"));
    }

    @Test
    void theSamplesRunOnTheShippedConfiguration(@TempDir Path folder) {
        Site.Result result = new Site(folder)
                .tollbook("run", "sample-cdrs", "--config", "config")
                .expect(0);

        // The second end-office file starts by repeating 12 records, and 7 records were written to be suspended.
        assertThat(result.out())
                .containsPattern("duplicate +12\n")
                .containsPattern("suspended +7\n")
                .contains("records a second", "Top suspense reasons", "Draft for 2026-11", "invoices/2026-11.csv");
        assertThat(result.err()).startsWith("Warning: 7 records suspended").hasLineCount(1);
    }

    private static void assertCalls(Table actual, Table expected) {
        assertThat(actual.rows()).hasSameSizeAs(expected.rows());
        Map<String, List<Map<String, String>>> byId = actual.rows().stream()
                .collect(Collectors.groupingBy(row -> row.get("call_id"), Collectors.toCollection(ArrayList::new)));
        for (Map<String, String> want : expected.rows()) {
            List<Map<String, String>> candidates = byId.getOrDefault(want.get("call_id"), List.of());
            Optional<Map<String, String>> match = candidates.stream()
                    .filter(row -> want.entrySet().stream()
                            .allMatch(cell ->
                                    cell.getValue().isEmpty() || cell.getValue().equals(row.get(cell.getKey()))))
                    .findFirst();
            assertThat(match).as("%s among %s", want, candidates).isPresent();
            candidates.remove(match.get());
        }
    }

    private static Map<String, BigDecimal> totals(Table lines) {
        Map<String, BigDecimal> totals = new TreeMap<>();
        for (Map<String, String> line :
                lines.where("code", CHECKED_CODES).where("amount", ".+").rows()) {
            String key =
                    String.join(" ", line.get("account"), line.get("item"), line.get("code"), line.get("jurisdiction"));
            totals.merge(key, new BigDecimal(line.get("amount")), BigDecimal::add);
        }
        totals.values().removeIf(amount -> amount.signum() == 0);
        return totals;
    }
}
