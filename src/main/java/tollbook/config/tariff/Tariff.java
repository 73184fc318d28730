package tollbook.config.tariff;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A filed tariff, with all its versions.
 *
 * @param versions in order of effective date; each is in effect until the next starts
 */
public record Tariff(String id, String name, List<TariffVersion> versions) {
    /** The version in effect on a day, or null if the day is before the first version. */
    public @Nullable TariffVersion versionOn(int day) {
        for (int i = versions.size() - 1; i >= 0; i--) {
            if (versions.get(i).effectiveDay() <= day) {
                return versions.get(i);
            }
        }
        return null;
    }

    /** The versions in effect on any day from the first to the last. */
    public List<TariffVersion> versionsDuring(int firstDay, int lastDay) {
        TariffVersion first = versionOn(firstDay);
        int since = first == null ? firstDay : first.effectiveDay();
        return versions.stream()
                .filter(version -> version.effectiveDay() >= since && version.effectiveDay() <= lastDay)
                .toList();
    }

    /** Whether no version has local calls, so that a line needs no rate center. */
    public boolean hasNoLocalArea() {
        return versions.stream().allMatch(version -> version.localArea().isNone());
    }

    /** The access rules of each version that has any. */
    public Stream<AccessRules> accessRules() {
        return versions.stream().flatMap(version -> Stream.ofNullable(version.access()));
    }
}
