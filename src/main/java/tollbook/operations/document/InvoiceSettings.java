package tollbook.operations.document;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import tollbook.common.UsageException;
import tollbook.common.input.ConfigFaults;
import tollbook.common.input.ConfigFolder;
import tollbook.common.input.SpellingHints;
import tollbook.common.input.YamlFile;
import tollbook.common.input.YamlNode;

/**
 * The contents of invoice.yml. This file changes no amount, so it is not part of the configuration or its digest.
 *
 * @param issuer has an empty name if the file gives none
 * @param contact lines such as a telephone number
 * @param warnings settings that look doubtful, each with its file
 */
public record InvoiceSettings(
        Party issuer,
        List<String> contact,
        Party remitTo,
        String note,
        int dueDays,
        Map<String, Integer> dueDaysByTariff,
        List<String> warnings) {
    private static final String FILE = "invoice.yml";
    private static final int DEFAULT_DUE_DAYS = 30;
    private static final int MAX_DUE_DAYS = 365;
    private static final int MAX_ADDRESS_LINES = 4;

    /** A name, and the lines of an address. */
    public record Party(String name, List<String> address) {}

    /** Reads the file if there is one, or throws a {@link UsageException} that lists every fault. */
    public static InvoiceSettings load(Path configFolder, Set<String> tariffIds) {
        ConfigFaults faults = new ConfigFaults();
        ConfigFolder folder = new ConfigFolder(configFolder, faults);
        YamlNode root = Objects.requireNonNullElseGet(YamlFile.read(folder, FILE), () -> YamlFile.blank(folder, FILE));
        root.allowKeys("issuer", "remit_to", "note", "due_days", "tariffs");
        YamlNode issuerNode = root.get("issuer").allowKeys("name", "address", "contact");
        Party issuer = party(issuerNode, new Party("", List.of()));
        Party remitTo = party(root.get("remit_to").allowKeys("name", "address"), issuer);
        if (remitTo.address.isEmpty()) {
            faults.warn(folder.origin(FILE, 0), "invoices do not say where to pay; give the issuer's name and address");
        }
        InvoiceSettings settings = new InvoiceSettings(
                issuer,
                lines(issuerNode.get("contact")),
                remitTo,
                root.get("note").text(),
                root.get("due_days").integerOr(DEFAULT_DUE_DAYS, 0, MAX_DUE_DAYS),
                root.get("tariffs").mapChildren(tariff -> readDueDays(tariff, tariffIds)),
                faults.warnings());
        faults.throwIfAny();
        return settings;
    }

    int dueDaysOf(String tariff) {
        return dueDaysByTariff.getOrDefault(tariff, dueDays);
    }

    private static int readDueDays(YamlNode tariff, Set<String> known) {
        if (!known.contains(tariff.name())) {
            tariff.fault(SpellingHints.unknownName("tariff", tariff.name(), known));
        }
        return tariff.allowKeys("due_days").get("due_days").integer(0, MAX_DUE_DAYS);
    }

    private static Party party(YamlNode node, Party fallback) {
        return new Party(
                node.get("name").textOr(fallback.name),
                node.has("address") ? lines(node.get("address")) : fallback.address);
    }

    private static List<String> lines(YamlNode node) {
        List<String> lines = InvoiceText.addressLines(String.join("\n", node.texts()));
        if (lines.size() > MAX_ADDRESS_LINES) {
            node.fault(node.name() + " has " + lines.size() + " lines, and " + MAX_ADDRESS_LINES
                    + " fit; join some, or put quotes around one that holds a comma");
        }
        return lines;
    }
}
