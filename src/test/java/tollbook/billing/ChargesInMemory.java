package tollbook.billing;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import tollbook.billing.usage.ChargeSource;
import tollbook.cdr.call.CallBlock;
import tollbook.common.time.Days;
import tollbook.config.customer.SubscriberLine;
import tollbook.rating.result.RatedBlock;
import tollbook.rating.result.RatingDictionary;
import tollbook.rating.result.RetailMeter;

/** Retail charges for billing to read, with no store. Each charge is a segment of its own. */
public final class ChargesInMemory implements ChargeSource {
    private final YearMonth period;
    private final List<SubscriberLine> lines;
    private final List<RetailMeter> meters = new ArrayList<>();
    private final List<Charge> charges = new ArrayList<>();
    private final BitSet duplicates = new BitSet();

    private record Charge(int month, int payer, int meter, long quantity, long units) {}

    public ChargesInMemory(YearMonth period, List<SubscriberLine> lines) {
        this.period = period;
        this.lines = lines;
    }

    /** Adds a charge to a row of lines.csv, counted from 0. */
    public ChargesInMemory add(String chargePeriod, int row, RetailMeter meter, long quantity, long units) {
        meters.add(meter);
        charges.add(
                new Charge(Days.epochMonthOf(YearMonth.parse(chargePeriod)), row, meters.size() - 1, quantity, units));
        return this;
    }

    public ChargesInMemory markLastAsDuplicate() {
        duplicates.set(charges.size() - 1);
        return this;
    }

    @Override
    public YearMonth period() {
        return period;
    }

    @Override
    public int segmentCount() {
        return charges.size();
    }

    @Override
    public String dictionaryDigest(int segment) {
        return "only";
    }

    @Override
    public RatingDictionary loadDictionary(String digest) {
        return new RatingDictionary(lines, meters, List.of(""), List.of(), List.of(), List.of());
    }

    @Override
    public ChargeSource.SegmentReader newReader(boolean withRecords) {
        return (segment, visitor) -> {
            Charge charge = charges.get(segment);
            RatedBlock block = new RatedBlock(1);
            block.period[0] = charge.month;
            block.payer[0] = charge.payer;
            block.retail.add(block, 0, charge.meter, charge.quantity, charge.units);
            visitor.visit(new CallBlock(1), block, duplicates.get(segment, segment + 1), 0);
        };
    }
}
