package tollbook.config.customer;

import tollbook.common.input.AnyCaseIds;
import java.util.function.Function;
import java.util.HashSet;
import java.util.Set;
import tollbook.config.tariff.TariffVersion;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tollbook.common.input.ConfigValue;
import tollbook.config.tariff.Tariff;

/** Finds the tariff, or the item of a tariff, that a table's cell names. The letter case need not match, if only one tariff can be meant. */
final class TariffIds {
    private TariffIds() {}

    /** The id as the tariff spells it, or the text unchanged if it names no tariff or could name several. */
    static String resolve(String text, Map<String, Tariff> tariffs) {
        return AnyCaseIds.spell(text, tariffs.keySet());
    }

    /** The cell's tariff, or null after a fault. */
    static @Nullable Tariff read(ConfigValue cell, Map<String, Tariff> tariffs) {
        Tariff tariff = tariffs.get(resolve(cell.text(), tariffs));
        return tariff == null ? cell.oneOf("tariff", tariffs) : tariff;
    }

    /** An id as some version of a tariff spells it, among those that {@code idsOf} gives for each version. */
    static String resolveItem(String text, @Nullable Tariff tariff, Function<TariffVersion, Set<String>> idsOf) {
        Set<String> ids = new HashSet<>();
        for (TariffVersion version : tariff == null ? List.<TariffVersion>of() : tariff.versions()) {
            if (idsOf.apply(version).contains(text)) {
                return text;
            }
            ids.addAll(idsOf.apply(version));
        }
        return AnyCaseIds.spell(text, ids);
    }
}
