package tollbook.operations.report;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import tollbook.billing.invoice.Invoice;
import tollbook.billing.invoice.InvoiceReader;
import tollbook.cdr.call.CallAttributes;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.CallBlockBuilder;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.RecordStatus;
import tollbook.cdr.parse.InputSpan;
import tollbook.common.TempFolder;
import tollbook.config.Configuration;
import tollbook.config.customer.SubscriberLine;
import tollbook.config.customer.SubscriberLines;
import tollbook.rating.CallRater;
import tollbook.rating.RatingCatalog;
import tollbook.rating.result.RatedBlock;
import tollbook.store.history.StoredBlock;
import tollbook.store.history.StoredCalls;
import tollbook.store.history.StoredPeriod;
import tollbook.store.segment.BlockEncoder;
import tollbook.store.segment.EncodedBlock;
import tollbook.store.segment.RowSet;
import tollbook.store.segment.SegmentWriter;
import tollbook.store.segment.StoredSegment;

/**
 * Holds one account's calls of one period in memory, to rate and bill them again and again with its lines on different
 * plans. The real rater and biller do the work, in a temporary folder.
 */
final class AccountRebiller implements AutoCloseable {
    private final TempFolder temp = TempFolder.create();
    private final List<CallBlockBuilder> blocks = new ArrayList<>(List.of(new CallBlockBuilder()));
    private final SegmentWriter writer = new SegmentWriter();
    private final Configuration configuration;
    private final String account;
    private final YearMonth period;

    /**
     * The account's numbers and the numbers in its calls. Only their lines are compiled, which keeps each trial quick.
     */
    private final Set<Long> numbers = new HashSet<>();

    /** The account's total in one trial, and the number of calls that the trial could not price. */
    record TrialBill(long cents, long unpricedCalls) {}

    private AccountRebiller(Configuration configuration, String account, YearMonth period) {
        this.configuration = configuration;
        this.account = account;
        this.period = period;
    }

    /**
     * Collects the account's retail calls. That includes calls that the current plan leaves to another carrier or has
     * no rate for, because another plan may charge for them.
     */
    static AccountRebiller of(StoredCalls stored, Configuration configuration, String account, YearMonth period) {
        AccountRebiller rebiller = new AccountRebiller(configuration, account, period);
        configuration.lines().all().stream()
                .filter(line -> line.account().equals(account))
                .forEach(line -> rebiller.numbers.add(line.number()));
        Set<Long> own = Set.copyOf(rebiller.numbers);
        stored.forEachBlock(
                stored.segments(period),
                block -> block.forEachRow(period, row -> {
                    if (isRetailCallOf(account, block, row) || isInboundTo(own, block, row)) {
                        rebiller.add(block, row);
                    }
                }));
        return rebiller;
    }

    long callCount() {
        return blocks.stream().mapToLong(block -> block.calls.rows).sum();
    }

    /** Rates and bills the calls with a change applied to each subscriber line. */
    TrialBill bill(UnaryOperator<SubscriberLine> change) {
        Configuration changed = configuration.withLines(SubscriberLines.of(configuration.lines().all().stream()
                .filter(line -> numbers.contains(line.number()))
                .map(change)
                .toList()));
        RatingCatalog catalog = RatingCatalog.compile(changed);
        BlockEncoder encoder = new BlockEncoder(CallBlock.MAX_ROWS);
        List<EncodedBlock> encoded = new ArrayList<>();
        for (CallBlockBuilder block : blocks) {
            encoded.add(new EncodedBlock(CallBlock.MAX_ROWS));
            encoder.encode(
                    block.calls,
                    new CallRater(catalog, block.calls, new RatedBlock(CallBlock.MAX_ROWS)).rate(),
                    InputSpan.NONE,
                    encoded.get(encoded.size() - 1));
        }
        SegmentWriter.WrittenSegment written = writer.write(temp.path().resolve("calls.seg"), encoded);
        StoredPeriod calls = new StoredPeriod(
                period,
                List.of(new StoredSegment(written.ref(), "", RowSet.of(new BitSet()), List.of())),
                digest -> catalog.dictionary());
        long cents = InvoiceReader.find(
                        BillingImpact.bill(changed, calls, temp.path().resolve("lines.csv")), account)
                .map(Invoice::cents)
                .orElse(0L);
        return new TrialBill(cents, written.footer().summary().tally().count(RecordStatus.SUSPENDED));
    }

    private static boolean isRetailCallOf(String account, StoredBlock block, int row) {
        Outcome outcome = block.outcome(row);
        boolean hasPayingLine = outcome == Outcome.RATED
                || outcome == Outcome.OTHER_CARRIER
                || outcome.reason().equals("no-rate");
        if (!hasPayingLine || CallAttributes.accessBit(block.calls().attributes[row]) != 0) {
            return false;
        }
        SubscriberLine payer = block.dictionary().lines().get((int) block.rated().payer[row]);
        return payer.account().equals(account);
    }

    /** Another plan may charge for calls to the line. */
    private static boolean isInboundTo(Set<Long> numbers, StoredBlock block, int row) {
        return block.outcome(row) == Outcome.INBOUND && numbers.contains(block.calls().called[row]);
    }

    private void add(StoredBlock block, int row) {
        if (blocks.get(blocks.size() - 1).isFull()) {
            blocks.add(new CallBlockBuilder());
        }
        CallBlockBuilder last = blocks.get(blocks.size() - 1);
        last.calls.called[last.add(block.calls(), row)] = block.reachedNumber(row);
        numbers.add(block.calls().calling[row]);
        numbers.add(block.reachedNumber(row));
    }

    @Override
    public void close() {
        temp.close();
    }
}
