package tollbook.operations.assembly;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import tollbook.cdr.assembly.AssembledRecord;
import tollbook.cdr.assembly.Part;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.PartRole;
import tollbook.cdr.call.RecordStatus;
import tollbook.common.time.Days;
import tollbook.store.ListedSegment;
import tollbook.store.SourceFile;
import tollbook.store.history.StoredBlock;
import tollbook.store.history.StoredCalls;

/**
 * Holds back the calls that a purge may have touched. Such a call may have lost a record, or be billed for good, so it
 * cannot be put together afresh. For one thread.
 */
final class PurgedCalls {
    private final StoredCalls stored;
    private final PartSearch search;
    private final int firstKeptPeriod;

    /** In any time zone, a call from this time on is of a period that is kept. */
    private final long surelyKeptMillis;

    private final Map<String, List<ListedSegment.Range>> purgedMinutesByFormat = new HashMap<>();
    private final List<List<AssembledRecord>> held = new ArrayList<>();

    /**
     * A record's stored result.
     *
     * @param isFinal whether it is billed in a purged month
     */
    private record StoredResult(AssembledRecord record, Outcome outcome, boolean isFinal) {
        boolean restsOnOthers() {
            return !record.isAsIfAlone() && !outcome.isWrittenOff();
        }
    }

    PurgedCalls(StoredCalls stored, PartSearch search) {
        this.stored = stored;
        this.search = search;
        firstKeptPeriod = Days.epochMonthOf(stored.firstKeptPeriod());
        surelyKeptMillis =
                Duration.ofDays(Days.firstDayOf(firstKeptPeriod) + 1L).toMillis();
        for (SourceFile file : stored.files()) {
            stored.segmentsOf(file).stream()
                    .filter(segment ->
                            segment.purged() && !segment.partMinutes().isEmpty())
                    .forEach(segment -> purgedMinutesByFormat
                            .computeIfAbsent(file.layout().format(), format -> new ArrayList<>())
                            .add(segment.partMinutes()));
        }
    }

    /** Takes a call and returns true if it is near a purged month. {@link #release} then gives its results. */
    boolean hold(List<AssembledRecord> call) {
        boolean isNear = firstKeptPeriod > 0
                && call.stream()
                        .map(AssembledRecord::part)
                        .anyMatch(part -> part.startMillis < surelyKeptMillis || isNextToPurged(part));
        if (isNear) {
            held.add(call);
        }
        return isNear;
    }

    /** Passes on the results of the calls that were held, but for the records that are to stay as they are. */
    void release(Consumer<AssembledRecord> visitor) {
        Map<Part, StoredResult> results = readStoredResults();
        Function<AssembledRecord, StoredResult> before = record -> Objects.requireNonNull(results.get(record.part()));
        for (List<AssembledRecord> call : held) {
            boolean isFrozen = call.stream().map(before).anyMatch(StoredResult::isFinal)
                    || (mayHaveLostRecord(call) && call.stream().map(before).anyMatch(StoredResult::restsOnOthers));
            call.forEach(
                    record -> resultOf(record, before.apply(record), isFrozen).ifPresent(visitor));
        }
    }

    private Optional<AssembledRecord> resultOf(AssembledRecord record, StoredResult before, boolean isFrozen) {
        if (isFrozen && before.restsOnOthers()) {
            // A call in suspense may still gain the line of its extension.
            return before.outcome.status() == RecordStatus.SUSPENDED && before.outcome != Outcome.TOO_OLD
                    ? Optional.of(before.record)
                    : Optional.empty();
        }
        if (isFrozen && record.outcome() == Outcome.JOINED) {
            // The record that is billed will not gain this one's time.
            return Optional.of(new AssembledRecord(
                    record.part(),
                    record.answerMillis(),
                    record.durationMillis(),
                    record.calling(),
                    record.called(),
                    record.billed(),
                    record.attributes(),
                    record.supplier(),
                    Outcome.TOO_OLD,
                    Outcome.TOO_OLD.cause()));
        }
        // Calls may share a key, so a record may have lost its own first record though the group has one.
        return before.outcome == Outcome.JOINED && isNextToPurged(record.part())
                ? Optional.empty()
                : Optional.of(record);
    }

    /** A purge takes the earliest records, so a call that still has its first has lost none. */
    private boolean mayHaveLostRecord(List<AssembledRecord> call) {
        return call.stream().anyMatch(record -> isNextToPurged(record.part()))
                && call.stream()
                        .map(record -> record.part().role())
                        .noneMatch(role -> role == PartRole.START || role == PartRole.FIRST);
    }

    private boolean isNextToPurged(Part part) {
        return purgedMinutesByFormat
                .getOrDefault(search.segmentOf(part).file().layout().format(), List.of())
                .stream()
                .anyMatch(PartSearch.minutesOf(part)::overlaps);
    }

    private Map<Part, StoredResult> readStoredResults() {
        Map<Integer, List<Part>> bySegment = held.stream()
                .flatMap(List::stream)
                .map(AssembledRecord::part)
                .collect(Collectors.groupingBy(PartSegment::segmentIndexOf));
        Map<Part, StoredResult> results = new HashMap<>();
        for (List<Part> parts : bySegment.values()) {
            stored.forEachBlock(List.of(search.segmentOf(parts.get(0))), block -> {
                for (Part part : parts) {
                    int row = PartSegment.rowOf(part) - block.rowInSegment(0);
                    if (row >= 0 && row < block.calls().rows) {
                        results.put(part, read(part, block, row));
                    }
                }
            });
        }
        return results;
    }

    private StoredResult read(Part part, StoredBlock block, int row) {
        CallBlock calls = block.calls();
        Outcome outcome = block.ratedAs(row);
        return new StoredResult(
                new AssembledRecord(
                        part,
                        calls.answerMillis[row],
                        calls.durationMillis[row],
                        calls.calling[row],
                        calls.called[row],
                        calls.billed[row],
                        calls.attributes[row],
                        calls.supplier.nameAt(row),
                        outcome.isSetByAssembly() ? outcome : null,
                        "other records of its call may have been purged"),
                outcome,
                outcome == Outcome.RATED && block.rated().period[row] < firstKeptPeriod);
    }
}
