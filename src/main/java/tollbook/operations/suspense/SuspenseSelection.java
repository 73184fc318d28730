package tollbook.operations.suspense;

import java.time.YearMonth;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.RecordStatus;
import tollbook.common.Labels;
import tollbook.common.UsageException;
import tollbook.common.input.SpellingHints;
import tollbook.store.JobRequest;
import tollbook.store.history.LocatedSegment;
import tollbook.store.history.StoredBlock;
import tollbook.store.history.StoredCalls;

/**
 * A filter on suspended records. Each component that is not null or empty narrows the selection.
 *
 * @param cause a {@link SuspenseCause#key} such as {@code prefix:304-999}, an outcome such as {@code unknown-called},
 *     or an exported reason such as {@code unknown-number}; {@code written-off} selects written-off records in place of
 *     suspended records
 * @param file a file's name, or the last names of its path, such as {@code switch-a/Master.csv}
 */
public record SuspenseSelection(@Nullable YearMonth period, String cause, String file, String callId) {
    public static final SuspenseSelection ALL = new SuspenseSelection(null, "", "", "");

    public static SuspenseSelection of(JobRequest request) {
        return new SuspenseSelection(
                request.period(), request.argument("cause"), request.argument("file"), request.argument("call-id"));
    }

    /** Returns this selection, or throws a usage error if no record could have its cause. */
    public SuspenseSelection requireKnownCause() {
        List<String> known = Outcome.ALL.stream()
                .filter(Outcome::keepsOriginalText)
                .flatMap(outcome ->
                        Stream.of(outcome.reason(), SuspenseCause.of(outcome).key()))
                .distinct()
                .toList();
        if (!cause.isEmpty() && !isCauseKey() && !known.contains(cause)) {
            throw new UsageException("--cause: "
                    + SpellingHints.unknownName(
                            "cause", cause, known, "'tollbook suspense list' shows the causes there are"));
        }
        return this;
    }

    /**
     * Makes the request to recycle or write off the selected records.
     *
     * @param reason why the records are written off, or "" for a recycle
     */
    public JobRequest toJobRequest(JobRequest.Kind kind, String reason) {
        if (kind == JobRequest.Kind.WRITE_OFF && reason.isBlank()) {
            throw new UsageException("A write-off needs a reason. Say why the records are not to be billed.");
        }
        return JobRequest.of(kind, period, Map.of("cause", cause, "file", file, "call-id", callId, "reason", reason));
    }

    /**
     * The segments that may hold selected records. The database's counts of outcomes rule out the files that have none.
     */
    public List<LocatedSegment> candidateSegments(StoredCalls stored) {
        return candidateSegments(stored, /* withSkipped= */ false);
    }

    /** The same, and if {@code withSkipped} is set, also the calls that an edited table may make billable. */
    public List<LocatedSegment> candidateSegments(StoredCalls stored, boolean withSkipped) {
        return stored.segments(period).stream()
                .filter(located -> matchesFile(located.file().name()))
                .filter(located -> stored.outcomesOf(located.file()).outcomes().stream()
                        .anyMatch(outcome -> matchesOutcome(outcome, withSkipped)))
                .toList();
    }

    /** The ids of the segments that end before a period and hold selected records. */
    public Set<Long> segmentIdsBefore(StoredCalls stored, YearMonth before) {
        Set<Long> ids = new HashSet<>();
        stored.forEachBlock(
                candidateSegments(stored).stream()
                        .filter(located -> located.listed().endsBefore(before))
                        .toList(),
                block -> forEachRow(
                        block, row -> ids.add(block.segment().listed().id())));
        return ids;
    }

    /** Visits the selected rows of a block. */
    public void forEachRow(StoredBlock block, IntConsumer visitor) {
        forEachRow(block, /* withSkipped= */ false, visitor);
    }

    /** The same, and if {@code withSkipped} is set, also the calls that an edited table may make billable. */
    public void forEachRow(StoredBlock block, boolean withSkipped, IntConsumer visitor) {
        block.forEachRow(period, row -> {
            if (matchesOutcome(block.outcome(row), withSkipped)
                    && (callId.isEmpty() || block.calls().callId.text(row).equals(callId))
                    && (!isCauseKey() || SuspenseCause.of(block, row).key().equals(cause))) {
                visitor.accept(row);
            }
        });
    }

    private boolean matchesFile(String path) {
        return file.isEmpty() || ("/" + path).endsWith(file.startsWith("/") ? file : "/" + file);
    }

    private boolean matchesOutcome(Outcome outcome, boolean withSkipped) {
        if (outcome.status() != RecordStatus.SUSPENDED) {
            return outcome.isWrittenOff()
                    ? cause.equals(outcome.reason())
                    : withSkipped && outcome.isSkippedByConfiguration();
        }
        return cause.isEmpty() || isCauseKey() || cause.equals(outcome.reason()) || cause.equals(Labels.of(outcome));
    }

    private boolean isCauseKey() {
        return cause.indexOf(':') > 0;
    }
}
