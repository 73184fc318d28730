package tollbook.billing.subscription;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tollbook.common.time.BillingMonth;
import tollbook.config.tariff.BillingRules;

/**
 * What one service had, and when: its rows in order, each with the contract that it is under. A service is the rows of one
 * account and number, or of one account, service and item, that touch. All monthly charges are worked out from this, so
 * that it never matters how many rows an operator used. Immutable.
 */
final class ServiceTimeline {
    private final List<Row> rows;
    private final int firstDay;
    private final int lastDay;

    /**
     * A row in its place.
     *
     * @param previous the row that ended the day before, or null for the first
     * @param contract null for month to month
     */
    record Row(
            ServiceSpan span,
            @Nullable Row previous,
            @Nullable Contract contract) {
        /** The first day of the unbroken run of rows, up to this one, that pass a test. */
        private int startOfRun(Predicate<ServiceSpan> test) {
            Row first = this;
            while (first.previous != null && test.test(first.previous.span)) {
                first = first.previous;
            }
            return first.span.firstDay();
        }

        int planSince() {
            return startOfRun(earlier -> earlier.planKey().equals(span.planKey()));
        }

        int since(MonthlyPrice.Key key) {
            return startOfRun(earlier -> earlier.terms().on(earlier.lastDay()).priceOf(key) != null);
        }

        Contract.@Nullable Term termOn(int day) {
            return contract == null ? null : contract.termOn(day);
        }

        /** Whether a row that follows has a new term that the tariff accepts in place of this row's. */
        boolean hasTermReplacedBy(Row next) {
            int day = next.span.firstDay();
            Contract.Term old = termOn(day);
            Contract.Term taken = next.termOn(day);
            return old != null
                    && taken != null
                    && taken.lastDay() >= old.lastDay()
                    && next.span.terms().on(day).rules().terms().replaceable();
        }

        /** Whether a row that follows carries on this row's term: it repeats the plan, and the length or a longer one. */
        boolean hasTermKeptBy(ServiceSpan next) {
            return termOn(next.firstDay()) != null
                    && next.planKey().equals(span.planKey())
                    && (next.termMonths() == span.termMonths()
                            || (next.termMonths() > span.termMonths()
                                    && next.terms()
                                            .on(next.firstDay())
                                            .rules()
                                            .terms()
                                            .extendable()));
        }
    }

    private ServiceTimeline(List<Row> rows) {
        this.rows = rows;
        firstDay = rows.get(0).span.firstDay();
        int last = firstDay;
        for (Row row : rows) {
            last = Math.max(last, row.span.lastDay());
        }
        lastDay = last;
    }

    /** Joins spans that have one service key. Those of services.csv may overlap, and then stay apart unless a row joins them. */
    static List<ServiceTimeline> of(List<ServiceSpan> spans) {
        if (spans.size() == 1) {
            return List.of(new ServiceTimeline(List.of(place(spans.get(0), List.of()))));
        }
        List<List<Row>> services = new ArrayList<>();
        for (ServiceSpan span : spans.stream()
                .sorted(Comparator.comparingInt(ServiceSpan::firstDay))
                .toList()) {
            Predicate<Row> touches = row -> row.span.lastDay() + 1 == span.firstDay();
            List<List<Row>> touched = services.stream()
                    .filter(rows -> rows.stream().anyMatch(touches))
                    .toList();
            services.removeIf(rows -> rows.stream().anyMatch(touches));
            List<Row> joined = touched.stream()
                    .flatMap(List::stream)
                    .sorted(Comparator.comparingInt(row -> row.span.firstDay()))
                    .collect(Collectors.toCollection(ArrayList::new));
            joined.add(place(span, joined.stream().filter(touches).toList()));
            services.add(joined);
        }
        return services.stream().map(ServiceTimeline::new).toList();
    }

    private static Row place(ServiceSpan span, List<Row> endedDayBefore) {
        for (Row previous : endedDayBefore) {
            if (previous.contract != null && previous.hasTermKeptBy(span)) {
                return new Row(
                        span,
                        previous,
                        new Contract(previous.contract.startDay(), span.termMonths(), previous.contract.renews()));
            }
        }
        Row previous = endedDayBefore.isEmpty() ? null : endedDayBefore.get(0);
        if (span.termMonths() == 0) {
            return new Row(span, previous, null);
        }
        BillingRules.EarlyTermination rule = span.terms()
                .on(Math.max(span.firstDay(), span.terms().firstDay()))
                .rules()
                .termination();
        return new Row(span, previous, new Contract(span.firstDay(), span.termMonths(), rule != null && rule.renews()));
    }

    /** The timeline by which a month is settled. One that was charged in advance keeps the facility PIU of that charge. */
    ServiceTimeline asServedIn(BillingMonth month) {
        ServiceSpan first = rows.get(0).span;
        if (first.paidTerms().equals(first.terms())
                || Math.max(firstDay, first.terms().firstDay()) > month.firstDay()) {
            return this;
        }
        return of(rows.stream().map(row -> row.span.asPaid()).toList()).get(0);
    }

    List<Row> rows() {
        return rows;
    }

    int firstDay() {
        return firstDay;
    }

    int lastDay() {
        return lastDay;
    }

    String item() {
        return rows.get(0).span.item();
    }

    /** Whether rows under different terms end together and are carried on, so that it is unclear which term each unit has. */
    boolean mixesTerms() {
        return rows.size() > 2
                && rows.stream()
                        .anyMatch(row -> row.contract != null
                                && row.previous != null
                                && rows.stream()
                                        .anyMatch(other -> other.span.lastDay() + 1 == row.span.firstDay()
                                                && other.contract != null
                                                && other.hasTermKeptBy(row.span)
                                                && other.contract.startDay() != row.contract.startDay()));
    }

    List<Row> rowsStartingOn(int day) {
        return rows.stream().filter(row -> row.span.firstDay() == day).toList();
    }

    /** The days after a month's first on which a row, a term or the tariff starts or has ended. */
    SortedSet<Integer> changesIn(BillingMonth month) {
        SortedSet<Integer> days = new TreeSet<>();
        IntConsumer note = day -> {
            if (day > month.firstDay() && day <= month.lastDay()) {
                days.add(day);
            }
        };
        for (Row row : rows) {
            note.accept(row.span.firstDay());
            note.accept(row.span.lastDay() + 1);
            note.accept(row.span.terms().firstDay());
            if (row.contract != null) {
                note.accept(row.contract.lastChangeBy(month.lastDay()));
            }
        }
        return days;
    }
}
