package tollbook.config.customer;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tollbook.common.input.ConfigValue;
import tollbook.config.tariff.Tariff;

/** Finds the tariff that a table's cell names. The letter case need not match, if only one tariff can be meant. */
final class TariffIds {
    private TariffIds() {}

    /** The id as the tariff spells it, or the text unchanged if it names no tariff or could name several. */
    static String resolve(String text, Map<String, Tariff> tariffs) {
        if (tariffs.containsKey(text)) {
            return text;
        }
        List<String> alike =
                tariffs.keySet().stream().filter(text::equalsIgnoreCase).toList();
        return alike.size() == 1 ? alike.get(0) : text;
    }

    /** The cell's tariff, or null after a fault. */
    static @Nullable Tariff read(ConfigValue cell, Map<String, Tariff> tariffs) {
        Tariff tariff = tariffs.get(resolve(cell.text(), tariffs));
        return tariff == null ? cell.oneOf("tariff", tariffs) : tariff;
    }
}
