package tollbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import tollbook.billing.invoice.ExportedText;
import tollbook.testing.ChildProcess;
import tollbook.testing.Postgres;
import tollbook.testing.Site;
import tollbook.testing.Table;
import tollbook.testing.Traffic;

/** A site does on PostgreSQL what it does on H2, can move there, and can be queried there. */
class PostgresIT {
    private static final String PERIOD = "2026-11";
    private static final List<String> CALLS = Traffic.records(5, 4_000);
    private static final List<String> TEXTS =
            List.of("period", "account", "item", "code", "jurisdiction", "description", "unit", "tariff_ref");

    @TempDir
    private Path folder;

    @Test
    void closesCorrectsAndPurgesAsH2Does() {
        Site postgres = site("postgres").onPostgres();
        Site h2 = site("h2").onH2();
        for (Site site : List.of(postgres, h2)) {
            site.tollbook("run", site.inbox).expect(0);
            close(site, "2026-10", PERIOD);
            site.tollbook("rate", site.calls("late.csv", String.join("", Traffic.records(6, 300))))
                    .expect(0);
            site.edit("tariffs/hardy.yml", "first_minute: 0.043", "first_minute: 0.05");
            site.tollbook("rerate", "--period", PERIOD).expect(0);
            close(site, "2026-12");
            site.tollbook("purge", "--before", "2026-12").expect(0);
            site.tollbook("reconcile").expect(0);
        }
        for (String period : List.of("2026-10", PERIOD, "2026-12")) {
            assertThat(postgres.exportLines(period)).isEqualTo(h2.exportLines(period));
            assertViewMatches(postgres, postgres.sql(), period);
        }
        assertThat(postgres.exportLines("2026-12")).contains("adjustment");
        assertThat(postgres.sql().queryForObject("SELECT kept_from_period FROM store", Integer.class))
                .isPositive();
    }

    @Test
    void theViewFollowsEachDraftAndNumbersTheInvoicesOfAClose() {
        Site site = new Site(folder).withTablesOf("worked").onPostgres();
        site.append("accounts.csv", "\"=A,\"\"1\"\" \\\",Awkward\n");
        site.append(
                "lines.csv",
                Site.read(site.config.resolve("lines.csv"))
                                .lines()
                                .skip(1)
                                .findFirst()
                                .orElseThrow()
                                .replaceFirst("^(\\d{6})\\d{4},[^,]*", "$19999,\"=A,\"\"1\"\" \\\\\"")
                        + "\n");
        site.bill(PERIOD);
        assertViewMatches(site, site.sql(), PERIOD);
        site.tollbook("run", Site.RESOURCES.resolve("cases/worked/cdrs")).expect(0);
        assertViewMatches(site, site.sql(), PERIOD);
        String numbers = "SELECT closed || ' ' || COALESCE(invoice_number, 0) || ' ' || account FROM invoice_lines"
                + " WHERE period = '2026-11' GROUP BY closed, invoice_number, account ORDER BY MIN(line_number)";
        assertThat(site.sql().queryForList(numbers, String.class)).contains("false 0 =A,\"1\" \\");

        close(site, PERIOD);
        List<String> accounts = Table.of(site.exportLines(PERIOD)).rows().stream()
                .map(line -> ExportedText.unescape(line.get("account")))
                .distinct()
                .toList();
        assertThat(site.sql().queryForList(numbers, String.class))
                .isEqualTo(accounts.stream()
                        .map(account -> "true " + (accounts.indexOf(account) + 1) + " " + account)
                        .toList());
    }

