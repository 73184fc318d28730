package tollbook.config.tariff;

import static org.assertj.core.api.Assertions.assertThat;
import static tollbook.common.input.ConfigFiles.dollars;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tollbook.common.input.ConfigFiles;

class PriceListReaderTest {
    private ConfigFiles files;

    @BeforeEach
    void setUp(@TempDir Path root) {
        files = new ConfigFiles(root);
    }

    @ParameterizedTest
    @CsvSource({"0, 1, 23.30", "12, 10, 22.05", "12, 11, 21.00", "35, 500, 20.80"})
    void theTierThatMatchesTheTermAndQuantityGivesThePrice(int termMonths, int quantity, String price) {
        PriceTable table = price("{term: {0: 23.30, 12: {quantity: {1-10: 22.05, 11+: 21.00}}, 24-35: 20.80}}");

        assertThat(table.units(termMonths, quantity, "")).isEqualTo(dollars(price));
    }

    @Test
    void aPriceMayBeMissingOrAgreedCaseByCase() {
        PriceTable table = price("{class: {residence: {term: {0: 5.00}}, business: ICB}}");

        assertThat(table.units(0, 1, "residence")).isEqualTo(dollars("5.00"));
        assertThat(table.units(12, 1, "residence")).isEqualTo(PriceTable.NO_PRICE);
        assertThat(table.units(0, 1, "centrex")).isEqualTo(PriceTable.NO_PRICE);
        assertThat(table.units(0, 1, "business")).isEqualTo(PriceTable.CASE_BY_CASE);
    }

    @Test
    void anInstallPriceBecomesAOneTimeItem() {
        PriceList list =
                PriceListReader.read(files.yaml("services: {pri: {name: PRI, monthly: 500, install: 750, ref: §5}}"));

        PriceList.OneTimeItem installation = list.oneTime().get("install.pri");

        assertThat(installation.name()).isEqualTo("PRI installation");
        assertThat(installation.price().units(0, 1, "")).isEqualTo(dollars("750"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {quantity: {1-10: 2, 10+: 1}}    | 10+ overlaps an earlier range
            {quantity: {10-1: 2}}            | it must be a number or a range
            {term: {0: 2}, quantity: {1: 2}} | needs exactly one of term, quantity and class
            """)
    void reportsAnAmbiguousTable(String table, String fault) {
        price(table);

        assertThat(files.faults()).singleElement().asString().contains(fault);
    }

    private PriceTable price(String yaml) {
        return PriceListReader.read(files.yaml("services: {pri: {name: PRI, ref: §5, monthly: " + yaml + "}}"))
                .services()
                .get("pri")
                .price();
    }
}
