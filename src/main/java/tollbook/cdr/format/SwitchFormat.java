package tollbook.cdr.format;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.PartRole;

/**
 * How one kind of switch writes its records, as the format's YAML file describes it. Immutable.
 *
 * @param zone the time zone in which the switch always writes, or null if that depends on the site
 * @param columns every column that the record kinds refer to
 * @param optionalFields the fields that a file or a record may lack
 * @param nonCallFiles files without calls that the switch writes beside its CDR files: the key is a header column by
 *     which such a file is recognized, and the value says what the file holds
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
        Map<String, String> nonCallFiles,
        @Nullable ChannelNaming channelNaming) {

    /** Peculiarities of a switch, which a format lists under {@code habits}. */
    public enum Quirk {
        /** The switch writes short numbers and names for its own extensions. */
        EXTENSIONS,
        /**
         * Call ids contain the call's start in seconds since 1970, which shows whether the time zone is set correctly.
         */
        EPOCH_IN_CALL_ID,
        /** People write these files, so a last line without a line feed is probably complete. */
        HAND_WRITTEN
    }

    public boolean hasHeader() {
        return columns.stream().anyMatch(ColumnRef::isNamed);
    }

    public boolean has(Quirk quirk) {
        return quirks.contains(quirk);
    }

    /** Whether a call may take several records. */
    public boolean hasParts() {
        return kinds.stream().anyMatch(kind -> kind.part() != PartRole.NONE);
    }

    /** Whether any kind of record has this field. */
    public boolean maps(CallField field) {
        return kinds.stream().anyMatch(kind -> kind.fields().containsKey(field));
    }

    /** Whether every record has each field in the same single column, which allows the fastest parsing. */
    public boolean isOneColumnPerField() {
        return kinds.size() == 1 && kinds.get(0).isOneColumnPerField();
    }

    /** The columns that a record of this kind must have, as indexes into {@link #columns}. */
    public IntStream requiredColumns(RecordKind kind) {
        Stream<Integer> ofFields = kind.fields().entrySet().stream()
                .filter(field -> kind.meaning().isCall()
                        && !optionalFields.contains(field.getKey())
                        && !field.getKey().isAlwaysOptional())
                .flatMap(field -> field.getValue().columns().stream());
        Stream<Integer> ofConditions = Stream.of(kind.when(), kind.answered(), kind.unanswered())
                .flatMap(List::stream)
                .filter(condition -> !condition.isOptional())
                .map(ColumnCondition::column);
        return Stream.concat(ofFields, ofConditions).mapToInt(Integer::intValue);
    }

    /** The names that a file's header must have. */
    public List<String> requiredNames() {
        return kinds.stream()
                .flatMapToInt(this::requiredColumns)
                .distinct()
                .sorted()
                .mapToObj(column -> columns.get(column).headerName())
                .toList();
    }

    /**
     * The optional names that a header may neither misspell nor repeat. The supplier's is left out: it changes no bill,
     * and files with such a column as {@code suppliers} were read before there was one.
     */
    public List<String> optionalNames() {
        List<String> excluded = new ArrayList<>(requiredNames());
        kinds.stream()
                .flatMap(kind -> Stream.ofNullable(kind.fields().get(CallField.SUPPLIER)))
                .flatMap(mapping -> mapping.columns().stream())
                .forEach(column -> excluded.add(columns.get(column).headerName()));
        return columns.stream()
                .map(ColumnRef::headerName)
                .filter(name -> !excluded.contains(name))
                .toList();
    }
}
