package tollbook.app.console;

import java.time.LocalDate;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.servlet.ModelAndView;
import tollbook.common.UsageException;
import tollbook.common.input.ConfigFaults;
import tollbook.common.input.ConfigFolder;
import tollbook.common.input.SpellingHints;
import tollbook.common.input.YamlFile;
import tollbook.common.input.YamlNode;
import tollbook.common.money.Money;
import tollbook.config.tariff.MonthlyItem;
import tollbook.config.tariff.PriceTable;
import tollbook.config.tariff.Tariff;
import tollbook.config.tariff.TariffVersion;

/**
 * The page that lists the tariffs, and the page of one tariff. That page includes the tariff's file, whose comments say
 * how the filed tariff was read.
 */
@Controller
final class TariffPages {
    private final Installation installation;
    private final CurrentConfiguration configuration;

    TariffPages(Installation installation, CurrentConfiguration configuration) {
        this.installation = installation;
        this.configuration = configuration;
    }

    @GetMapping("/tariffs")
    ModelAndView list() {
        HtmlTable table = new HtmlTable("lllrl", "Tariff", "Id", "Versions from", "Plans", "Access");
        for (Tariff tariff : configuration.get().configuration().tariffs().values()) {
            table.row(
                    HtmlTable.link(tariff.name(), "/tariffs/" + tariff.id()),
                    tariff.id(),
                    tariff.versions().stream().map(TariffPages::effectiveDate).collect(Collectors.joining(", ")),
                    latestVersion(tariff).plans().size(),
                    latestVersion(tariff).access() == null ? "" : "yes");
        }
        return new PageBuilder("Tariffs", "Tariffs", "list").table(table).build();
    }

    @GetMapping("/tariffs/{id}")
    ModelAndView show(@PathVariable String id) {
        Map<String, Tariff> tariffs = configuration.get().configuration().tariffs();
        Tariff tariff = tariffs.get(id);
        if (tariff == null) {
            throw new UsageException(SpellingHints.unknownName("tariff", id, tariffs.keySet()));
        }
        TariffVersion version = latestVersion(tariff);
        HtmlTable table =
                new HtmlTable("lllrl", "Kind", "Id", "Name", "A month", "Section").whenEmpty("It has no retail plans.");
        version.plans().forEach((name, plan) -> addMonthlyItem(table, "plan", name, plan.monthly(), false));
        version.tollPlans().forEach((name, plan) -> addMonthlyItem(table, "toll plan", name, plan.monthly(), false));
        version.features()
                .forEach(
                        (name, feature) -> addMonthlyItem(table, "feature", name, feature.monthly(), feature.credit()));
        return new PageBuilder("Tariffs", tariff.name(), "tariff")
                .intro("Its latest version, effective " + effectiveDate(version)
                        + ". The file below has every rate and version.")
                .table(table)
                .with("source", sourceOf(id).lines().toList())
                .build();
    }

    private static void addMonthlyItem(HtmlTable table, String kind, String id, MonthlyItem monthly, boolean credit) {
        String price = monthly.price() instanceof PriceTable.Fixed fixed && fixed.fixedUnits() >= 0
                ? (credit ? "-$" : "$") + Money.formatUnits(fixed.fixedUnits())
                : "varies";
        table.row(kind, id, monthly.name(), price, monthly.ref());
    }

    /** Returns the text of a tariff's file. The file is found by the id inside it, as its name may be anything. */
    private String sourceOf(String id) {
        ConfigFolder folder = new ConfigFolder(installation.configFolder(), new ConfigFaults());
        for (String file : folder.yamlFiles("tariffs")) {
            YamlNode root = YamlFile.read(folder, file);
            if (root != null && root.get("id").text().equals(id)) {
                return Objects.requireNonNullElse(folder.readText(file), "");
            }
        }
        return "";
    }

    private static TariffVersion latestVersion(Tariff tariff) {
        return tariff.versions().get(tariff.versions().size() - 1);
    }

    private static String effectiveDate(TariffVersion version) {
        return LocalDate.ofEpochDay(version.effectiveDay()).toString();
    }
}
