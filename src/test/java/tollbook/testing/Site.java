package tollbook.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import tollbook.app.cli.Terminal;
import tollbook.app.cli.TollbookCommand;
import tollbook.common.Bytes;
import tollbook.common.DurableFiles;
import tollbook.config.Settings;

/** A carrier's installation in a folder: the project's tariffs, the reference tables, and whatever a test adds. */
public final class Site {
    public static final Path RESOURCES = Path.of("src/test/resources");
    public static final String CDR_HEADER =
            "call_id,answer_time,duration,calling,called,service,billed,oli,direction,cic,trunk\n";
    public static final String LINES_HEADER = "number,account,tariff,plan,toll_plan,features,rate_center,start,end\n";

    public final Path root;
    public final Path config;
    public final Path data;
    public final Path inbox;

    private final Map<String, String> variables = new HashMap<>();
    private @Nullable Postgres postgres = OnPostgres.isInForce() ? Postgres.shared() : null;

    /** What a command printed, and its exit status. */
    public record Result(int status, String out, String err) {
        public Result expect(int expected) {
            assertThat(status).as("exit status, after: %s", err).isEqualTo(expected);
            return this;
        }

        public Table table() {
            return Table.of(expect(0).out);
        }
    }

    public Site(Path root) {
        this.root = root;
        config = root.resolve("config");
        data = root.resolve("data");
        inbox = root.resolve("inbox");
        DurableFiles.createFolder(inbox);
        copyAll(Path.of("config/tariffs"), config.resolve("tariffs"));
        copyAll(RESOURCES.resolve("reference"), config);
    }

    /** Gives each of its data folders a new database on the shared server. */
    public Site onPostgres() {
        return on(Postgres.shared());
    }

    public Site on(Postgres server) {
        postgres = server;
        return this;
    }

    /** For a test that is about H2 itself, whatever {@code -Ddatabase} says. */
    public Site onH2() {
        postgres = null;
        return this;
    }

    public Site withVariable(String name, String value) {
        variables.put(name, value);
        return this;
    }

    public Settings.DatabaseSettings database() {
        return postgres == null ? new Settings.DatabaseSettings("", "", "") : postgres.databaseOf(data);
    }

    /** For a site on PostgreSQL. */
    public JdbcTemplate sql() {
        return new JdbcTemplate(new DriverManagerDataSource(
                database().url(), database().user(), database().password()));
    }

    /** Adds the tables of an acceptance case. */
    public Site withTablesOf(String caseName) {
        copyAll(RESOURCES.resolve("cases/" + caseName + "/config"), config);
        return this;
    }

    public Site lines(String rows) {
        return configure("lines.csv", LINES_HEADER + rows);
    }

    public Site configure(String name, String text) {
        write(config.resolve(name), text);
        return this;
    }

    /** Changes the first place where a configuration file has some text. */
    public Site edit(String name, String from, String to) {
        String text = read(config.resolve(name));
        assertThat(text).contains(from);
        return configure(name, text.replaceFirst(Pattern.quote(from), Matcher.quoteReplacement(to)));
    }

    public Site append(String name, String text) {
        return configure(name, read(config.resolve(name)) + text);
    }

    /** Puts native records into the inbox. */
    public Path calls(String name, String rows) {
        return write(inbox.resolve(name), CDR_HEADER + rows);
    }

    public Result tollbook(Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = new TollbookCommand(new Terminal(out, err, false), environmentFor(arguments), stop -> {})
                .execute(strings(arguments));
        return new Result(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    public Map<String, String> environment() {
        return environmentFor();
    }

    Map<String, String> environmentFor(Object... arguments) {
        Map<String, String> environment = new HashMap<>();
        environment.put("TOLLBOOK_CONFIG", config.toString());
        environment.put("TOLLBOOK_DATA", data.toString());
        if (postgres != null) {
            int option = Arrays.asList(arguments).indexOf("--data");
            Settings.DatabaseSettings database = option < 0 || option + 1 == arguments.length
                    ? database()
                    : postgres.databaseOf(Path.of(String.valueOf(arguments[option + 1])));
            environment.put("TOLLBOOK_DB_URL", database.url());
            environment.put("TOLLBOOK_DB_USER", database.user());
            environment.put("TOLLBOOK_DB_PASSWORD", database.password());
        }
        environment.putAll(variables);
        return environment;
    }

    /** Rates these records, in a file of their own, and returns all calls so far. */
    public Table rate(String rows) {
        tollbook("rate", calls("calls-" + DurableFiles.list(inbox).size() + ".csv", rows))
                .expect(0);
        return exportCalls();
    }

    public Table exportCalls() {
        return tollbook("export", "calls").table();
    }

    public Table bill(String period) {
        tollbook("bill", "--period", period).expect(0);
        return Table.of(exportLines(period));
    }

    public String exportLines(String period) {
        return tollbook("export", "lines", "--period", period).expect(0).out;
    }

    public List<Path> segments() {
        return DurableFiles.list(data.resolve("segments")).stream()
                .flatMap(run -> DurableFiles.list(run).stream())
                .filter(file -> file.toString().endsWith(".seg"))
                .toList();
    }

    public static String[] strings(Object... values) {
        return Arrays.stream(values).map(String::valueOf).toArray(String[]::new);
    }

    public static Path write(Path file, String text) {
        return write(file, Bytes.utf8(text));
    }

    public static Path write(Path file, byte[] bytes) {
        try {
            DurableFiles.createParentFolder(file);
            return Files.write(file, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String read(Path file) {
        return new String(readBytes(file), StandardCharsets.UTF_8);
    }

    public static byte[] readBytes(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static void copyAll(Path from, Path to) {
        for (Path file : DurableFiles.list(from)) {
            if (Files.isDirectory(file)) {
                copyAll(file, to.resolve(file.getFileName()));
            } else {
                write(to.resolve(file.getFileName()), readBytes(file));
            }
        }
    }
}
