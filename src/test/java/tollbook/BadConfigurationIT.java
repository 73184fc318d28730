package tollbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tollbook.testing.Site;
import tollbook.testing.Table;

/** A fault in the configuration stops a command before it changes anything, and is named with its file and line. */
class BadConfigurationIT {
    private Site site;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        site = new Site(folder).withTablesOf("worked");
    }

    @Test
    void listsEveryFaultAtOnceAndRatesNothing() {
        site.lines("""
                3045380100,BUS-1,hardy,bus-basik,anytime,,,2020-03-01,
                3045380101,BUS-1,hardy,bus-basic,anytime,,WV/Atlantis,2020-03-01,
                3045380102,RES-1,hardy,res-basic,anytime,,,2020-03-01,2026-11-10
                3045380102,BUS-2,hardy,bus-basic,anytime,,,2026-11-10,
                """)
                .edit("factors.csv", ",60,", ",140,")
                .edit("tariffs/hardy.yml", "mon-fri 21:00-24:00", "mon-fri 22:00-24:00")
                .configure("tollbook.yml", "time_zone: America/New_York\nlimit: 5\n");

        Site.Result result = site.tollbook("run", site.calls("a.csv", "")).expect(2);

        assertThat(result.err())
                .contains("has 6 faults")
                .contains("lines.csv:2: unknown plan 'bus-basik'; did you mean 'bus-basic'?")
                .contains("lines.csv:3: unknown rate center 'WV/Atlantis'; add it to rate-centers.csv")
                .contains("lines.csv:5: this service of 3045380102 overlaps the one on line 4")
                .contains("factors.csv:2: percent is '140'; it must be a percentage from 0 to 100")
                .contains("hardy.yml:" + lineOf("tariffs/hardy.yml", "  periods:")
                        + ": the calendar has a gap: no period covers mon 21:00 to mon 22:00")
                .contains("tollbook.yml:2: unknown key 'limit'; did you mean 'limits'?");
        assertThat(site.data).doesNotExist();
        assertThat(site.tollbook("check").expect(2).err()).isEqualTo(result.err());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            tariffs/hardy.yml     | first_minute: 0.052     | frist_minute: 0.052        | did you mean 'first_minute'?
            tariffs/hardy.yml     | monthly: 49.00          | monthly: forty-nine        | must be dollars
            tariffs/hardy.yml     | per_minute: 0.034       | per_minute: -0.034         | must be dollars
            tariffs/hardy.yml     | [WV/Maysville]          | [WV/Maysvile]              | did you mean 'WV/Maysville'?
            tariffs/hardy.yml     | [WV/Maysville]          | [WV/Petersburg]            | stands twice
            tariffs/hardy.yml     | [local.band1.*]         | [local.band9.*]            | unknown usage code
            tariffs/hardy.yml     | flat_bands: [1]         | flat_bands: [8]            | no band 8
            tariffs/hardy.yml     | {off-peak: 30}          | {offpeak: 30}              | did you mean 'off-peak'?
            tariffs/hardy.yml     | {off-peak: 30}          | {off-peak: 33.333333}      | over 8 decimals
            tariffs/hardy.yml     | mon-fri 00:00-09:00     | mon-fri 00:00-09:30        | mon 09:00 is also in 'peak'
            tariffs/hardy.yml     | increments: 60/60       | increments: 60             | such as 60/60
            tariffs/hardy.yml     | price: 0.65, ref: §17 G | price: 0.65                | ref is missing
            tariffs/hardy.yml     | price: 0.65, ref        | price: 0,65, ref           | ',65' is cut off the number
            tariffs/hardy.yml     | payphone: {             | card.surcharge:  {         | stands twice
            tariffs/hardy.yml     | name: Hardy Tele        | name: Hardy: Tele          | not valid YAML
            tariffs/hardy.yml     | schema: 1               | schema: 2                  | newer Tollbook
            tariffs/armstrong.yml | per: minute-mile        | per: furlong               | must be one of
            tariffs/armstrong.yml | 0.0007, transit: 0.001684 | 0.0007                   | transit is missing
            lines.csv             | smart-saver             | smart-shaver               | unknown toll plan
            lines.csv             | bus-basic,anytime       | unlimited,anytime          | brings its own toll plan
            lines.csv             | anytime,,               | anytime,teleport,          | unknown feature 'teleport'
            lines.csv             | BUS-2,hardy             | BUS-2,hardly               | did you mean 'hardy'?
            lines.csv             | BUS-2                   | BUS-9                      | add it to accounts.csv
            lines.csv             | 2026-11-21              | 21/11/2026                 | must be a date
            lines.csv             | 2026-11-10              | 2019-11-10                 | before it starts
            lines.csv             | 3044960101              | 3.04496E+09                | a spreadsheet has rounded it
            lines.csv             | 3044960101              | 3049980101                 | no rate center
            lines.csv             | toll_plan               | tol_plan                   | looks like 'toll_plan'
            carriers.csv          | armstrong               | citizens                   | has no access rates
            trunks.csv            | own-tandem              | scenic                     | must be one of
            trunks.csv            | 23,                     | 23,,surplus                | the row has 5 cells
            factors.csv           | pvu-terminating         | pvu-terminator             | unknown factor
            factors.csv           | 90,2026-12-01           | 90,2026-10-12              | same carrier and day
            numbering.csv         | 202,,DC                 | 2020,,DC                   | 3, 6 or 7 digits
            numbering.csv         | 202,,DC                 | 201,,DC                    | earlier line
            rate-centers.csv      | America/Indiana/Ind     | America/Indiana/Xnd        | must be a time zone
            accounts.csv          | Basic business          | "Basic business            | quote
            """)
    void namesTheFileAndLineOfAFault(String file, String from, String to, String message) {
        String before = Site.read(site.config.resolve(file));
        long line = before.substring(0, before.indexOf(from))
                        .chars()
                        .filter(c -> c == '\n')
                        .count()
                + 1;
        site.edit(file, from, to);

        String faults = site.tollbook("check").expect(2).err();

        assertThat(faults.lines().filter(fault -> fault.contains(file + ":" + line + ": ")))
                .as(faults)
                .anyMatch(fault -> fault.contains(message));
    }

    @Test
    void anEmptyTariffFileIsOneFaultAndNoBlankId() {
        site.configure("tariffs/draft.yml", "# To be written.\n").edit("carriers.csv", "armstrong", "other");

        assertThat(site.tollbook("check").expect(2).err())
                .contains("has 2 faults", "draft.yml:1: the file is empty", "use one of: armstrong, ");
    }

    @Test
    void anUnusedTariffNeedNotFindItsRateCenters() {
        site.edit("tariffs/fibernet.yml", "WV/Sophia", "WV/Atlantis");
        site.tollbook("check").expect(0);

        site.append("lines.csv", "3042064763,BUS-1,fibernet,bus-flat,,,,2020-03-01,\n");
        assertThat(site.tollbook("check").expect(2).err()).contains("fibernet.yml", "WV/Atlantis");
    }

    @Test
    void readsTablesAsSpreadsheetsSaveThem() {
        site.tollbook("rate", Site.RESOURCES.resolve("cases/worked/cdrs")).expect(0);
        Table clean = site.bill("2026-11");
        Site.write(
                site.config.resolve("factors.csv"),
                "Factors on file\r\n\r\nCIC;Factor;Percent;Received\r\n288;piu-terminating;60%;10/12/2026\r\n;;;\r\n*;pvu-terminating;25,0;1-Jul-17\r\n"
                        .getBytes(StandardCharsets.UTF_16));
        site.edit("lines.csv", "3045380100", "(304) 538-0100").edit("lines.csv", "2026-11-21", "\"Nov 21, 2026\"");

        assertThat(site.bill("2026-11")).isEqualTo(clean);
    }

    private long lineOf(String file, String text) {
        return Site.read(site.config.resolve(file))
                        .lines()
                        .takeWhile(line -> !line.contains(text))
                        .count()
                + 1;
    }
}
