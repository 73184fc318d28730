package tollbook.billing.usage;

import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.CallBlock;
import tollbook.common.Interner;
import tollbook.common.time.BillingMonth;
import tollbook.common.time.ZoneClock;
import tollbook.config.Configuration;
import tollbook.config.customer.SubscriberLine;
import tollbook.config.tariff.InvoiceCode;
import tollbook.rating.result.CallClass;
import tollbook.rating.result.ChargeColumns;
import tollbook.rating.result.RetailMeter;

/**
 * The month's calls of those lines whose rules need more than totals. {@link UsageScan} fills it, and each batch of accounts
 * then takes its own. A line's charges are listed one by one if a rule goes by their time, and are otherwise added up.
 */
public final class ListedCharges implements AutoCloseable {
    private static final long MAX_MEMORY_BYTES = 16L << 20;

    /** Sixteen charges of a call keep their order. Any further ones tie. */
    private static final int CHARGE_BITS = 4;

    private static final int MAX_DAY = 30;

    private final Configuration configuration;
    private final @Nullable ListedLine[] byPayer;
    private final PartStore store;
    private final Map<List<SubscribedRule>, LineFilters> filtersByRules = new HashMap<>();
    private final Map<ListedLine, ListedLine> sharedLines = new HashMap<>();
    private final Interner<LineFilters> allFilters = new Interner<>();
    private final Map<String, ZoneClock> clockByRateCenter = new HashMap<>();

    /** That of the row before, which is mostly the same. */
    private @Nullable ListedLine last;

    /** All that the scan needs of a line. Most lines of a batch share one, which keeps them in the processor's cache. */
    private record ListedLine(int batch, LineFilters filters, int filtersId, ZoneClock clock, int monthFirstDay) {}

    /** Parts that do not fit in memory go to a temporary file in the folder. */
    public ListedCharges(Configuration configuration, int payers, int batches, Path folder) {
        this(configuration, payers, new PartStore(batches, folder, MAX_MEMORY_BYTES));
    }

    ListedCharges(Configuration configuration, int payers, PartStore store) {
        this.configuration = configuration;
        byPayer = new ListedLine[payers];
        this.store = store;
    }

    /** Asks for the calls of a row of lines.csv. Call it before the scan. */
    public void include(int payer, SubscriberLine line, List<SubscribedRule> rules, BillingMonth month, int batch) {
        LineFilters filters = filtersByRules.computeIfAbsent(rules, LineFilters::of);
        ZoneClock clock =
                clockByRateCenter.computeIfAbsent(line.rateCenter(), name -> ZoneClock.of(configuration.zoneOf(line)));
        if (last == null
                || last.batch != batch
                || !last.filters.equals(filters)
                || !last.clock.equals(clock)
                || last.monthFirstDay != month.firstDay()) {
            last = sharedLines.computeIfAbsent(
                    new ListedLine(batch, filters, allFilters.idOf(filters), clock, month.firstDay()),
                    Function.identity());
        }
        byPayer[payer] = last;
    }

    boolean isEmpty() {
        return last == null;
    }

    /** One row's parts, with the filters that their bits stand for. */
    record RowParts(LineFilters filters, List<UsagePart> parts) {}

    /** The parts of a batch of accounts. For one thread. */
    public final class Batch {
        private final PackedParts parts;

        private Batch(PackedParts parts) {
            this.parts = parts;
        }

        /** Null unless the row's calls were asked for. */
        @Nullable
        RowParts of(int payer) {
            ListedLine line = byPayer[payer];
            return line == null ? null : new RowParts(line.filters, parts.of(payer));
        }
    }

    /** Call it once for each batch, after the scan. */
    public Batch take(int batch) {
        return new Batch(store.take(batch));
    }

    @Override
    public void close() {
        store.close();
    }

    /** Lists the calls that one thread reads. */
    final class Lister {
        private final PartStore.Writer writer = store.new Writer();
        private final PartSums sums = new PartSums();
        private final List<InvoiceCode> codes;
        private final int[][] coveringByFiltersId;
        private final @Nullable ListedLine[] lineByRow = new ListedLine[CallBlock.MAX_ROWS];

        /** The code of each meter comes first in {@link #codes}, and then that of a free call of each class. */
        private final int meterCount;

        Lister(List<RetailMeter> meters) {
            meterCount = meters.size();
            codes = Stream.concat(
                            meters.stream().map(RetailMeter::code),
                            Arrays.stream(CallClass.values())
                                    .map(RatedCallFacts::codeIfFree)
                                    .map(code -> Objects.requireNonNullElse(code, "")))
                    .map(InvoiceCode::parse)
                    .toList();
            coveringByFiltersId =
                    allFilters.values().stream().map(this::coveringOf).toArray(int[][]::new);
        }

        /** Finds each row's line. A loop that does nothing else lets the waits for memory overlap. A payer below 0 is not listed. */
        void lookUp(long[] payers, int rows) {
            for (int row = 0; row < rows; row++) {
                lineByRow[row] = payers[row] < 0 ? null : byPayer[(int) payers[row]];
            }
        }

        /** Lists a rated retail call, whose charges are those from {@code first} to before {@code end}. */
        void add(RatedCallFacts call, int payer, ChargeColumns charges, int first, int end, int[] meterIds) {
            ListedLine line = lineByRow[call.row];
            int selecting = line == null ? 0 : line.filters.selecting(call);
            if (line == null || selecting == 0) {
                return;
            }
            int[] covering = coveringByFiltersId[line.filtersId];
            int day = line.filters.listsEachCall
                    ? Math.max(0, Math.min(MAX_DAY, line.clock.localDay(call.answerMillis()) - line.monthFirstDay))
                    : 0;
            // Times before 1970 are not read, so the order is above 0.
            long order = line.filters.listsEachCall ? (call.answerMillis() + 1) << (CHARGE_BITS + 1) : 0;
            if (first == end) {
                add(
                        line.batch,
                        PackedParts.identityOf(payer, UsagePart.FREE, day),
                        order + 1,
                        call.mayCountIfFree()
                                ? selecting
                                        & covering[meterCount + call.callClass().ordinal()]
                                : 0,
                        (call.durationMillis() + 999) / 1000,
                        0);
            }
            for (int i = first; i < end; i++) {
                int meter = meterIds[(int) charges.meter[i]];
                boolean counts = i == first
                        || codes.get(meter).codeClass()
                                != codes.get(meterIds[(int) charges.meter[i - 1]])
                                        .codeClass();
                long place = order == 0 ? 0 : order + 2L * Math.min(i - first, (1 << CHARGE_BITS) - 1);
                add(
                        line.batch,
                        PackedParts.identityOf(payer, meter, day),
                        place + (counts ? 1 : 0),
                        selecting & covering[meter],
                        charges.quantity[i],
                        charges.units[i]);
            }
        }

        /** The lowest bit of {@code orderAndCall} says whether the charge counts as a call. */
        private void add(int batch, long identity, long orderAndCall, int filters, long quantity, long units) {
            if (filters != 0 && orderAndCall > 1) {
                writer.add(batch, identity, orderAndCall, filters, quantity, units);
            } else if (filters != 0) {
                sums.add(batch, identity, orderAndCall, filters, quantity, units);
            }
        }

        private int[] coveringOf(LineFilters filters) {
            return codes.stream()
                    .mapToInt(code -> code.text().isEmpty() ? 0 : filters.covering(code))
                    .toArray();
        }

        void finish() {
            sums.writeTo(writer);
            writer.finish();
        }
    }
}
