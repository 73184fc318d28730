package tollbook.cdr.format;

import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A switch's way of writing records, as its YAML file describes it. Immutable.
 *
 * @param zone the zone in which the switch always writes, if it does
 * @param columns every place that the kinds refer to
 * @param optionalFields the fields that a file or a record may lack
 * @param companions other files that the switch leaves beside these: what each holds, by a column of its header
 */
public record SwitchFormat(
        String name,
        Framing framing,
        TimestampFormat timestampFormat,
        DurationUnit durationUnit,
        @Nullable ZoneId zone,
        List<ColumnRef> columns,
        List<RecordKind> kinds,
        Set<CallField> optionalFields,
        Set<Quirk> quirks,
        Map<String, String> companions) {

    /** Things that a switch does, which a format may declare. */
    public enum Quirk {
        /** It writes short numbers and names for its own extensions. */
        EXTENSIONS,
        /** Its call ids hold the second since 1970 at which the call began, against which the zone can be checked. */
        EPOCH_IN_CALL_ID,
        /** People write it, so a last line with no line feed may well be whole. */
        HAND_WRITTEN
    }

    public boolean hasHeader() {
        return columns.stream().anyMatch(ColumnRef::isNamed);
    }

    public boolean has(Quirk quirk) {
        return quirks.contains(quirk);
    }

    public boolean maps(CallField field) {
        return kinds.stream().anyMatch(kind -> kind.fields().containsKey(field));
    }

    /** Whether each field is one column, the same in every record. */
    public boolean isOneColumnPerField() {
        return kinds.size() == 1 && kinds.get(0).isOneColumnPerField();
    }

    /** The columns that a record of a kind must have, as indexes. */
    public IntStream requiredColumns(RecordKind kind) {
        Stream<Integer> ofFields = kind.fields().entrySet().stream()
                .filter(field -> kind.meaning().isCall() && !optionalFields.contains(field.getKey()))
                .flatMap(field -> field.getValue().columns().stream());
        Stream<Integer> ofConditions = Stream.of(kind.when(), kind.answered(), kind.unanswered())
                .flatMap(List::stream)
                .map(ColumnCondition::column);
        return Stream.concat(ofFields, ofConditions).mapToInt(Integer::intValue);
    }

    public List<String> requiredNames() {
        return kinds.stream()
                .flatMapToInt(this::requiredColumns)
                .distinct()
                .sorted()
                .mapToObj(column -> columns.get(column).headerName())
                .toList();
    }

    public List<String> optionalNames() {
        List<String> required = requiredNames();
        return columns.stream()
                .map(ColumnRef::headerName)
                .filter(name -> !required.contains(name))
                .toList();
    }
}
