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
 * Which suspended records an operator means. Each part that is not blank narrows it.
 *
 * @param cause a {@link SuspenseCause#key}, an outcome's label, or an exported reason; {@code written-off} means those instead
 * @param file the end of a file's path
 */
public record SuspenseSelection(@Nullable YearMonth period, String cause, String file, String callId) {
    public static final SuspenseSelection ALL = new SuspenseSelection(null, "", "", "");

    public static SuspenseSelection of(JobRequest request) {
        return new SuspenseSelection(
                request.period(), request.argument("cause"), request.argument("file"), request.argument("call-id"));
    }

    /** This, or a usage error if its cause is one that no record could have. */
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

    /** Takes the reason for a write-off, or "". */
    public JobRequest toJobRequest(JobRequest.Kind kind, String reason) {
        if (kind == JobRequest.Kind.WRITE_OFF && reason.isBlank()) {
            throw new UsageException("A write-off needs a reason. Say why the records are not to be billed.");
        }
        return JobRequest.of(kind, period, Map.of("cause", cause, "file", file, "call-id", callId, "reason", reason));
    }

    /** The pieces that may hold such records. Files with none are known from the database, and are not read. */
    public List<LocatedSegment> candidateSegments(StoredCalls stored) {
        return stored.segments(period).stream()
                .filter(located -> file.isEmpty()
                        || ("/" + located.file().name()).endsWith(file.startsWith("/") ? file : "/" + file))
                .filter(located ->
                        stored.outcomesOf(located.file()).outcomes().stream().anyMatch(this::matchesOutcome))
                .toList();
    }

    /** The ids of the segments, wholly before a period, that hold such records. */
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

    /** Visits the rows of a block that are meant. */
    public void forEachRow(StoredBlock block, IntConsumer visitor) {
        block.forEachRow(period, row -> {
            if (matchesOutcome(block.outcome(row))
                    && (callId.isEmpty() || block.calls().callId.text(row).equals(callId))
                    && (!isCauseKey() || SuspenseCause.of(block, row).key().equals(cause))) {
                visitor.accept(row);
            }
        });
    }

    private boolean matchesOutcome(Outcome outcome) {
        if (outcome.status() != RecordStatus.SUSPENDED) {
            return outcome.isWrittenOff() && cause.equals(outcome.reason());
        }
        return cause.isEmpty() || isCauseKey() || cause.equals(outcome.reason()) || cause.equals(Labels.of(outcome));
    }

    private boolean isCauseKey() {
        return cause.indexOf(':') > 0;
    }
}
