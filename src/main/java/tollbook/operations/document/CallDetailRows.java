package tollbook.operations.document;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import tollbook.common.Labels;
import tollbook.operations.document.DocumentTable.Column;
import tollbook.operations.document.DocumentTable.Row;

/** Turns one account's sorted calls into table rows, one at a time, with a heading for each number or trunk. */
final class CallDetailRows implements Iterator<Row> {
    private static final List<Column> COLUMNS = List.of(
            Column.text("Answered", 19),
            Column.text("From", 15),
            Column.text("To", 18),
            Column.text("Kind", 20),
            Column.number("Length", 9),
            Column.number("Billed", 9),
            Column.number("Charge", 10));
    private static final String NOTE = "Calls are priced before allowances, and are not rounded to cents until they"
            + " are added up. Lengths are minutes and seconds.";
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("MMM d, h:mm:ss a", Locale.US);

    private final Iterator<byte[]> calls;
    private final Deque<Row> ready = new ArrayDeque<>();
    private @Nullable String heading;
    private long count;

    private CallDetailRows(Iterator<byte[]> calls) {
        this.calls = calls;
    }

    /** Each of {@code calls} is a {@link ListedCall} in its stored form. */
    static DocumentTable table(Iterable<byte[]> calls) {
        return new DocumentTable("Call detail", NOTE, COLUMNS, () -> new CallDetailRows(calls.iterator()));
    }

    @Override
    public boolean hasNext() {
        return !ready.isEmpty() || calls.hasNext();
    }

    @Override
    public Row next() {
        if (ready.isEmpty()) {
            add(ListedCall.of(calls.next()));
        }
        return ready.remove();
    }

    private void add(ListedCall call) {
        String callHeading =
                call.callClass().equals("access") ? "Trunk " + call.item() : InvoiceText.telephone(call.item());
        if (!callHeading.equals(heading)) {
            heading = callHeading;
            ready.add(Row.group(callHeading));
        }
        ready.add(Row.item(
                TIME.format(Instant.ofEpochMilli(call.answerMillis())
                        .atOffset(ZoneOffset.ofTotalSeconds(call.offsetSeconds()))),
                InvoiceText.telephone(call.calling()),
                InvoiceText.telephone(call.called()),
                kind(call),
                length(call.duration()),
                length(call.billedSeconds()),
                call.charge().isEmpty() ? "" : InvoiceText.decimal(new BigDecimal(call.charge()), 4, 6)));
        count++;
        if (!calls.hasNext()) {
            ready.add(Row.sum(DocumentTable.Kind.TOTAL, Labels.count(count, "call"), "", COLUMNS));
        }
    }

    private static String kind(ListedCall call) {
        boolean plain = List.of("", "unknown", call.callClass()).contains(call.jurisdiction());
        return InvoiceText.capitalized(call.callClass())
                + (plain ? "" : ", " + InvoiceText.jurisdiction(call.jurisdiction()));
    }

    /** Formats seconds as minutes and seconds: "61.2" is "1:02". A part of a second is rounded up, as in rating. */
    private static String length(String seconds) {
        if (seconds.isEmpty()) {
            return "";
        }
        long wholeSeconds = new BigDecimal(seconds).setScale(0, RoundingMode.UP).longValueExact();
        return wholeSeconds / 60 + (wholeSeconds % 60 < 10 ? ":0" : ":") + wholeSeconds % 60;
    }
}
