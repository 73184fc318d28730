package tollbook.rating;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tollbook.config.tariff.Tariff;
import tollbook.config.tariff.TariffVersion;

/** Holds one compiled value for each version of a tariff, and finds the value for a day. Immutable. */
final class ByTariffVersion<T> {
    private final int[] effectiveDays;
    private final List<T> compiled;

    ByTariffVersion(Tariff tariff, Function<TariffVersion, T> compiler) {
        effectiveDays =
                tariff.versions().stream().mapToInt(TariffVersion::effectiveDay).toArray();
        compiled = new ArrayList<>();
        tariff.versions().forEach(version -> compiled.add(compiler.apply(version)));
    }

    /** The value for the version in effect on a day, or null if the day is before the first version. */
    @Nullable
    T inEffectOn(int day) {
        for (int i = effectiveDays.length - 1; i >= 0; i--) {
            if (effectiveDays[i] <= day) {
                return compiled.get(i);
            }
        }
        return null;
    }
}
