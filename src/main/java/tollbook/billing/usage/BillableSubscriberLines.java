package tollbook.billing.usage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tollbook.config.customer.SubscriberLine;
import tollbook.config.customer.SubscriberLines;

/**
 * The rows of lines.csv to bill, each known by its index, the <em>payer</em>. Today's rows come first. After them come
 * rows that calls were rated to, but that have since been removed, so that editing the table never loses a call.
 */
public final class BillableSubscriberLines {
    private final SubscriberLines configured;
    private final List<SubscriberLine> all;
    private final Map<SubscriberLine, Integer> removed = new HashMap<>();

    BillableSubscriberLines(SubscriberLines configured) {
        this.configured = configured;
        all = new ArrayList<>(configured.all());
    }

    public int size() {
        return all.size();
    }

    public SubscriberLine get(int payer) {
        return all.get(payer);
    }

    public boolean isRemoved(int payer) {
        return payer >= configured.all().size();
    }

    /**
     * Finds the payer for a row as it stood when calls were rated: today's earliest row with the same number and
     * account whose dates overlap it. If there is no such row, the rated row is added as a removed one.
     */
    int indexOf(SubscriberLine rated) {
        int best = SubscriberLines.NO_ROW;
        for (int row = configured.firstRow(rated.number());
                row != SubscriberLines.NO_ROW;
                row = configured.nextRow(row)) {
            SubscriberLine line = configured.get(row);
            if (line.account().equals(rated.account())
                    && line.overlaps(rated.firstDay(), rated.lastDay())
                    && (best == SubscriberLines.NO_ROW
                            || line.firstDay() < configured.get(best).firstDay())) {
                best = row;
            }
        }
        if (best != SubscriberLines.NO_ROW) {
            return best;
        }
        return removed.computeIfAbsent(rated, line -> {
            all.add(line);
            return all.size() - 1;
        });
    }
}
