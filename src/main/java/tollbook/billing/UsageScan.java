package tollbook.billing;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import tollbook.access.AccessUsage;
import tollbook.config.Configuration;
import tollbook.customer.Line;
import tollbook.customer.Trunk;
import tollbook.ledger.AccessMeter;
import tollbook.ledger.Charges;
import tollbook.ledger.Ledger;
import tollbook.ledger.Meter;
import tollbook.segment.BlockReader;
import tollbook.segment.Footer;
import tollbook.segment.SegmentFile;
import tollbook.segment.StoredSegment;
import tollbook.support.Interner;
import tollbook.support.LongSums;
import tollbook.support.Parallel;
import tollbook.support.Progress;
import tollbook.time.Days;

/** Adds up a period's charges from its segments, reading nothing else of them. */
final class UsageScan {
    /** Each thread has totals of its own, and memory is the limit long before more of them would help. */
    private static final int MOST_THREADS = 4;

    private final int period;
    private final Payers payers;
    private final Interner<Meter> meters = new Interner<>();
    private final Map<String, Trunk> trunksToday = new HashMap<>();
    private final Map<String, Translation> translations = new HashMap<>();

    /** Takes one ledger's indexes to the scan's own. It keeps the ledger without its lines, which are most of it. */
    private static final class Translation {
        final int[] payers;
        final boolean samePayers;
        final int[] meters;
        final Ledger access;

        Translation(int[] payers, int[] meters, Ledger ledger) {
            this.payers = payers;
            samePayers = IntStream.range(0, payers.length).allMatch(row -> payers[row] == row);
            this.meters = meters;
            access = new Ledger(
                    List.of(), List.of(), List.of(), ledger.carriers(), ledger.trunks(), ledger.accessMeters());
        }
    }

    private UsageScan(Configuration configuration, YearMonth period) {
        this.period = Days.monthOf(period);
        payers = new Payers(configuration.lines());
        configuration.access().trunks().forEach(trunk -> trunksToday.put(trunk.name(), trunk));
    }

    static PeriodUsage scan(Configuration configuration, StoredPeriod stored, int threads, Progress progress) {
        UsageScan scan = new UsageScan(configuration, stored.period());
        for (StoredSegment segment : stored.segments()) {
            scan.translations.computeIfAbsent(
                    segment.ledger(), digest -> scan.translate(stored.ledgers().apply(digest)));
        }
        List<Worker> workers = Parallel.forEach(
                stored.segments(), Math.min(threads, MOST_THREADS), () -> scan.new Worker(), (worker, segment) -> {
                    worker.add(segment);
                    progress.advance(1);
                });
        Worker first = workers.get(0);
        for (Worker other : workers.subList(1, workers.size())) {
            first.retail.absorb(other.retail);
            first.access.addAll(other.access);
        }
        return new PeriodUsage(scan.payers, scan.meters.values(), first.retail, first.access);
    }

    private Translation translate(Ledger ledger) {
        int[] payerIds = new int[ledger.lines().size()];
        Arrays.setAll(payerIds, row -> {
            Line line = ledger.lines().get(row);
            return row < payers.size() && payers.get(row).equals(line) ? row : payers.indexOf(line);
        });
        return new Translation(
                payerIds, ledger.meters().stream().mapToInt(meters::idOf).toArray(), ledger);
    }

    private final class Worker {
        final RetailTotals retail =
                new RetailTotals(payers.size(), meters.values().size());
        final AccessUsage access = new AccessUsage();
        private final BlockReader reader = new BlockReader();

        void add(StoredSegment segment) {
            Translation translation = Objects.requireNonNull(translations.get(segment.ledger()));
            Ledger ledger = translation.access;
            BitSet excluded = segment.excludedRows();
            LongSums accessSums = new LongSums();
            try (SegmentFile file = SegmentFile.open(segment.ref())) {
                for (Footer.Block block : file.readFooter().blocks()) {
                    reader.readCharges(file, block);
                    addRetail(reader.rated.retail, translation, excluded, block.firstRow());
                    addAccess(
                            reader.rated.access, ledger.accessMeters().size(), accessSums, excluded, block.firstRow());
                }
            }
            accessSums.forEach((key, quantity) -> {
                long payer = key / ledger.accessMeters().size();
                AccessMeter meter = ledger.accessMeters()
                        .get((int) (key % ledger.accessMeters().size()));
                // Access is priced now, so a trunk's route and miles are today's, while it is still listed.
                Trunk rated = ledger.trunkOf(payer);
                Trunk trunk = trunksToday.getOrDefault(rated.name(), rated);
                access.add(new AccessUsage.Key(ledger.carrierOf(payer), trunk, meter), quantity);
            });
        }

        private void addRetail(Charges charges, Translation translation, BitSet excluded, int firstRow) {
            // Sifting and translating in place first leaves a loop so short that its cache misses overlap.
            int kept = 0;
            for (int i = 0; i < charges.count; i++) {
                if (counts(charges, i, excluded, firstRow)) {
                    charges.payer[kept] =
                            translation.samePayers ? charges.payer[i] : translation.payers[(int) charges.payer[i]];
                    charges.meter[kept] = translation.meters[(int) charges.meter[i]];
                    charges.quantity[kept] = charges.quantity[i];
                    charges.units[kept++] = charges.units[i];
                }
            }
            charges.count = kept;
            retail.add(charges);
        }

        private void addAccess(Charges charges, int meterCount, LongSums sums, BitSet excluded, int firstRow) {
            for (int i = 0; i < charges.count; i++) {
                if (counts(charges, i, excluded, firstRow)) {
                    sums.add(charges.payer[i] * meterCount + charges.meter[i], charges.quantity[i]);
                }
            }
        }

        private boolean counts(Charges charges, int i, BitSet excluded, int firstRow) {
            return charges.period[i] == period && !excluded.get(firstRow + (int) charges.row[i]);
        }
    }
}
