package tollbook.billing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tollbook.customer.Line;
import tollbook.customer.Lines;

/**
 * The service rows to bill: today's rows of lines.csv, then any that calls were rated to but that are no longer there.
 * Those keep their usage, so that editing the table never loses a call.
 */
final class Payers {
    private final Lines today;
    private final List<Line> all;
    private final Map<Line, Integer> removed = new HashMap<>();

    Payers(Lines today) {
        this.today = today;
        all = new ArrayList<>(today.all());
    }

    int size() {
        return all.size();
    }

    Line get(int payer) {
        return all.get(payer);
    }

    boolean isRemoved(int payer) {
        return payer >= today.all().size();
    }

    /** The payer for a row as it stood at rating: today's row of that number and account on its first day, or nearest. */
    int indexOf(Line rated) {
        int best = Lines.NONE;
        for (int row = today.firstRow(rated.number()); row != Lines.NONE; row = today.nextRow(row)) {
            Line line = today.get(row);
            if (line.account().equals(rated.account())
                    && line.overlaps(rated.firstDay(), rated.lastDay())
                    && (best == Lines.NONE || line.firstDay() < today.get(best).firstDay())) {
                best = row;
            }
        }
        if (best != Lines.NONE) {
            return best;
        }
        return removed.computeIfAbsent(rated, line -> {
            all.add(line);
            return all.size() - 1;
        });
    }
}
