package tollbook;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import de.siegmar.fastcsv.reader.CsvReader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tollbook.common.Bytes;
import tollbook.common.DurableFiles;
import tollbook.testing.Site;
import tollbook.testing.Table;

/** Every table, saved in each way that people save one, gives the same invoice or a message that names the cause. */
class SavedTablesIT {
    private static final Path TABLES = Site.RESOURCES.resolve("tables");
    private static final String DOLLARS = "amount|past_due|disputed|fee_911|per_line|rate|interstate";
    private static final String DATES = "start|end|date|received|effective|from|to";
    private static String clean = "";

    private final Site site;

    SavedTablesIT(@TempDir Path folder) {
        site = siteIn(folder);
    }

    @BeforeAll
    static void billTheCleanTables(@TempDir Path folder) {
        clean = invoice(siteIn(folder));
    }

    @Test
    void theCleanTablesAllBearOnTheInvoice() {
        assertThat(Table.of(clean).show("code", "amount"))
                .contains(
                        "local.message 0.06",
                        "toll 4.75", // 100.1 minutes at 0.0125, and as many at 0.035
                        "access.terminating.tandem-switching 2.09", // 10,000 × 40% × 74.5% × 0.0007
                        "monthly.service.transport-mile-ds1 36000.00",
                        "charge.install.special-access 1200.00",
                        "credit.outage -4.25",
                        "charge.late 170.18", // 1.5% of 11,345.60
                        "fee.911 2.25",
                        "tax.relay 0.05");
        assertThat(site.tollbook("check").expect(0).err()).isEmpty();
    }

    static Stream<Named<Function<String, byte[]>>> ways() {
        return Stream.of(
                named("UTF-16 with a mark and tabs", csv -> ("\uFEFF" + divided(csv, "\t")).getBytes(UTF_16LE)),
                named("UTF-16 with no mark", csv -> csv.getBytes(UTF_16BE)),
                named("Windows-1252", csv -> csv.getBytes(Charset.forName("windows-1252"))),
                text("a mark and CRLF", csv -> "\uFEFF" + csv.replace("\n", "\r\n")),
                text("CR alone, and none at the end", csv -> csv.strip().replace('\n', '\r')),
                text("accents apart from their letters", csv -> Normalizer.normalize(csv, Normalizer.Form.NFD)),
                text("semicolons and decimal commas", csv -> divided(csv, ";").replaceAll("(\\d)\\.(\\d)", "$1,$2")),
                text("spaces around quoted cells", csv -> divided(csv, " , ").replace("IXC", "IXC\u00A0")),
                text(
                        "a header in capitals and words",
                        csv -> header(
                                csv, names -> names.toUpperCase(Locale.ROOT).replace("_", "  "))),
                text("a header run together", csv -> header(csv, names -> names.replace("_", ""))),
                text("a title and blank rows", csv -> "Tables of \"November\",,\n\n" + csv.replace("\n", "\n,,\n \n")),
                text(
                        "notes with line breaks",
                        csv -> csv.replaceAll("(?m)^(?=.)", "\"Main St,\r\nRomney, WV\",")
                                .replaceFirst("(?s)\".*?\"", "Notes")),
                text("dates with slashes", csv -> dates(csv, "M/d/yy").replace("17:30", "5:30 PM")),
                text("dates with short names", csv -> cells(dates(csv, "d-MMM-yy"), "period", cell -> "Nov-26")),
                text("dates in words", csv -> dates(csv, "EEEE, MMMM d, yyyy")),
                text(
                        "formatted numbers",
                        csv -> cells(csv, "number|item", cell -> cell.replaceAll("(...)(...)(....)", "+1 ($1) $2-$3"))),
                text(
                        "numbers with a point",
                        csv -> cells(csv, "number|prefix|cic|v|h|quantity", cell -> cell.replaceAll("\\d$", "$0.0"))),
                text("codes without their zero", csv -> cells(csv, "cic", cell -> cell.replaceFirst("^0", ""))),
                text("codes guarded as text", csv -> cells(csv, "cic|trunk|increments", cell -> "=\"" + cell + "\"")),
                text("percent signs", csv -> cells(csv, ".*percent", cell -> cell + "%")),
                text(
                        "dollar signs and thousands",
                        csv -> cells(csv, DOLLARS, cell -> "$" + cell.replaceAll("(\\d)(\\d{3}\\.)", "$1,$2"))),
                text("tiny rates with exponents", csv -> csv.replace("0.0005", "5E-04")));
    }

