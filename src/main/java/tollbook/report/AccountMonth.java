package tollbook.report;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import tollbook.billing.StoredPeriod;
import tollbook.call.CallBlock;
import tollbook.call.Gathered;
import tollbook.call.Outcome;
import tollbook.call.Status;
import tollbook.call.Traits;
import tollbook.cdr.InputSpan;
import tollbook.config.Configuration;
import tollbook.customer.Line;
import tollbook.customer.Lines;
import tollbook.history.StoredCalls;
import tollbook.invoice.Invoice;
import tollbook.invoice.InvoiceReader;
import tollbook.ledger.RatedBlock;
import tollbook.rating.Catalog;
import tollbook.rating.Rater;
import tollbook.segment.BlockEncoder;
import tollbook.segment.EncodedBlock;
import tollbook.segment.RowSet;
import tollbook.segment.SegmentWriter;
import tollbook.segment.StoredSegment;
import tollbook.support.Scratch;

/** One account's calls of one period, held in memory to be billed under one change of its lines after another. */
final class AccountMonth implements AutoCloseable {
    private final Scratch scratch = Scratch.create();
    private final List<Gathered> blocks = new ArrayList<>(List.of(new Gathered()));
    private final SegmentWriter writer = new SegmentWriter();
    private final Configuration configuration;
    private final String account;
    private final YearMonth period;

    /** The account's own numbers, and all that its calls touch. */
    private final Set<Long> numbers = new HashSet<>();

    /** Its total, and how many calls had no rate. */
    record Bill(long cents, long unpriced) {}

    private AccountMonth(Configuration configuration, String account, YearMonth period) {
        this.configuration = configuration;
        this.account = account;
        this.period = period;
    }

    /** Calls that the present plan leaves to another carrier or cannot price are taken too, as another plan may. */
    static AccountMonth of(StoredCalls stored, Configuration configuration, String account, YearMonth period) {
        AccountMonth month = new AccountMonth(configuration, account, period);
        configuration.lines().all().stream()
                .filter(line -> line.account().equals(account))
                .forEach(line -> month.numbers.add(line.number()));
        stored.forEachBlock(
                stored.pieces(period),
                block -> block.forEachRow(period, row -> {
                    Outcome outcome = block.outcome(row);
                    boolean hasLine = outcome == Outcome.RATED
                            || outcome == Outcome.OTHER_CARRIER
                            || outcome.reason().equals("no-rate");
                    if (hasLine
                            && Traits.accessBit(block.calls().traits[row]) == 0
                            && block.ledger()
                                    .lines()
                                    .get((int) block.rated().payer[row])
                                    .account()
                                    .equals(account)) {
                        month.add(block.calls(), row);
                    }
                }));
        return month;
    }

    long records() {
        return blocks.stream().mapToLong(block -> block.calls.rows).sum();
    }

    Bill bill(UnaryOperator<Line> change) {
        Configuration changed = configuration.withLines(Lines.of(configuration.lines().all().stream()
                .filter(line -> numbers.contains(line.number()))
                .map(change)
                .toList()));
        Catalog catalog = Catalog.compile(changed);
        BlockEncoder encoder = new BlockEncoder(CallBlock.MOST_ROWS);
        List<EncodedBlock> encoded = new ArrayList<>();
        for (Gathered block : blocks) {
            encoded.add(new EncodedBlock(CallBlock.MOST_ROWS));
            encoder.encode(
                    block.calls,
                    new Rater(catalog, block.calls, new RatedBlock(CallBlock.MOST_ROWS)).rate(),
                    InputSpan.NONE,
                    encoded.get(encoded.size() - 1));
        }
        SegmentWriter.Written written = writer.write(scratch.path().resolve("calls.seg"), encoded);
        StoredPeriod calls = new StoredPeriod(
                period,
                List.of(new StoredSegment(written.ref(), "", RowSet.of(new BitSet()), List.of())),
                digest -> catalog.ledger());
        long cents = InvoiceReader.find(
                        Impact.bill(changed, calls, scratch.path().resolve("lines.csv")), account)
                .map(Invoice::cents)
                .orElse(0L);
        return new Bill(cents, written.footer().extent().tally().of(Status.SUSPENDED));
    }

    private void add(CallBlock calls, int row) {
        if (blocks.get(blocks.size() - 1).isFull()) {
            blocks.add(new Gathered());
        }
        blocks.get(blocks.size() - 1).add(calls, row);
        numbers.add(calls.calling[row]);
        numbers.add(calls.called[row]);
    }

    @Override
    public void close() {
        scratch.close();
    }
}
