package tollbook.app.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.operations.report.StoreOverview;
import tollbook.operations.search.CallSearch;
import tollbook.testing.Site;
import tollbook.testing.Table;

/** What the pages say, against an acceptance case's expected results. */
class ConsolePagesIT {
    private static final Path CASE = Site.RESOURCES.resolve("cases/worked");
    private static final String CALL_IDS = "href=\"/calls/\\d+-\\d+\">([^<]*)<";
    private static final Table CALLS = Table.of(Site.read(CASE.resolve("expected/calls.csv")));
    private static final Table LINES = Table.of(Site.read(CASE.resolve("expected/lines.csv")));

    private static Site site;
    private static TestConsole console;
    private static ConsoleClient viewer;

    @BeforeAll
    static void start(@TempDir Path folder) {
        site = new Site(folder).withTablesOf("worked");
        site.tollbook("run", CASE.resolve("cdrs"), "--chunk-size", 40).expect(0);
        console = new TestConsole(site);
        viewer = console.signIn("victor");
    }

    @AfterAll
    static void stop() {
        console.close();
    }

    @Test
    void homeAddsUpThePeriod() {
        Table rated = CALLS.where("status", "rated").where("call_id", "(?!october-locally).*");

        assertThat(viewer.page("/").text())
                .contains(
                        "The last run worked",
                        "read " + CALLS.rows().size() + " records",
                        "Revenue by day $" + rated.sum("charge").setScale(2, RoundingMode.HALF_UP),
                        "before allowances",
                        "band 5 " + rated.where("band", "5").rows().size() + " ",
                        "off-peak "
                                + rated.where("rate_period", "off-peak").rows().size() + " ",
                        " local " + rated.where("jurisdiction", "local").rows().size() + " ");
    }

    @Test
    void pagesThroughEveryCallOnceAndInOrder() {
        assertThat(site.segments()).hasSizeGreaterThan(1);
        assertThat(viewer.page("/calls").all(CALL_IDS)).hasSize(CallSearch.PAGE_SIZE);

        assertThat(idsFrom("/calls")).isEqualTo(site.exportCalls().show("call_id"));
        assertThat(idsFrom("/calls?account=BUS-1"))
                .containsExactlyInAnyOrderElementsOf(
                        CALLS.where("account", "BUS-1").show("call_id"));
    }

    @Test
    void leadsFromAnAmountToItsWorking() {
        ConsoleClient.Reply invoice = viewer.page("/invoices/2026-11/account?id=BUS-1");
        String cost = LINES.where("account", "BUS-1")
                .where("code", "monthly.plan")
                .show("amount")
                .get(0);
        String working = invoice.link("$" + cost);

        assertThat(viewer.page(working).text())
                .contains("$" + cost + " a month", "pays for 2026-12-01 to 2026-12-31", "§6 Call Plans");
        assertThat(viewer.get(working.replaceFirst("bill=\\d+", "bill=99")).text())
                .contains("billed again");
    }

    @Test
    void leadsFromAnInvoiceLineToItsCallsAndTheirPrices() {
        ConsoleClient.Reply accounts = viewer.page(viewer.page("/invoices").link("2026-11"));
        ConsoleClient.Reply invoice = viewer.page(accounts.link("BUS-1"));
        // The case leaves out the line fee of $5.00 and the relay surcharge of $0.05.
        assertThat(invoice.text())
                .contains("Total $"
                        + LINES.where("account", "BUS-1").sum("amount").add(new BigDecimal("5.05")));

        String line =
                invoice.all("href=\"([^\"]*code=local.band5.off-peak[^\"]*)\"").get(0);
        List<String> ids = idsFrom(line);
        assertThat(ids)
                .isNotEmpty()
                .isEqualTo(site.tollbook("export", "calls", "--account", "BUS-1", "--code", "local.band5.off-peak")
                        .table()
                        .show("call_id"));
        String explanation = site.tollbook("explain", ids.get(0)).expect(0).out();
        assertThat(viewer.page(viewer.page(line).link(ids.get(0))).text())
                .contains(explanation.replaceAll("\\s+", " "));
    }

    @Test
    void findsAccountsFilesAndCalls() {
        String id = CALLS.show("call_id").get(100);

        assertThat(viewer.page("/invoices/2026-11?find=residence").text())
                .contains("RES-1")
                .doesNotContain("BUS-1");
        assertThat(viewer.page("/files?find=worked").text()).contains("worked.csv native 128 ", "balances");
        assertThat(viewer.page("/files?page=2").text()).doesNotContain("worked.csv");
        assertThat(idsFrom(Link.to("/calls").with("id", id).href())).containsOnly(id);
        assertThat(idsFrom("/calls?item=2001"))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(CALLS.where("item", "2001").show("call_id"));
    }