    @Test
    void recyclesSuspenseAsH2Does() {
        Site postgres = site("postgres").onPostgres();
        Site h2 = site("h2").onH2();
        for (Site site : List.of(postgres, h2)) {
            String lines = Site.read(site.config.resolve("lines.csv"));
            site.lines("").tollbook("rate", site.inbox).expect(0);
            int suspended =
                    site.exportCalls().where("status", "suspended").rows().size();
            site.configure("lines.csv", lines).tollbook("suspense", "recycle").expect(0);
            assertThat(site.exportCalls().where("status", "suspended").rows()).hasSizeLessThan(suspended / 2);
            site.tollbook("reconcile").expect(0);
        }
        assertThat(postgres.bill(PERIOD).rows()).isEqualTo(h2.bill(PERIOD).rows());
        assertThat(postgres.tollbook("suspense", "list").expect(0).out())
                .isEqualTo(h2.tollbook("suspense", "list").out());
    }

    @Test
    void anUpgradeFillsTheView() {
        Site site = new Site(folder).withTablesOf("worked").onPostgres();
        site.bill(PERIOD);
        rebuildAsFormatThree(site.sql());
        Path marker = site.data.resolve("format");
        Site.write(marker, Site.read(marker).replaceFirst("tollbook-data \\d+", "tollbook-data 3"));

        assertViewMatches(site, site.sql(), PERIOD);
    }

    @Test
    void aNamedH2DatabaseHasTheViewToo() {
        String url = "jdbc:h2:file:" + folder.resolve("named");
        Site site =
                site("site").onH2().configure("tollbook.yml", "database: {url: '" + url + "', user: u, password: p}");
        site.tollbook("run", site.inbox).expect(0);
        assertViewMatches(site, new JdbcTemplate(new DriverManagerDataSource(url, "u", "p")), PERIOD);
    }

    @Test
    void aBackupMovesASiteFromH2ToPostgresAndBack() {
        Site old = site("old").onH2();
        old.tollbook("run", old.inbox).expect(0);
        close(old, "2026-10");
        Site moved = restore(old, Traffic.site(folder.resolve("moved")).onPostgres());
        assertViewMatches(moved, moved.sql(), "2026-10");
        assertViewMatches(moved, moved.sql(), PERIOD);

        Path late = old.calls("late.csv", String.join("", Traffic.records(6, 300)) + CALLS.get(0));
        for (Site site : List.of(old, moved)) {
            site.tollbook("run", late).expect(0);
            close(site, PERIOD);
        }
        Site back = restore(moved, Traffic.site(folder.resolve("back")).onH2());
        assertThat(List.of(moved.exportLines(PERIOD), back.exportLines(PERIOD))).containsOnly(old.exportLines(PERIOD));
        assertThat(back.tollbook("jobs", "list").out()).containsPattern("4 +close 2026-11 +COMPLETED");
    }

    @Test
    void aBackupLeavesOutSomeoneElsesTableAndIsRestoredBesideOne() {
        Site old = site("old").onPostgres();
        old.tollbook("run", old.inbox).expect(0);
        old.sql().execute("CREATE TABLE \"Ledger 2\" (amount NUMERIC(9, 2)); INSERT INTO \"Ledger 2\" VALUES (1.25)");
        Site moved = Traffic.site(folder.resolve("moved")).onPostgres();
        moved.sql().execute("CREATE TABLE notes (note VARCHAR); INSERT INTO notes VALUES ('kept')");

        restore(old, moved);

        assertThat(moved.exportLines(PERIOD)).isEqualTo(old.exportLines(PERIOD));
        assertThat(moved.sql().queryForList("SELECT note FROM notes", String.class))
                .containsExactly("kept");
        Site taken = Traffic.site(folder.resolve("taken")).onPostgres();
        taken.sql().execute("CREATE TABLE run (miles INTEGER)");
        assertThat(taken.tollbook("restore", old.root.resolve("backup.zip"))
                        .expect(2)
                        .err())
                .contains("it has the table run");
    }

