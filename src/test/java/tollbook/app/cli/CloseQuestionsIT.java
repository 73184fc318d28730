package tollbook.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.testing.Site;

/** January 2026 has ended, and has a call. January 2099 has not, and has none. */
class CloseQuestionsIT {
    private Site site;

    @BeforeEach
    void rate(@TempDir Path folder) {
        site = new Site(folder);
        site.configure("tariffs/flat.yml", """
                schema: 1
                id: flat
                name: Flat
                versions:
                  - effective: 2026-01-01
                    local_area: {exchanges: {WV/Elkins: [WV/Elkins]}}
                    plans: {home: {name: Home, monthly: 20.00, local: flat, ref: §1}}
                    toll_plans: {dime: {name: Dime, ref: §2, increments: 60/60, rates: [{to: interstate, per_minute: 0.10}]}}
                """).lines("3045910100,A-1,flat,home,dime,,,2025-06-01,\n");
        site.tollbook("run", site.calls("a.csv", "a,2026-01-13T10:00:00,600,3045910100,2125550100,,,,,,\n"))
                .expect(0);
    }

    @Test
    void showsTheDraftAndClosesOnlyAfterAYes() {
        for (String answer : new String[] {"n\n", "\n", "", "yesterday\n"}) {
            // The line is 20.00, and ten minutes are 1.00.
            assertThat(type(answer, "bill", "--period", "2026-01", "--close")
                            .expect(2)
                            .err())
                    .contains("for 21.00 dollars.", "Close 2026-01? [y/N]", "2026-01 is still open");
        }

        assertThat(type("Y\n", "bill", "--period", "2026-01", "--close")
                        .expect(0)
                        .out())
                .contains("Closed 2026-01");
        assertThat(type("", "bill", "--period", "2026-01", "--close").expect(0).err())
                .contains("closed already");
    }

    @Test
    void saysWhenTheDraftIsOutOfDate() {
        site.edit("tariffs/flat.yml", "20.00", "22.00");
        assertThat(type("n\n", "bill", "--period", "2026-01", "--close").err())
                .contains("The configuration has changed");

        site.rate("b,2026-01-14T10:00:00,600,3045910100,2125550100,,,,,,\n");
        assertThat(type("n\n", "bill", "--period", "2026-01", "--close").err()).contains("Calls have changed since");
    }

    @Test
    void asksAgainIfThePeriodHasNotEndedOrHasNoUsage() {
        assertThat(type("y\nn\n", "bill", "--period", "2099-01", "--close")
                        .expect(2)
                        .err())
                .contains("2099-01 has not ended", "2099-01 has no usage", "all the same?");

        assertThat(type("y\nyes\n", "bill", "--period", "2099-01", "--close")
                        .expect(0)
                        .out())
                .contains("Closed 2099-01");
    }

    @Test
    void asksNothingWithYesOrOfAScript() {
        assertThat(type("", "bill", "--period", "2099-01", "--close", "--yes")
                        .expect(0)
                        .err())
                .doesNotContain("[y/N]");
        assertThat(site.tollbook("bill", "--period", "2099-02", "--close")
                        .expect(0)
                        .out())
                .contains("Closed 2099-02");
    }

    private Site.Result type(String answers, String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(out, err, false, new BufferedReader(new StringReader(answers)));
        int status = new TollbookCommand(terminal, site.environment(), stop -> {}).execute(arguments);
        return new Site.Result(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }
}
