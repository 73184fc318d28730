package tollbook.config.customer;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.common.Bytes;
import tollbook.common.input.FileLocation;

/**
 * The percentages in factors.csv, which divide access minutes among jurisdictions: PIU (percent interstate usage),
 * PLU (percent local usage) and PVU (percent VoIP usage).
 */
public final class JurisdictionFactors {
    /** The carrier code for {@code *}: a default for every carrier that has not reported its own factor. */
    static final int ANY_CARRIER = -1;

    private final Map<Key, NavigableMap<Integer, Factor>> byDayReceived = new HashMap<>();

    private record Key(int carrier, String name) {}

    /** A reported percentage, and the row that reports it. */
    public record Factor(BigDecimal percent, FileLocation origin) {}

    JurisdictionFactors() {}

    /** Adds a factor and returns null, or returns the existing factor for the same carrier, name and day. */
    @Nullable
    Factor add(int carrier, String name, int dayReceived, Factor factor) {
        return byDayReceived
                .computeIfAbsent(new Key(carrier, name), key -> new TreeMap<>())
                .putIfAbsent(dayReceived, factor);
    }

    /** The carrier's latest factor received on or before a day, or else the latest default factor, or else null. */
    public @Nullable Factor latest(int carrier, String name, int day) {
        Factor own = latest(new Key(carrier, name), day);
        return own != null ? own : latest(new Key(ANY_CARRIER, name), day);
    }

    /** The same for a factor of a whole account, which any of its carriers may report. */
    public @Nullable Factor latestOfAny(List<Integer> carriers, String name, int day) {
        int reporting = carriers.stream()
                .filter(carrier -> latest(new Key(carrier, name), day) != null)
                .findFirst()
                .orElse(ANY_CARRIER);
        return latest(reporting, name, day);
    }

    /** Whether there is a day on which two of the carriers have their own factors of this name, and those differ. */
    boolean disagree(List<Integer> carriers, String name) {
        List<Key> keys =
                carriers.stream().map(carrier -> new Key(carrier, name)).toList();
        return keys.stream()
                .flatMap(key -> Stream.ofNullable(byDayReceived.get(key)))
                .flatMap(reports -> reports.keySet().stream())
                .anyMatch(day -> keys.stream()
                                .flatMap(key -> Stream.ofNullable(latest(key, day)))
                                .map(factor -> factor.percent.stripTrailingZeros())
                                .distinct()
                                .count()
                        > 1);
    }

    private @Nullable Factor latest(Key key, int day) {
        NavigableMap<Integer, Factor> reports = byDayReceived.get(key);
        Map.Entry<Integer, Factor> report = reports == null ? null : reports.floorEntry(day);
        return report == null ? null : report.getValue();
    }

    /** A hash of the factors received on or before a day. The hash is stored, so its input must not change. */
    public String digestUpTo(int day) {
        SortedSet<String> rows = new TreeSet<>();
        byDayReceived.forEach((key, reports) -> reports.headMap(day, true)
                .forEach((received, factor) -> rows.add(key.carrier + " " + key.name + " " + received + " "
                        + factor.percent.stripTrailingZeros().toPlainString())));
        return HexFormat.of().formatHex(Bytes.sha256().digest(Bytes.utf8(String.join("\n", rows))));
    }
}
