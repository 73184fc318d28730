package tollbook.app.console;

import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.scheduling.support.CronExpression;
import tollbook.common.input.ConfigFaults;
import tollbook.common.input.ConfigFolder;
import tollbook.common.input.ConfigValue;
import tollbook.common.input.YamlFile;
import tollbook.common.input.YamlNode;

/**
 * The contents of console.yml. These settings change no amount, so they are not part of the configuration's digest.
 *
 * @param port 0 for any free port
 * @param publicUrl the URL of the proxy in front of the console, or null if there is no proxy
 * @param nightlyCron a six-field cron expression that starts with seconds, or an empty string for no schedule
 */
public record ConsoleSettings(
        InetAddress address, int port, @Nullable URI publicUrl, List<ConsoleUser> users, String nightlyCron) {
    public static final int MAX_PORT = 65_535;

    private static final String FILE = "console.yml";
    private static final int DEFAULT_PORT = 8080;
    private static final int CRONTAB_FIELDS = 5;

    /** Reads console.yml, or returns the defaults if the file or its folder does not exist. */
    public static ConsoleSettings load(Path configFolder) {
        ConfigFaults faults = new ConfigFaults();
        ConfigFolder folder = new ConfigFolder(configFolder, faults);
        YamlNode root = Objects.requireNonNullElseGet(YamlFile.read(folder, FILE), () -> YamlFile.blank(folder, FILE));
        root.allowKeys("address", "port", "public_url", "users", "nightly");
        ConsoleSettings settings = new ConsoleSettings(
                readAddress(root.get("address")),
                root.get("port").integerOr(DEFAULT_PORT, 0, MAX_PORT),
                readUrl(root.get("public_url")),
                root.get("users").children().stream().map(ConsoleUser::read).toList(),
                readCron(root.get("nightly")));
        faults.throwIfAny();
        return settings;
    }

    public ConsoleSettings withPort(int newPort) {
        return new ConsoleSettings(address, newPort, publicUrl, users, nightlyCron);
    }

    public ConsoleSettings withOnlyUser(ConsoleUser user) {
        return new ConsoleSettings(address, port, publicUrl, List.of(user), nightlyCron);
    }

    boolean isBehindTls() {
        return publicUrl != null && "https".equals(publicUrl.getScheme());
    }

    /** Returns the address as a URL has it, with brackets round an IPv6 address. */
    String host() {
        String digits = address.getHostAddress();
        return digits.contains(":") ? "[" + digits + "]" : digits;
    }

    private static InetAddress readAddress(ConfigValue value) {
        String text = value.textOr("127.0.0.1");
        String octet = "(25[0-5]|2[0-4]\\d|1?\\d?\\d)";
        try {
            // Only localhost and literal addresses are accepted, so that no name server is asked.
            if (text.matches("localhost|(" + octet + "\\.){3}" + octet + "|[0-9a-fA-F]*:[0-9a-fA-F:]+")) {
                return InetAddress.getByName(text);
            }
            throw new UnknownHostException(text);
        } catch (UnknownHostException e) {
            value.reportExpected("an IP address of this machine, such as 127.0.0.1");
            return InetAddress.getLoopbackAddress();
        }
    }

    private static @Nullable URI readUrl(ConfigValue value) {
        String label = "[A-Za-z0-9]([A-Za-z0-9-]*[A-Za-z0-9])?";
        if (value.text().matches("https?://" + label + "(\\." + label + ")*(:\\d{1,5})?/?")
                && URI.create(value.text()).getHost() != null) {
            return URI.create(value.text());
        }
        if (!value.isBlank()) {
            value.reportExpected("a URL with no path, such as https://tollbook.example.com");
        }
        return null;
    }

    /** Accepts a crontab's five fields too, and then adds the seconds field that Spring needs. */
    private static String readCron(ConfigValue value) {
        String text = value.text();
        String expression = text.split("\\s+", -1).length == CRONTAB_FIELDS ? "0 " + text : text;
        if (!text.isEmpty()
                && (!CronExpression.isValidExpression(expression)
                        || CronExpression.parse(expression).next(ZonedDateTime.now(ZoneId.systemDefault())) == null)) {
            value.reportExpected("a cron expression for times that come, such as \"30 3 * * *\" for 03:30 each day");
        }
        return expression;
    }
}
