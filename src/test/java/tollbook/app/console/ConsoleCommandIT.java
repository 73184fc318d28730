package tollbook.app.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.common.DurableFiles;
import tollbook.testing.ChildProcess;
import tollbook.testing.Site;

/** The command, its settings, and its process. */
class ConsoleCommandIT {
    private Site site;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        site = new Site(folder).withTablesOf("worked");
    }

    @Test
    void printsAOneTimePasswordAndLeavesItsJobRunningWhenKilled() throws Exception {
        site.configure("tollbook.yml", "nightly: {inboxes: [inbox], settle_seconds: 0}\n");
        site.calls("a.csv", "a,2026-11-17T10:00:00,60,3045380100,3045380199,,,,,,\n");
        try (ChildProcess console = ChildProcess.start(site, "console", "--port", 0)) {
            console.await(() -> printed().contains("password: "));
            ConsoleClient operator =
                    new ConsoleClient(printed().replaceAll("(?s).*(http://127\\.0\\.0\\.1:\\d+)/.*", "$1"));
            assertThat(operator.signIn("operator", printed().replaceAll("(?s).*password: (\\S+).*", "$1")))
                    .isEqualTo("/");
            assertThat(operator.press("/nightly").status()).isEqualTo(303);
            List<ProcessHandle> jobs = ProcessHandle.current()
                    .children()
                    .flatMap(ProcessHandle::children)
                    .toList();

            assertThat(console.signal("KILL").result().err()).isEmpty();

            assertThat(jobs).hasSize(1).allMatch(ProcessHandle::isAlive);
            jobs.get(0).onExit().get(90, TimeUnit.SECONDS);
        }
        assertThat(site.exportCalls().show("call_id", "status")).containsExactly("a rated");
        assertThat(Site.read(DurableFiles.list(site.data.resolve("logs")).get(0)))
                .contains("by operator (console)", "Exit status 0.");
    }

    @Test
    void listsEveryFaultInItsSettingsWithItsLine() {
        site.configure("console.yml", """
                address: example.com
                port: 70000
                nightly: 0 0 31 2 *
                public_url: https://example.com/tollbook
                users:
                  olive: {password_hash: hunter2hunter2, role: boss}
                colour: blue
                """);

        assertThat(site.tollbook("console").expect(2).err())
                .contains(
                        "7 faults", "console.yml:1", "console.yml:2", "console.yml:3", "console.yml:4", "console.yml:7")
                .contains("console.yml:6: password_hash must be a bcrypt hash")
                .doesNotContain("hunter2");
        assertThat(site.tollbook("console", "--port", -1).expect(2).err()).contains("--port must be");
    }

    @Test
    void saysSoWhenItsPortIsTaken() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            assertThat(site.tollbook("console", "--port", taken.getLocalPort())
                            .expect(2)
                            .err())
                    .contains("Cannot listen on 127.0.0.1:" + taken.getLocalPort());
        }
    }

    private String printed() {
        return DurableFiles.list(site.root).stream()
                .filter(file -> file.getFileName().toString().startsWith("out"))
                .map(Site::read)
                .collect(Collectors.joining());
    }
}