    @ParameterizedTest
    @MethodSource("ways")
    void givesTheSameInvoice(Function<String, byte[]> save) {
        List<Path> tables = Stream.of(site.config, site.config.resolve("tariffs"))
                .flatMap(folder -> DurableFiles.list(folder).stream())
                .filter(file -> file.toString().endsWith(".csv"))
                .toList();
        assertThat(tables)
                .hasSize(15)
                .anyMatch(file -> !Arrays.equals(save.apply(Site.read(file)), Site.readBytes(file)));
        tables.forEach(file -> Site.write(file, save.apply(Site.read(file))));

        assertThat(invoice(site)).isEqualTo(clean);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            2 | services.csv     | 3045380199       | 3.04538E+09       | 2: item is '3.04538E+09'; it must be written in full (a spreadsheet has rounded it
            2 | accounts.csv     | SHOP             | 1.23457E+11       | 3: account is '1.23457E+11'
            2 | balances.csv     | 12345.60         | 1.23E+04          | a spreadsheet has rounded it
            2 | trunks.csv       | ,45              | ,0.45             | 2: billing_percent is '0.45', which may be a percent cell saved as a fraction; write 45% or 0.45%
            2 | taxes.csv        | 6.5              | 0.065             | write 6.5% or 0.065%
            0 | factors.csv      | ,90,             | ,1,               | 4: percent was read as 1%, but may be 100%
            2 | lines.csv        | 2026-11-21       | 21/11/2026        | seems to have the day first
            2 | outages.csv      | 2026-11-02 08    | 02.11.2026 08     | seems to have the day first
            0 | counties.csv     | 2020-01-02       | 02/01/2020        | 2: start '02/01/2020' was read as 2020-02-01, but no date
            0 | outages.csv      | 2026-11-02 08    | 11/2/2026 08      | was read as 2026-11-02, but no date
            2 | charges.csv      | 2026-11-05       | 46331             | a spreadsheet's count of days
            2 | tariffs/deck.csv | 30/6             | 30-Jun            | a spreadsheet has made it a date
            2 | numbering.csv    | 304,,WV          | 304,,W. Va.       | 3: state is 'W. Va.'
            2 | accounts.csv     | Long Lines       | "Long Lines       | 4: a quote opens here and is never closed
            2 | trunks.csv       | 0201,own-tandem  | 0201,"own"-tandem | 2: a quote here
            """)
    void namesWhatIsDamagedOrInDoubt(int status, String file, String from, String to, String message) {
        site.edit(file, from, to);

        assertThat(site.tollbook("check").expect(status).err().lines())
                .anyMatch(line -> line.contains(file + ":") && line.contains(message));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1,200|comma", "1.200|point"})
    void aMarkThatCouldMeanEitherIsRefusedAmongSemicolons(String amount, String mark) {
        site.configure("balances.csv", "account;period;past_due\nIXC;2026-11;" + amount + "\n");

        assertThat(site.tollbook("check").expect(2).err())
                .contains("whose " + mark + " could mark decimals or thousands; write 1200 or " + amount + "0");
    }

    @Test
    void twoStrayQuotesDoNotHideTheRowsBetweenThem() {
        site.configure("accounts.csv", "account,name,bill_day\rCAFE,\"Cafe,1\rSHOP,Shop\",1\rIXC,Long Lines,15\r");

        assertThat(site.tollbook("check").expect(2).err()).contains("accounts.csv:2: a quote opens here and swallows");
    }

    @Test
    void oneLateDayShowsThatTheMonthComesFirst() {
        site.edit("lines.csv", "2026-11-03,2026-11-21", "11/3/2026,11/21/2026");

        assertThat(site.tollbook("check").expect(0).err()).isEmpty();
    }

    @Test
    void aByteFromAnotherEncodingSpoilsNothingElse() {
        byte[] taxes = Bytes.utf8(Site.read(site.config.resolve("taxes.csv")).replace("Relay s", "Relay\1s"));
        IntStream.range(0, taxes.length).filter(i -> taxes[i] == 1).forEach(i -> taxes[i] = (byte) 0xA0);
        Site.write(site.config.resolve("taxes.csv"), taxes);

        assertThat(site.tollbook("check").expect(0).err()).contains("taxes.csv:4: this is not UTF-8");
        assertThat(invoice(site)).isEqualTo(clean);
    }

    private static Site siteIn(Path folder) {
        Site site = new Site(folder);
        Site.copyAll(TABLES.resolve("config"), site.config);
        Site.copyAll(TABLES.resolve("tariffs"), site.config.resolve("tariffs"));
        return site;
    }

    private static String invoice(Site site) {
        site.tollbook("run", TABLES.resolve("calls.csv")).expect(0);
        return site.exportLines("2026-11");
    }

    private static Named<Function<String, byte[]>> text(String name, UnaryOperator<String> change) {
        return named(name, csv -> Bytes.utf8(change.apply(csv)));
    }

    private static String header(String csv, UnaryOperator<String> change) {
        return change.apply(csv.substring(0, csv.indexOf('\n'))) + csv.substring(csv.indexOf('\n'));
    }

    private static String dates(String csv, String pattern) {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.US);
        Pattern iso = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
        return cells(
                csv, DATES, cell -> iso.matcher(cell).replaceAll(date -> format.format(LocalDate.parse(date.group()))));
    }

    private static String divided(String csv, String delimiter) {
        return rewrite(csv, delimiter, "", cell -> cell);
    }

    private static String cells(String csv, String columns, UnaryOperator<String> change) {
        return rewrite(csv, ",", columns, change);
    }

    /** Quotes every cell, and changes those that are filled in the columns whose names fit a pattern. */
    private static String rewrite(String csv, String delimiter, String columns, UnaryOperator<String> change) {
        List<List<String>> rows = CsvReader.builder().ofCsvRecord(csv).stream()
                .map(row -> row.getFields())
                .toList();
        List<String> names = rows.get(0);
        return rows.stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(i -> row.equals(names)
                                        || row.get(i).isEmpty()
                                        || !names.get(i).matches(columns)
                                ? row.get(i)
                                : change.apply(row.get(i)))
                        .map(cell -> '"' + cell.replace("\"", "\"\"") + '"')
                        .collect(Collectors.joining(delimiter, "", "\n")))
                .collect(Collectors.joining());
    }
}
