package tollbook.operations.spending;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.Outcome;
import tollbook.common.DurableFiles;
import tollbook.common.Parallel;
import tollbook.common.money.Money;
import tollbook.common.phone.PhoneNumber;
import tollbook.common.time.Days;
import tollbook.common.time.ZoneClock;
import tollbook.config.Settings;
import tollbook.config.SpendingLimits;
import tollbook.config.numbering.Jurisdiction;
import tollbook.rating.result.RatingDecision;
import tollbook.store.JobRequest;
import tollbook.store.ListedSegment;
import tollbook.store.Store;
import tollbook.store.history.LocatedSegment;
import tollbook.store.history.StoredBlock;
import tollbook.store.history.StoredCalls;
import tollbook.store.segment.DuplicateKeys;

/**
 * Checks the days that new calls fall on. It first adds up those days for every account. It reads the weeks before them only
 * if some account has spent enough to be reported. Make one for each check.
 */
public final class SpendingCheck {
    private static final int USUAL_DAYS = 28;

    /** With fewer earlier days, nobody's usual spending is known. */
    private static final int MIN_USUAL_DAYS = 3;

    /** A night that brings calls of more days has only the latest checked. */
    private static final int MAX_DAYS = 62;

    private static final int CALLS_KEPT = 20;
    private static final Comparator<SpendingReport.Call> DEAREST_FIRST = Comparator.comparingLong(
                    SpendingReport.Call::units)
            .reversed()
            .thenComparing(SpendingReport.Call::answered)
            .thenComparing(SpendingReport.Call::id);

    private final StoredCalls stored;
    private final SpendingLimits limits;
    private final int threads;
    private final ZoneId zone;
    private final ZoneClock clock;
    private final Map<String, List<Candidate>> candidates = new HashMap<>();
    private final DailySpending history = new DailySpending();
    private final BitSet daysWithCalls = new BitSet();

    /** An amount that is high enough to be reported, and its calls. */
    private static final class Candidate {
        final int day;
        final SpendingReport.Kind kind;
        final long units;
        final PriorityQueue<SpendingReport.Call> dearest = new PriorityQueue<>(DEAREST_FIRST.reversed());
        long calls;

        Candidate(int day, SpendingReport.Kind kind, long units) {
            this.day = day;
            this.kind = kind;
            this.units = units;
        }
    }

    /** Receives a record that is of a call, with its day. */
    private interface RowVisitor {
        void visit(StoredBlock block, int row, int day);
    }

    private SpendingCheck(StoredCalls stored, Settings settings) {
        this.stored = stored;
        limits = settings.nightly().unusualSpending();
        threads = settings.threads();
        zone = settings.timeZone();
        clock = ZoneClock.of(zone);
    }

    /** Checks the calls that have come or been recycled since the last check, and keeps the result. Empty if none have come. */
    public static Optional<SpendingReport> run(Store store, Settings settings) {
        if (settings.nightly().unusualSpending().isOff()) {
            DurableFiles.delete(store.folder().spendingReport());
            return Optional.empty();
        }
        StoredCalls stored = StoredCalls.of(store);
        Map<Long, Boolean> isRecycle = new HashMap<>();
        List<LocatedSegment> read = stored.segments(null).stream()
                .filter(segment -> !segment.listed().isRevision()
                        || isRecycle.computeIfAbsent(
                                segment.listed().runId(),
                                id -> store.runs().get(id).kind() == JobRequest.Kind.RECYCLE))
                .toList();
        long latestRunId = read.stream()
                .mapToLong(segment -> segment.listed().runId())
                .max()
                .orElse(0);
        long checkedRunId = SpendingReport.read(store.folder()).runId();
        if (checkedRunId == latestRunId) {
            return Optional.empty();
        }
        long firstRunId = checkedRunId == 0 || checkedRunId > latestRunId ? latestRunId : checkedRunId + 1;
        SpendingReport report = new SpendingReport(
                SpendingReport.VERSION,
                latestRunId,
                new SpendingCheck(stored, settings)
                        .find(read.stream()
                                .filter(segment -> segment.listed().runId() >= firstRunId)
                                .toList()));
        report.write(store.folder());
        return Optional.of(report);
    }

    private List<SpendingReport.Finding> find(List<LocatedSegment> added) {
        BitSet days = new BitSet();
        forEachCall(added, (block, row, day) -> days.set(day));
        while (days.cardinality() > MAX_DAYS) {
            days.clear(days.nextSetBit(0));
        }
        DailySpending spending = new DailySpending();
        forEachCall(segmentsOn(days), (block, row, day) -> {
            if (days.get(day) && isCharged(block, row)) {
                spending.add(block.account(row), day, isInternational(block, row), block.chargeUnits(row));
            }
        });
        BitSet wantedDays = new BitSet();
        spending.forEach((account, day, kind, units) -> {
            if (isOverLimit(kind, units) || (limits.timesUsual().signum() > 0 && units > limits.ignoreUpToUnits())) {
                candidates.computeIfAbsent(account, unused -> new ArrayList<>()).add(new Candidate(day, kind, units));
                wantedDays.set(limits.timesUsual().signum() > 0 ? Math.max(0, day - USUAL_DAYS) : day, day + 1);
            }
        });
        forEachCall(segmentsOn(wantedDays), this::addToCandidates);
        List<SpendingReport.Finding> findings = new ArrayList<>();
        candidates.forEach((account, list) -> list.forEach(candidate -> reasonFor(account, candidate)
                .ifPresent(reason -> findings.add(new SpendingReport.Finding(
                        account,
                        LocalDate.ofEpochDay(candidate.day),
                        candidate.kind,
                        candidate.units,
                        candidate.calls,
                        reason,
                        candidate.dearest.stream().sorted(DEAREST_FIRST).toList())))));
        findings.sort(Comparator.comparingLong(SpendingReport.Finding::units)
                .reversed()
                .thenComparing(SpendingReport.Finding::account)
                .thenComparing(SpendingReport.Finding::day)
                .thenComparing(SpendingReport.Finding::kind));
        return findings;
    }

