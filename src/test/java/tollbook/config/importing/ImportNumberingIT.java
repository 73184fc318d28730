package tollbook.config.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static tollbook.config.importing.Sources.AREA_HEADER;
import static tollbook.config.importing.Sources.AREA_ROWS;
import static tollbook.config.importing.Sources.OFFICE_HEADER;
import static tollbook.config.importing.Sources.lerg6;
import static tollbook.config.importing.Sources.lerg8;
import static tollbook.config.importing.Sources.office;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tollbook.common.DurableFiles;
import tollbook.testing.Site;

/** The expected tables are worked by hand from the rows of each test. */
class ImportNumberingIT {
    private static final String CENTERS = """
            rate_center,lata,v,h,time_zone
            WV/Moorefield,256,5790,1867,America/New_York
            WV/St. Marys,254,5926,2237,America/New_York
            WV/Williamstown,254,5948,2261,America/New_York
            """;
    private static final String NUMBERING = """
            prefix,rate_center,state,country
            304,,WV,US
            304375,WV/Williamstown,WV,US
            304538,WV/Moorefield,WV,US
            """;
    private static final String ROMNEY = lerg8("256", "WV", "ROMNEY", "ROMNEY", 5728, 1880);

    private Site site;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        site = new Site(folder).configure("rate-centers.csv", CENTERS).configure("numbering.csv", NUMBERING);
        DurableFiles.delete(site.config.resolve("local-areas.csv"));
    }

    @Test
    void areaCodesGetAStateOrACountry() {
        Path report = source(AREA_HEADER + AREA_ROWS);

        assertThat(run(report, "--state", "WV").out())
                .contains(
                        "NANPA area code report; lacks prefixes", "6  used", "2  not in service", "1  not geographic");
        assertThat(newRows("numbering.csv"))
                .containsExactly("416,,,CA", "606,,KY,US", "670,,MP,US", "767,,,DM", "809,,,DO");

        run(report, "--as-of", "2027-02-27");
        assertThat(newRows("numbering.csv")).contains("273,,,CA");
    }

    @Test
    void officeCodesFindTheNamesThatTariffsUseAndInventNothing() {
        String out = run(source(OFFICE_HEADER
                        + office("WV", "304-530", "MOOREFIELD", "AS")
                        + office("WV", "304-684", "SAINTMARYS", "UA")
                        + office("WV", "304-685", "ST MARYS", "AS")
                        + office("WV", "304-375", "WILLIAMSTN", "AS")
                        + office("WV", "304-376", "WILLIAMSTN", "AS")
                        + office("WV", "304-235", "WILLIAMSON", "AS")
                        + office("WV", "304-911", "XXXXXXXXXX", "AS")
                        + office("VA", "276-222", "MOOREFIELD", "AS")))
                .out();

        assertThat(newRows("numbering.csv"))
                .containsExactly(
                        "276222,,VA,US",
                        "304235,,WV,US",
                        "304376,WV/Williamstown,WV,US",
                        "304530,WV/Moorefield,WV,US",
                        "304685,WV/St. Marys,WV,US");
        assertThat(table("rate-centers.csv")).isEqualTo(CENTERS);
        assertThat(out)
                .contains(
                        "WV/WILLIAMSTN is WV/Williamstown", "import again with LERG 8", "  WV/WILLIAMSON\n", "  276\n")
                .containsPattern("numbering.csv +5 +0 +3");
    }

    @Test
    void aZoneOfACityIsKnownByItsPrefixesButOnePrefixProvesNothing() {
        site.append("numbering.csv", "304684,WV/St. Marys,WV,US\n304685,WV/St. Marys,WV,US\n");

        String out = run(source(OFFICE_HEADER
                        + office("WV", "304-684", "PLEASANTS", "AS")
                        + office("WV", "304-685", "PLEASANTS", "AS")
                        + office("WV", "304-686", "PLEASANTS", "AS")
                        + office("WV", "304-538", "ELSEWHERE", "AS")
                        + office("WV", "304-539", "ELSEWHERE", "AS")))
                .out();

        assertThat(table("numbering.csv")).contains("304686,WV/St. Marys,", "304538,WV/Moorefield,", "304539,,WV,US");
        assertThat(out).contains("304538 is in WV/Moorefield, not WV/ELSEWHERE");
    }

    @Test
    void theLergGivesRateCentersAndOnlyTheBlocksThatDiffer() {
        Path six = source(lerg6("", "304822A", "WV", "ROMNEY")
                + lerg6("", "3048220", "WV", "ROMNEY")
                + lerg6("", "3048227", "WV", "MOOREFLD")
                + lerg6("", "304538A", "WV", "ROMNEY")
                + lerg6("", "304484A", "WV", "MEADOWBRDG")
                + lerg6("", "416555A", "ON", "TORONTO"));
        Path eight = source(ROMNEY
                + lerg8("256", "WV", "MOOREFLD", "MOOREFIELD", 5791, 1868)
                + lerg8("25417", "WV", "MEADOWBRDG", "O'NEIL'S BRIDGE, UPPER", 6180, 2000)
                + lerg8("256", "WV", "ROMNEY 2", "ROMNEY", 5729, 1881));

        String out = run(six, eight).out();

        assertThat(newRows("rate-centers.csv"))
                .containsExactly(
                        "WV/Moorefield,256,5791,1868,America/New_York",
                        "\"WV/O'Neil's Bridge, Upper\",254,6180,2000,America/New_York",
                        "WV/Romney,256,5728,1880,America/New_York",
                        "WV/Romney (ROMNEY 2),256,5729,1881,America/New_York");
        assertThat(newRows("numbering.csv"))
                .containsExactly(
                        "304484,\"WV/O'Neil's Bridge, Upper\",WV,US",
                        "304538,WV/Romney,WV,US",
                        "304822,WV/Romney,WV,US",
                        "3048227,WV/Moorefield,WV,US");
        assertThat(out)
                .contains(
                        "LATA 256 at 5790/1867 becomes LATA 256 at 5791/1868",
                        "304538: WV/Moorefield becomes WV/Romney");
        assertThat(run(eight, six).out()).contains("The tables are up to date.");
    }

    @Test
    void aStateWithTwoTimeZonesGetsOnlyTheOneThatIsGiven() {
        Path six = source(lerg6("", "606324A", "KY", "ASHLAND") + lerg6("", "304822A", "WV", "ROMNEY"));
        Path eight = source(lerg8("466", "KY", "ASHLAND", "ASHLAND", 6220, 2334) + ROMNEY);

        assertThat(run(six, eight, "--state", "ky").out())
                .contains("--zone STATE=ZONE", "KY/ASHLAND", "1  outside --state");
        assertThat(newRows("numbering.csv")).containsExactly("606324,,KY,US");

        run(six, eight, "--zone", "America/Chicago");
        assertThat(newRows("rate-centers.csv"))
                .containsExactly(
                        "KY/Ashland,466,6220,2334,America/Chicago", "WV/Romney,256,5728,1880,America/New_York");
        assertThat(newRows("numbering.csv")).contains("606324,KY/Ashland,KY,US");
    }

    @ParameterizedTest
    @CsvSource({"2026-11-30, WV/Moorefield, 0", "2026-12-01, WV/St. Marys, 1", "2027-01-15, WV/Williamstown, 1"})
    void announcedChangesWaitForTheirDay(String day, String expected, int disconnected) {
        Path six = source(lerg6("M011527", "304530A", "WV", "WILLIAMSTN")
                + lerg6("", "304530A", "WV", "MOOREFIELD")
                + lerg6("E120126", "304530A", "WV", "ST MARYS")
                + lerg6("D120126", "304530A", "WV", "MOOREFIELD")
                + lerg6("D120126", "304538A", "WV", "MOOREFIELD")
                + lerg6("", "304375A", "WV", "WILLIAMSTN"));
        assertThat(run(six, "--dry-run").out()).contains("4  not yet in effect");

        String out = run(six, "--as-of", day).out();

        assertThat(newRows("numbering.csv")).containsExactly("304530," + expected + ",WV,US");
        assertThat(table("numbering.csv")).contains("304538,WV/Moorefield");
        assertThat(out.lines().filter("  304538"::equals)).hasSize(disconnected);
    }

    @Test
    void theLergIsBelievedOverNanpaInAnyOrder() {
        run(
                source(lerg6("", "304530A", "WV", "MOOREFIELD")),
                source(OFFICE_HEADER + office("WV", "304-530", "ST MARYS", "AS")));

        assertThat(newRows("numbering.csv")).containsExactly("304530,WV/Moorefield,WV,US");
    }

    @Test
    void keepsTheOperatorsColumnsAsTextAndEveryEarlierTable() {
        String own = "Prefix;Rate Center;State;Country;Notes\r\n304-538;WV/Moorefield;WV;US;=ours, all\r\n";
        site.configure("numbering.csv", own);

        run(source(lerg6("", "304530A", "WV", "MOOREFIELD")));
        String first = table("numbering.csv");
        run(source(lerg6("", "304531A", "WV", "MOOREFIELD")));

        assertThat(first).isEqualTo("""
                prefix,rate_center,state,country,notes
                304530,WV/Moorefield,WV,US,
                304538,WV/Moorefield,WV,US,"'=ours, all"
                """);
        assertThat(table("numbering.csv")).contains(",\"'=ours, all\"\n");
        assertThat(table("numbering.csv.1.bak")).isEqualTo(own);
        assertThat(table("numbering.csv.2.bak")).isEqualTo(first);
        assertThat(site.config.resolve("rate-centers.csv.1.bak")).doesNotExist();
    }

    @Test
    void aDryRunAndAnotherFolderLeaveTheConfigurationAlone() {
        List<Path> before = DurableFiles.list(site.config);
        Path out = site.root.resolve("proposed");

        assertThat(run(source(ROMNEY), "--dry-run", "--out", out).out()).containsPattern("rate-centers.csv +1 +0 +3");
        assertThat(out).doesNotExist();
        run(source(ROMNEY), "--out", out);

        assertThat(out.resolve("rate-centers.csv")).hasContent(CENTERS + "WV/Romney,256,5728,1880,America/New_York");
        assertThat(out.resolve("numbering.csv")).hasContent(NUMBERING);
        assertThat(DurableFiles.list(site.config)).isEqualTo(before);
        assertThat(table("rate-centers.csv")).isEqualTo(CENTERS);
    }

    @Test
    void aLinkedTableStaysALink() throws IOException {
        Path shared = Files.move(site.config.resolve("rate-centers.csv"), site.root.resolve("shared.csv"));
        Files.createSymbolicLink(site.config.resolve("rate-centers.csv"), shared);

        run(source(ROMNEY));

        assertThat(site.config.resolve("rate-centers.csv")).isSymbolicLink();
        assertThat(Site.read(shared)).contains("WV/Romney");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, false", "windows-1252, false"})
    void readsSourcesAsPeopleSaveThem(Charset charset, boolean marked) {
        run(Stream.of(
                        AREA_HEADER + "606,,G,KY,US,Y,,\n",
                        OFFICE_HEADER + office("WV", "304-822", "ROMNEY", "AS"),
                        "NPA-NXX,State,Rate Center,Use\n304823,WV,Romney,AS\n,,,\n",
                        lerg6("", "304824A", "WV", "ROMNEY"),
                        lerg8("256", "WV", "ROMNEY", "ROMNÉY", 5728, 1880))
                .map(text -> Site.write(
                        source(""), ((marked ? "\uFEFF" : "") + text.replace("\n", "\r\n")).getBytes(charset)))
                .toArray());

        assertThat(newRows("numbering.csv"))
                .containsExactly(
                        "606,,KY,US", "304822,WV/Romnéy,WV,US", "304823,WV/Romnéy,WV,US", "304824,WV/Romnéy,WV,US");
    }

    @Test
    void badRowsAreNamedAndLeftOut() {
        String good = lerg6("", "304530A", "WV", "MOOREFIELD");
        Site.Result result = attempt(
                        source(AREA_HEADER + "999,,G,ATLANTIS,ATLANTIS,Y,,\n"),
                        source(OFFICE_HEADER + office("WV", "30-4530", "ROMNEY", "AS") + "WV\t304-531\t0001\n"),
                        source(good
                                + good.replace("MOOREFIELD", "ST MARYS  ")
                                + lerg6("M133126", "304532A", "WV", "ROMNEY")
                                + good.substring(0, 84)),
                        source(lerg8("256", "WV", "ROMNEY", "ROMNEY", 57280, 1880)))
                .expect(3);

        assertThat(result.err())
                .contains("0.txt:3: country is 'ATLANTIS'", "add its row to numbering.csv")
                .contains("1.txt:2: NPA-NXX is '30-4530'; it must be six digits", "1.txt:3: Use is missing")
                .contains(
                        "2.txt:2: prefix 304530 stands on an earlier line",
                        "2.txt:3: the date in columns 27-32 is '133126'")
                .contains("2.txt:4: the row ends at column 84", "3.txt:1: V and H in columns 96-105");
        assertThat(newRows("numbering.csv")).containsExactly("304530,WV/Moorefield,WV,US");
    }

    @Test
    void whatCannotBeUsedChangesNothing() {
        Path good = source(ROMNEY);

        assertThat(attempt(good, source("a,b\n1,2\n")).expect(2).err()).contains("1.txt: it is not NANPA's");
        assertThat(attempt(good, source("PK\3\4...")).expect(2).err()).contains("unpack it");
        assertThat(attempt(good, source(ROMNEY + "x\n".repeat(1000))).expect(2).err())
                .contains("cannot be read to its end");
        assertThat(attempt(good, "missing.txt").expect(2).err()).contains("There is no file missing.txt");
        assertThat(attempt(good, "--state", "WW").expect(2).err()).contains("'WW' is not a US state");
        assertThat(attempt(good, "--zone", "KY=Eastern").expect(2).err()).contains("names no time zone");
        site.append("numbering.csv", "30,,WV,US\n");
        assertThat(attempt(good).expect(2).err()).contains("numbering.csv:5: prefix is '30'");
        assertThat(table("rate-centers.csv")).isEqualTo(CENTERS);
    }

    private Path source(String text) {
        return Site.write(site.inbox.resolve(DurableFiles.list(site.inbox).size() + ".txt"), text);
    }

    private Site.Result attempt(Object... arguments) {
        return site.tollbook(Stream.concat(Stream.of("import", "numbering"), Stream.of(arguments))
                .toArray());
    }

    /** Imports, and holds the result to a check with no warning. */
    private Site.Result run(Object... arguments) {
        Site.Result result = attempt(arguments).expect(0);
        assertThat(site.tollbook("check").expect(0).err()).isEmpty();
        return result;
    }

    private String table(String name) {
        return Site.read(site.config.resolve(name));
    }

    private List<String> newRows(String name) {
        List<String> old = (CENTERS + NUMBERING).lines().toList();
        return table(name).lines().filter(row -> !old.contains(row)).toList();
    }
}
