package tollbook.billing.usage;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.billing.access.AccessUsage;
import tollbook.cdr.call.CallAttributes;
import tollbook.cdr.call.CallBlock;
import tollbook.common.Interner;
import tollbook.common.LongSums;
import tollbook.common.Parallel;
import tollbook.common.ProgressCounter;
import tollbook.common.time.Days;
import tollbook.config.Configuration;
import tollbook.config.customer.Carrier;
import tollbook.config.customer.SubscriberLine;
import tollbook.config.customer.Trunk;
import tollbook.rating.result.AccessMeter;
import tollbook.rating.result.ChargeColumns;
import tollbook.rating.result.RatedBlock;
import tollbook.rating.result.RatingDecision;
import tollbook.rating.result.RatingDictionary;
import tollbook.rating.result.RetailMeter;

/** Adds up a period's charges for each payer and meter, on several threads. It reads only the charge columns, unless some calls are to be listed. */
public final class UsageScan {
    /** Each thread has a table of totals of its own, so further threads would cost more memory than they save time. */
    private static final int MAX_THREADS = 4;

    private final Configuration configuration;
    private final ChargeSource source;
    private final int period;
    private final BillableSubscriberLines payers;
    private final Interner<RetailMeter> meters = new Interner<>();
    private final Map<String, Trunk> trunksToday = new HashMap<>();
    private final Map<String, IndexMapping> mappingsByDictionary = new HashMap<>();

    /**
     * Maps the payer and meter indexes of one {@link RatingDictionary} to those of this scan, which are today's. {@code
     * access} is a copy of the dictionary without its lines, since the lines take most of its memory.
     */
    private static final class IndexMapping {
        final int[] payers;
        final boolean samePayers;
        final int[] meters;
        final RatingDictionary access;

        IndexMapping(int[] payers, int[] meters, RatingDictionary dictionary) {
            this.payers = payers;
            samePayers = IntStream.range(0, payers.length).allMatch(row -> payers[row] == row);
            this.meters = meters;
            access = new RatingDictionary(
                    List.of(),
                    List.of(),
                    dictionary.ratePeriods(),
                    dictionary.carriers(),
                    dictionary.trunks(),
                    dictionary.accessMeters());
        }
    }

    public UsageScan(Configuration configuration, ChargeSource source) {
        this.configuration = configuration;
        this.source = source;
        period = Days.epochMonthOf(source.period());
        payers = new BillableSubscriberLines(configuration.lines());
        configuration.access().trunks().forEach(trunk -> trunksToday.put(trunk.name(), trunk));
        for (int segment = 0; segment < source.segmentCount(); segment++) {
            mappingsByDictionary.computeIfAbsent(
                    source.dictionaryDigest(segment), digest -> mapIndexes(source.loadDictionary(digest)));
        }
    }

    public BillableSubscriberLines payers() {
        return payers;
    }

    /** The accounts that any access may have been rated to. */
    public Set<String> carrierAccounts() {
        return mappingsByDictionary.values().stream()
                .flatMap(mapping -> mapping.access.carriers().stream())
                .map(Carrier::account)
                .collect(Collectors.toSet());
    }

    /** Reads the charges, and fills the listing if there is one. */
    public PeriodUsage run(@Nullable ListedCharges listing, int threads, ProgressCounter progress) {
        List<Integer> segments =
                IntStream.range(0, source.segmentCount()).boxed().toList();
        boolean lists = listing != null && !listing.isEmpty();
        List<ThreadTotals> threadTotals = Parallel.forEach(
                segments,
                // Reading the records waits for the disk, which one more thread makes up for.
                Math.min(threads + (lists ? 1 : 0), MAX_THREADS),
                () -> new ThreadTotals(listing == null || !lists ? null : listing.new Lister(meters.values())),
                (totals, segment) -> {
                    totals.add(segment);
                    progress.advance(1);
                });
        threadTotals.forEach(totals -> Stream.ofNullable(totals.lister).forEach(ListedCharges.Lister::finish));
        ThreadTotals first = threadTotals.get(0);
        for (ThreadTotals other : threadTotals.subList(1, threadTotals.size())) {
            first.retail.mergeFrom(other.retail);
            first.access.addAll(other.access);
        }
        return new PeriodUsage(payers, meters.values(), first.retail, first.access);
    }

