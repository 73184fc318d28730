package tollbook.app.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.testing.ChildProcess;
import tollbook.testing.Site;
import tollbook.testing.Traffic;

/** The buttons and the schedule, which start real processes. */
class ConsoleActionsIT {
    private static final String STRAYS = "a,2026-11-17T10:00:00,60,3045380777,3045380199,,,,,,\n"
            + "b,2026-11-17T11:00:00,60,3045380888,3045380199,,,,,,\n";

    @TempDir
    private Path folder;

    @Test
    void recyclesAndWritesOffUnderTheUsersName() {
        Site site = new Site(folder).withTablesOf("worked");
        site.rate(STRAYS);
        try (TestConsole console = new TestConsole(site)) {
            ConsoleClient operator = console.signIn("olive");
            assertThat(operator.page("/suspense").text()).contains("line:3045380777", "line:3045380888");
            assertThat(operator.page("/?period=2026-11").text()).contains("Revenue by day $0.00");
            assertThat(operator.press("/suspense/write-off", "cause", "", "reason", "All")
                            .status())
                    .isEqualTo(400);
            assertThat(operator.act("/jobs/1/stop").text()).contains("It was refused", "Job 1 is not running");

            site.append("lines.csv", "3045380777,BUS-1,hardy,bus-basic,anytime,,,2020-03-01,\n");
            assertThat(operator.act("/suspense/recycle", "cause", "line:3045380777")
                            .text())
                    .contains(" Done ");
            String reason = "--help; $(test) \"line\"";
            assertThat(operator.act("/suspense/write-off", "cause", "line:3045380888", "reason", reason)
                            .text())
                    .contains(" Done ");

            assertThat(site.exportCalls().show("call_id", "status", "reason"))
                    .containsExactlyInAnyOrder("a rated", "b skipped written-off");
            assertThat(operator.page("/audit").text())
                    .containsPattern("olive \\(console\\) as \\S+ write-off ")
                    .containsPattern("olive \\(console\\) as \\S+ recycle ")
                    .contains(reason);
            assertThat(operator.page("/suspense").text()).contains("Nothing is in suspense");
            // One peak minute in band 1 is $0.043. The figures from before the recycling are not used again.
            assertThat(operator.page("/").text()).contains("Revenue by day $0.04", "2 records, 1 rated");
        }
    }

    @Test
    void closesOnlyWhatTheOperatorHasSeenAndAsksAgainIfInDoubt() {
        Site site = new Site(folder).withTablesOf("worked");
        site.bill("2099-01");
        try (TestConsole console = new TestConsole(site)) {
            ConsoleClient operator = console.signIn("olive");
            String path = operator.page("/invoices/2099-01").link("Review and close");
            ConsoleClient.Reply first = operator.page(path);
            assertThat(first.text()).contains("Close 2099-01?", "Its draft has");
            String facts = first.all("name=\"facts\" value=\"([^\"]*)\"").get(0);

            assertThat(operator.press(path, "facts", "An earlier draft").text()).contains("Nothing was closed");
            ConsoleClient.Reply second = operator.press(path, "facts", facts, "doubts", "");
            assertThat(second.text()).contains("all the same?", "2099-01 has not ended", "2099-01 has no usage");
            assertThat(operator.page("/invoices/2099-01").text()).contains("A draft for 2099-01");

            String doubts = second.all("name=\"doubts\" value=\"([^\"]*)\"").get(0);
            assertThat(operator.act(path, "facts", facts, "doubts", doubts).text())
                    .contains(" Done ", "Closed 2099-01");
            assertThat(operator.page("/invoices/2099-01").link("Review and close"))
                    .isEmpty();
            assertThat(operator.get(path).status()).isEqualTo(400);
        }
    }

    @Test
    void runsTheNightlyCommandOnItsCronExpression() {
        Site site = new Site(folder)
                .withTablesOf("worked")
                .configure("tollbook.yml", "nightly: {inboxes: [inbox], settle_seconds: 0}\n");
        site.calls("night.csv", STRAYS);
        LocalDateTime soon = DisplayText.now().plusSeconds(1);
        String fewSeconds = IntStream.range(0, 60)
                .filter(second -> Math.floorMod(second - soon.getSecond(), 60) < 4)
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(","));
        try (TestConsole console = new TestConsole(site, "nightly: '" + fewSeconds + " * * * * *'\n")) {
            ConsoleClient viewer = console.signIn("victor");

            assertThat(viewer.await("/actions/1", page -> page.html().contains("<pre"))
                            .text())
                    .contains("Started by schedule", " Done ");

            assertThat(viewer.page("/").text()).contains("Next nightly run: ");
            assertThat(site.exportCalls().show("call_id")).containsExactly("a", "b");
        }
    }

    @Test
    void seesAndRestartsAJobThatAnotherProcessStartedAndThatWasKilled() throws Exception {
        Site site = Traffic.site(folder);
        site.calls("a.csv", String.join("", Traffic.records(3, 20_000)));
        try (TestConsole console = new TestConsole(site)) {
            ConsoleClient operator = console.signIn("olive");
            operator.page("/");
            try (ChildProcess cron = ChildProcess.start(site, "run", site.inbox, "--chunk-size", 10, "--threads", 1)) {
                cron.await(() -> site.segments().size() >= 5);
                assertThat(operator.page("/jobs/1").text()).contains("Job 1 is running", " Stop ");
                cron.signal("KILL").result().expect(137);
            }
            assertThat(operator.page("/").text()).contains("Job 1 was killed", "kill -9", " Restart ");

            assertThat(operator.act("/jobs/1/restart").text()).contains(" Done ", "Carrying on");

            assertThat(operator.page("/").text())
                    .contains("The last run worked", "read 20,000 records", "carried on as job 2");
            site.tollbook("reconcile").expect(0);
        }
    }

    @Test
    void abandonsAFailedJobAndTellsOfANightlyRunThatCannotStart() {
        Site site = new Site(folder).withTablesOf("worked");
        site.tollbook("rate", site.inbox).expect(0);
        site.calls("a.csv", STRAYS);
        Site.write(site.data.resolve("drafts"), "in the way");
        site.tollbook("run", site.inbox, "--period", "2026-11").expect(1);
        try (TestConsole console = new TestConsole(site)) {
            ConsoleClient operator = console.signIn("olive");

            assertThat(operator.act("/jobs/1/abandon").text()).contains("Job 1 is abandoned");
            assertThat(operator.page("/").text()).contains("The last run was given up");

            assertThat(operator.act("/nightly").text()).contains("It was refused");
            assertThat(operator.page("/").text()).contains("The nightly run did not start", "No inbox is configured");
        }
    }
}
