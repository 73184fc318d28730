package tollbook.cdr.unpack;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The values that one record gives for the names that its format maps, or the reason why they cannot be trusted. */
final class RecordValues {
    private final List<String> names;
    private final @Nullable String[] values;
    private @Nullable String fault;

    RecordValues(List<String> names) {
        this.names = names;
        values = new String[names.size()];
    }

    /** Ignores a name that is not mapped. A second value for a name is a fault, as either could be the true one. */
    void put(String name, String value) {
        for (int column = 0; column < values.length; column++) {
            if (names.get(column).equalsIgnoreCase(name)) {
                if (values[column] != null && !value.equals(values[column])) {
                    addFault(names.get(column) + " occurs twice with different values");
                }
                values[column] = value;
            }
        }
    }

    /** Only the first fault is kept. */
    void addFault(String description) {
        fault = fault == null ? description : fault;
    }

    @Nullable
    String fault() {
        return fault;
    }

    boolean isEmpty() {
        return Arrays.stream(values).allMatch(value -> value == null);
    }

    /** A text for each name, which is "" if the record lacks the name. */
    List<String> texts() {
        return Arrays.stream(values).map(value -> value == null ? "" : value).toList();
    }
}