    @Test
    void showsTheFactorsThatSplitAccess() {
        assertThat(viewer.page("/access").text()).contains("0288 IXC-0288", "60% reported", "25% reported");
    }

    @Test
    void quotesAsTheCommandDoes() {
        String explanation = site.tollbook(
                        "quote", "--from=3045380100", "--to=5380199", "--at=2026-11-17T20:58:30", "--duration=200")
                .expect(0)
                .out();

        assertThat(viewer.page("/quote?from=3045380100&to=5380199&at=2026-11-17+20:58:30&duration=200")
                        .text())
                .contains(explanation.replaceAll("\\s+", " "));
    }

    @Test
    void saysWhatIsWrongWithARequest() {
        Map.of(
                        "/quote?at=soon", "must be a date and time",
                        "/quote?cic=288", "Access needs a direction",
                        "/?period=never", "a year and month",
                        "/invoices/2020-01", "has not been billed",
                        "/invoices/2026-11/account?id=nobody", "has no lines",
                        "/calls/99-0", "No record is stored there",
                        "/tariffs/nope", "nope",
                        "/jobs/99", "There is no job 99",
                        "/jobs?page=x", "could not be met")
                .forEach((path, words) -> {
                    ConsoleClient.Reply reply = viewer.await(path, candidate -> candidate.status() != 202);
                    assertThat(reply.status()).as(path).isEqualTo(400);
                    assertThat(reply.text()).contains(words);
                });
    }

    @Test
    void aRunFromTheNightBeforeLastIsNotGoodEnough() {
        HomeStatus status =
                new HomeStatus(console.server.beans().getBean(StoreReader.class).read(StoreOverview::of, null));

        assertThat(status.lastRunNotice(DisplayText.now().plusHours(25)).tone()).isEqualTo(StatusTone.GOOD);
        assertThat(status.lastRunNotice(DisplayText.now().plusHours(27)).title())
                .isEqualTo("Nothing ran last night");
    }

    @Test
    void worksWithNoDataAndTellsOfFaultsAndRefusedFiles(@TempDir Path folder) {
        Site fresh = new Site(folder).withTablesOf("worked");
        try (TestConsole own = new TestConsole(fresh)) {
            ConsoleClient visitor = own.signIn("olive");
            assertThat(visitor.page("/").text()).contains("Nothing has run yet");
            visitor.page("/").all("<a\\s[^>]*href=\"([^\"]*)\"").forEach(visitor::page);
            assertThat(fresh.data).doesNotExist();

            Site.write(fresh.inbox.resolve("letter.csv"), "Dear,sir\nno,calls\n");
            fresh.calls(
                    "strays.csv",
                    IntStream.range(0, 60)
                            .mapToObj(i -> "s,2026-11-17T10:00:00,60," + (3045381000L + i) + ",3045380199,,,,,,\n")
                            .collect(Collectors.joining()));
            fresh.tollbook("run", fresh.inbox, "--period", "2026-11").expect(3);
            assertThat(visitor.page("/").text())
                    .contains("The last run ended with warnings", "letter.csv", "60 records in suspense");
            ConsoleClient.Reply second = visitor.page(visitor.page("/suspense").link("Next"));
            assertThat(second.text())
                    .contains("51 to 60 of 60", "line:3045381050")
                    .doesNotContain("line:3045381049");
            assertThat(second.link("Next")).isEmpty();

            fresh.edit("lines.csv", "bus-basic", "bus-basik").configure("tollbook.yml", "time_zone: Mars\n");
            assertThat(visitor.await("/", home -> home.text().contains("No job can run"))
                            .text())
                    .contains("lines.csv:2", "tollbook.yml:1", "Job 1");
            assertThat(visitor.get("/tariffs").text()).contains("lines.csv:2");
            assertThat(visitor.page("/invoices/2026-11").text()).contains("BUS-1");
        }
    }

    private static List<String> idsFrom(String first) {
        List<String> ids = new ArrayList<>();
        for (String path = first; !path.isEmpty(); ) {
            ConsoleClient.Reply page = viewer.page(path);
            ids.addAll(page.all(CALL_IDS));
            path = page.link("Next");
        }
        return ids;
    }
}