    private void addToCandidates(StoredBlock block, int row, int day) {
        daysWithCalls.set(day);
        List<Candidate> ofAccount = isCharged(block, row) ? candidates.get(block.account(row)) : null;
        if (ofAccount == null) {
            return;
        }
        history.add(block.account(row), day, isInternational(block, row), block.chargeUnits(row));
        for (Candidate candidate : ofAccount) {
            if (candidate.day == day && (candidate.kind == SpendingReport.Kind.DAY || isInternational(block, row))) {
                candidate.calls++;
                if (candidate.dearest.size() < CALLS_KEPT
                        || block.chargeUnits(row) >= candidate.dearest.element().units()) {
                    candidate.dearest.add(callAt(block, row));
                }
                if (candidate.dearest.size() > CALLS_KEPT) {
                    candidate.dearest.remove();
                }
            }
        }
    }

    private SpendingReport.Call callAt(StoredBlock block, int row) {
        CallBlock calls = block.calls();
        return new SpendingReport.Call(
                calls.callId.text(row),
                LocalDateTime.ofInstant(Instant.ofEpochMilli(calls.answerMillis[row]), zone)
                        .withNano(0),
                PhoneNumber.format(calls.calling[row]),
                PhoneNumber.format(calls.called[row]),
                calls.durationMillis[row],
                block.chargeUnits(row));
    }

    /** The usual is the average over those of the days before on which anyone's calls are stored. */
    private Optional<String> reasonFor(String account, Candidate candidate) {
        if (isOverLimit(candidate.kind, candidate.units)) {
            return Optional.of(
                    "over the limit of $" + Money.formatUnits(Objects.requireNonNull(limitOf(candidate.kind))));
        }
        int firstDay = Math.max(0, candidate.day - USUAL_DAYS);
        int days = daysWithCalls.get(firstDay, candidate.day).cardinality();
        long usualUnits = history.sum(account, candidate.kind, firstDay, candidate.day) / Math.max(1, days);
        boolean isUnusual = days >= MIN_USUAL_DAYS
                && BigDecimal.valueOf(candidate.units)
                                .compareTo(limits.timesUsual().multiply(BigDecimal.valueOf(usualUnits)))
                        > 0;
        return isUnusual
                ? Optional.of("over " + limits.timesUsual().toPlainString() + " times the usual $"
                        + Money.formatCents(Money.roundToCents(usualUnits)))
                : Optional.empty();
    }

    private boolean isOverLimit(SpendingReport.Kind kind, long units) {
        Long limit = limitOf(kind);
        return limit != null && units > limit;
    }

    private @Nullable Long limitOf(SpendingReport.Kind kind) {
        return kind == SpendingReport.Kind.DAY ? limits.dayUnits() : limits.internationalUnits();
    }

    private static boolean isCharged(StoredBlock block, int row) {
        return block.outcome(row) == Outcome.RATED && block.chargeUnits(row) > 0;
    }

    private static boolean isInternational(StoredBlock block, int row) {
        return RatingDecision.jurisdiction(block.rated().decision[row]) == Jurisdiction.INTERNATIONAL;
    }

    /** A local day lies within the day before it and the day after it in UTC. */
    private List<LocatedSegment> segmentsOn(BitSet days) {
        List<ListedSegment.Range> buckets = days.stream()
                .mapToObj(day -> new ListedSegment.Range(
                        DuplicateKeys.bucketOf(Math.max(0, day - 1) * Days.MILLIS_PER_DAY),
                        DuplicateKeys.bucketOf((day + 2) * Days.MILLIS_PER_DAY)))
                .toList();
        return stored.segments(null).stream()
                .filter(segment -> buckets.stream().anyMatch(segment.listed().buckets()::overlaps))
                .toList();
    }

    /** Segments are read on several threads, but the visitor is called by one at a time. */
    private void forEachCall(List<LocatedSegment> segments, RowVisitor visitor) {
        Parallel.forEach(
                segments,
                threads,
                () -> new StoredBlock(stored.dictionaries()),
                (cursor, segment) -> cursor.visit(segment, block -> {
                    synchronized (this) {
                        block.forEachRow(null, row -> {
                            if (block.outcome(row).isCall() && block.outcome(row) != Outcome.DUPLICATE) {
                                visitor.visit(block, row, Math.max(0, clock.localDay(block.calls().answerMillis[row])));
                            }
                        });
                    }
                }));
    }
}