    private IndexMapping mapIndexes(RatingDictionary dictionary) {
        int[] payerIds = new int[dictionary.lines().size()];
        Arrays.setAll(payerIds, row -> {
            SubscriberLine line = dictionary.lines().get(row);
            return row < payers.size() && payers.get(row).equals(line) ? row : payers.indexOf(line);
        });
        return new IndexMapping(
                payerIds, dictionary.meters().stream().mapToInt(meters::idOf).toArray(), dictionary);
    }

    /** The totals of the segments that one thread has read. */
    private final class ThreadTotals {
        final RetailTotals retail =
                new RetailTotals(payers.size(), meters.values().size());
        final AccessUsage access = new AccessUsage();
        final ListedCharges.@Nullable Lister lister;
        private final ChargeSource.SegmentReader reader;

        ThreadTotals(ListedCharges.@Nullable Lister lister) {
            this.lister = lister;
            reader = source.newReader(lister != null);
        }

        void add(int segment) {
            IndexMapping mapping = Objects.requireNonNull(mappingsByDictionary.get(source.dictionaryDigest(segment)));
            RatingDictionary dictionary = mapping.access;
            int accessMeterCount = dictionary.accessMeters().size();
            // Keyed by payer × accessMeterCount + meter.
            LongSums accessSums = new LongSums();
            reader.forEachBlock(segment, (calls, block, excluded, firstRow) -> {
                if (lister != null) {
                    list(lister, calls, block, mapping, excluded, firstRow);
                }
                addRetail(block.retail, mapping, excluded, firstRow);
                addAccess(block.access, accessMeterCount, accessSums, excluded, firstRow);
            });
            accessSums.forEach((key, quantity) -> {
                long payer = key / accessMeterCount;
                AccessMeter meter = dictionary.accessMeters().get((int) (key % accessMeterCount));
                // Access is priced at billing, so today's route and miles apply. A trunk that is no longer listed keeps
                // those that it was rated with.
                Trunk rated = dictionary.trunkOf(payer);
                Trunk trunk = trunksToday.getOrDefault(rated.name(), rated);
                access.add(new AccessUsage.Key(dictionary.carrierOf(payer), trunk, meter), quantity);
            });
        }

        private void list(
                ListedCharges.Lister into,
                CallBlock calls,
                RatedBlock block,
                IndexMapping mapping,
                BitSet excluded,
                int firstRow) {
            RatedCallFacts call = new RatedCallFacts(configuration, calls, block, mapping.access.ratePeriods());
            long[] rowPayers = block.payer;
            for (int row = 0; row < calls.rows; row++) {
                boolean counts = RatingDecision.isRated(block.decision[row])
                        && CallAttributes.accessBit(calls.attributes[row]) == 0
                        && block.period[row] == period
                        && !excluded.get(firstRow + row);
                rowPayers[row] =
                        !counts ? -1 : mapping.samePayers ? rowPayers[row] : mapping.payers[(int) rowPayers[row]];
            }
            into.lookUp(rowPayers, calls.rows);
            for (int row = 0, end = 0; row < calls.rows; row++) {
                int first = end;
                while (block.retail.belongsToCall(end, row)) {
                    end++;
                }
                into.add(call.at(row), (int) rowPayers[row], block.retail, first, end, mapping.meters);
            }
        }

        private void addRetail(ChargeColumns charges, IndexMapping mapping, BitSet excluded, int firstRow) {
            // Filter and map in place first. The loop that adds is then so short that the processor overlaps its cache
            // misses.
            int kept = 0;
            for (int i = 0; i < charges.count; i++) {
                if (isBillable(charges, i, excluded, firstRow)) {
                    charges.payer[kept] =
                            mapping.samePayers ? charges.payer[i] : mapping.payers[(int) charges.payer[i]];
                    charges.meter[kept] = mapping.meters[(int) charges.meter[i]];
                    charges.quantity[kept] = charges.quantity[i];
                    charges.units[kept++] = charges.units[i];
                }
            }
            charges.count = kept;
            retail.add(charges);
        }

        private void addAccess(ChargeColumns charges, int meterCount, LongSums sums, BitSet excluded, int firstRow) {
            for (int i = 0; i < charges.count; i++) {
                if (isBillable(charges, i, excluded, firstRow)) {
                    sums.add(charges.payer[i] * meterCount + charges.meter[i], charges.quantity[i]);
                }
            }
        }

        private boolean isBillable(ChargeColumns charges, int i, BitSet excluded, int firstRow) {
            return charges.period[i] == period && !excluded.get(firstRow + (int) charges.row[i]);
        }
    }
}
