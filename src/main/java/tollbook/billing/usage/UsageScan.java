package tollbook.billing.usage;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import tollbook.billing.access.AccessUsage;
import tollbook.common.Interner;
import tollbook.common.LongSums;
import tollbook.common.Parallel;
import tollbook.common.ProgressCounter;
import tollbook.common.time.Days;
import tollbook.config.Configuration;
import tollbook.config.customer.SubscriberLine;
import tollbook.config.customer.Trunk;
import tollbook.rating.result.AccessMeter;
import tollbook.rating.result.ChargeColumns;
import tollbook.rating.result.RatingDictionary;
import tollbook.rating.result.RetailMeter;

/** Adds up a period's charges for each payer and meter, on several threads. It reads only the charge columns. */
public final class UsageScan {
    /** Each thread has a table of totals of its own, so further threads would cost more memory than they save time. */
    private static final int MAX_THREADS = 4;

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
                    List.of(),
                    dictionary.carriers(),
                    dictionary.trunks(),
                    dictionary.accessMeters());
        }
    }

    private UsageScan(Configuration configuration, ChargeSource source) {
        this.source = source;
        period = Days.epochMonthOf(source.period());
        payers = new BillableSubscriberLines(configuration.lines());
        configuration.access().trunks().forEach(trunk -> trunksToday.put(trunk.name(), trunk));
    }

    public static PeriodUsage scan(
            Configuration configuration, ChargeSource source, int threads, ProgressCounter progress) {
        UsageScan scan = new UsageScan(configuration, source);
        List<Integer> segments =
                IntStream.range(0, source.segmentCount()).boxed().toList();
        for (int segment : segments) {
            scan.mappingsByDictionary.computeIfAbsent(
                    source.dictionaryDigest(segment), digest -> scan.mapIndexes(source.loadDictionary(digest)));
        }
        List<ThreadTotals> threadTotals = Parallel.forEach(
                segments, Math.min(threads, MAX_THREADS), () -> scan.new ThreadTotals(), (totals, segment) -> {
                    totals.add(segment);
                    progress.advance(1);
                });
        ThreadTotals first = threadTotals.get(0);
        for (ThreadTotals other : threadTotals.subList(1, threadTotals.size())) {
            first.retail.mergeFrom(other.retail);
            first.access.addAll(other.access);
        }
        return new PeriodUsage(scan.payers, scan.meters.values(), first.retail, first.access);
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
        private final ChargeSource.SegmentReader reader = source.newReader();

        void add(int segment) {
            IndexMapping mapping = Objects.requireNonNull(mappingsByDictionary.get(source.dictionaryDigest(segment)));
            RatingDictionary dictionary = mapping.access;
            int accessMeterCount = dictionary.accessMeters().size();
            // Keyed by payer × accessMeterCount + meter.
            LongSums accessSums = new LongSums();
            reader.forEachBlock(segment, (block, excluded, firstRow) -> {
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