    @Test
    void carriesOnAfterAKillAndAfterTheServerWentAway() throws Exception {
        Site clean = site("clean").onH2();
        clean.tollbook("run", clean.inbox).expect(0);
        try (Postgres server = new Postgres(folder.resolve("server"))) {
            Site site = site("site").on(server);
            Object[] run = {"run", site.inbox, "--chunk-size", 10, "--threads", 2};
            try (ChildProcess child = ChildProcess.start(site, run)) {
                child.await(() -> site.segments().size() > 20);
                child.signal("KILL").result().expect(137);
            }
            int stored = site.segments().size();
            try (ChildProcess child = ChildProcess.start(site, run)) {
                child.await(() -> site.segments().size() > stored + 20);
                server.close();
                assertThat(child.result().expect(1).err())
                        .contains("Job 2 failed. The database cannot be reached", "tollbook jobs restart 2")
                        .doesNotContain("Exception", "-secret");
            }
            assertThat(site.tollbook("jobs", "list").expect(1).err()).startsWith("The database cannot be reached");

            server.start();
            site.tollbook("jobs", "restart", 2).expect(0);
            assertThat(site.exportLines(PERIOD)).isEqualTo(clean.exportLines(PERIOD));
            site.tollbook("reconcile").expect(0);
        }
    }

    private Site site(String name) {
        Site site = Traffic.site(folder.resolve(name));
        site.calls("a.csv", String.join("", CALLS));
        return site;
    }

    /** Makes the tables of format 3, and keeps in them what a site that has only billed has stored. */
    private static void rebuildAsFormatThree(JdbcTemplate sql) {
        List<String> kept = List.of("store", "run", "draft", "draft_total");
        sql.execute("CREATE SCHEMA later");
        kept.forEach(table -> sql.execute("CREATE TABLE later." + table + " AS TABLE " + table));
        Flyway flyway = Flyway.configure()
                .dataSource(sql.getDataSource())
                .cleanDisabled(false)
                .target("3")
                .load();
        flyway.clean();
        flyway.migrate();
        for (String table : kept) {
            String columns = sql.queryForObject(
                    "SELECT STRING_AGG(column_name, ', ') FROM information_schema.columns"
                            + " WHERE table_schema = CURRENT_SCHEMA AND table_name = ?"
                            + " AND column_name IN (SELECT column_name FROM information_schema.columns"
                            + " WHERE table_schema = 'later' AND table_name = ?)",
                    String.class,
                    table,
                    table);
            sql.execute("INSERT INTO " + table + " (" + columns + ") SELECT " + columns + " FROM later." + table);
        }
    }

    private static void close(Site site, String... periods) {
        for (String period : periods) {
            site.tollbook("bill", "--period", period, "--close").expect(0);
        }
    }

    private static Site restore(Site from, Site to) {
        Path backup = from.root.resolve("backup.zip");
        from.tollbook("backup", backup).expect(0);
        to.tollbook("restore", backup).expect(0);
        to.tollbook("reconcile").expect(0);
        return to;
    }

    private static void assertViewMatches(Site site, JdbcTemplate sql, String period) {
        List<Map<String, String>> lines = Table.of(site.exportLines(period)).rows();
        List<Map<String, Object>> rows =
                sql.queryForList("SELECT * FROM invoice_lines WHERE period = ? ORDER BY line_number", period);
        assertThat(rows).isNotEmpty().hasSameSizeAs(lines);
        for (int i = 0; i < rows.size(); i++) {
            for (String text : TEXTS) {
                assertThat(rows.get(i).get(text))
                        .isEqualTo(ExportedText.unescape(lines.get(i).get(text)));
            }
            for (String number : List.of("quantity", "rate", "amount")) {
                String cell = lines.get(i).get(number);
                BigDecimal value = (BigDecimal) rows.get(i).get(number);
                assertThat(Objects.toString(value == null ? null : value.stripTrailingZeros(), ""))
                        .isEqualTo(
                                cell.isEmpty()
                                        ? ""
                                        : new BigDecimal(cell)
                                                .stripTrailingZeros()
                                                .toString());
            }
        }
    }
}
