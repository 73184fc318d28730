package tollbook.common.input;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import tollbook.common.money.Money;
import tollbook.common.time.Days;
import tollbook.testing.Site;

/** A configuration folder for a unit test. Its faults are listed without the folder's path. */
public final class ConfigFiles {
    private final Path root;
    private final ConfigFaults faults = new ConfigFaults();
    private final ConfigFolder folder;

    public ConfigFiles(Path root) {
        this.root = root;
        folder = new ConfigFolder(root, faults);
    }

    public ConfigFiles write(String name, String text) {
        Site.write(root.resolve(name), text);
        return this;
    }

    public ConfigFolder folder() {
        return folder;
    }

    public List<String> faults() {
        return withoutRoot(faults.faults());
    }

    public List<String> warnings() {
        return withoutRoot(faults.warnings());
    }

    /** Parses YAML as the file a.yml. */
    public YamlNode yaml(String text) {
        return Objects.requireNonNull(YamlFile.parse(text, "a.yml", faults), () -> faults().toString());
    }

    /** The epoch day of a date such as 2026-11-30. */
    public static int day(String date) {
        return Days.of(LocalDate.parse(date));
    }

    /** The money units of an amount such as 0.14. */
    public static long dollars(String amount) {
        return Money.toUnits(new BigDecimal(amount));
    }

    private List<String> withoutRoot(List<String> messages) {
        return messages.stream().map(message -> message.replace(root + "/", "")).toList();
    }
}
