package tollbook.billing.usage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tollbook.config.customer.SubscriberLine;
import tollbook.config.customer.SubscriberLines;

/**
 * The service rows to bill: today's rows of lines.csv, then any that calls were rated to but that are no longer there.
 * Those keep their usage, so that editing the table never loses a call.
 */
public final class BillableLines {
    private final SubscriberLines configured;
    private final List<SubscriberLine> all;
    private final Map<SubscriberLine, Integer> removed = new HashMap<>();

    BillableLines(SubscriberLines today) {
        this.configured = today;
        all = new ArrayList<>(today.all());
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

    /** The payer for a row as it stood at rating: today's row of that number and account on its first day, or nearest. */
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
