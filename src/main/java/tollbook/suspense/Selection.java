package tollbook.suspense;

import java.time.YearMonth;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.call.Outcome;
import tollbook.call.Status;
import tollbook.history.Piece;
import tollbook.history.StoredBlock;
import tollbook.history.StoredCalls;
import tollbook.input.Spelling;
import tollbook.store.Order;
import tollbook.support.Labels;
import tollbook.support.UsageException;

/**
 * Which suspended records an operator means. Each part that is not blank narrows it.
 *
 * @param cause a {@link Cause#key}, an outcome's label, or an exported reason; {@code written-off} means those instead
 * @param file the end of a file's path
 */
public record Selection(@Nullable YearMonth period, String cause, String file, String callId) {
    public static final Selection ALL = new Selection(null, "", "", "");

    public static Selection of(Order order) {
        return new Selection(
                order.period(), order.argument("cause"), order.argument("file"), order.argument("call-id"));
    }

    /** This, or a usage error if its cause is one that no record could have. */
    public Selection checked() {
        List<String> known = Outcome.ALL.stream()
                .filter(Outcome::keepsOriginal)
                .flatMap(
                        outcome -> Stream.of(outcome.reason(), Cause.of(outcome).key()))
                .distinct()
                .toList();
        if (!cause.isEmpty() && !isKey() && !known.contains(cause)) {
            throw new UsageException("--cause: "
                    + Spelling.unknown("cause", cause, known, "'tollbook suspense list' shows the causes there are"));
        }
        return this;
    }

    /** Takes the reason for a write-off, or "". */
    public Order toOrder(Order.Kind kind, String reason) {
        if (kind == Order.Kind.WRITE_OFF && reason.isBlank()) {
            throw new UsageException("A write-off needs a reason. Say why the records are not to be billed.");
        }
        return Order.of(kind, period, Map.of("cause", cause, "file", file, "call-id", callId, "reason", reason));
    }

    /** The pieces that may hold such records. Files with none are known from the database, and are not read. */
    public List<Piece> piecesIn(StoredCalls stored) {
        return stored.pieces(period).stream()
                .filter(piece -> file.isEmpty()
                        || ("/" + piece.file().name()).endsWith(file.startsWith("/") ? file : "/" + file))
                .filter(piece ->
                        stored.outcomesOf(piece.file()).outcomes().stream().anyMatch(this::mayTake))
                .toList();
    }

    /** The ids of the segments, wholly before a period, that hold such records. */
    public Set<Long> segmentsIn(StoredCalls stored, YearMonth before) {
        Set<Long> ids = new HashSet<>();
        stored.forEachBlock(
                piecesIn(stored).stream()
                        .filter(piece -> piece.listed().endsBefore(before))
                        .toList(),
                block -> forEachRow(block, row -> ids.add(block.piece().listed().id())));
        return ids;
    }

    /** Visits the rows of a block that are meant. */
    public void forEachRow(StoredBlock block, IntConsumer visitor) {
        block.forEachRow(period, row -> {
            if (mayTake(block.outcome(row))
                    && (callId.isEmpty() || block.calls().callId.text(row).equals(callId))
                    && (!isKey() || Cause.of(block, row).key().equals(cause))) {
                visitor.accept(row);
            }
        });
    }

    private boolean mayTake(Outcome outcome) {
        if (outcome.status() != Status.SUSPENDED) {
            return outcome.isWrittenOff() && cause.equals(outcome.reason());
        }
        return cause.isEmpty() || isKey() || cause.equals(outcome.reason()) || cause.equals(Labels.of(outcome));
    }

    private boolean isKey() {
        return cause.indexOf(':') > 0;
    }
}
