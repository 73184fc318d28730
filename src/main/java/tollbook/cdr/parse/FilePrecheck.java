package tollbook.cdr.parse;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.format.SwitchFormat;
import tollbook.common.input.SpellingHints;
import tollbook.common.time.Days;
import tollbook.common.time.ZoneClock;

/**
 * Samples a file before any of its calls is stored, for signs that it would be misread: a wrong time zone, times that
 * have lost their seconds, or dates that start with the day. Not thread-safe.
 */
public final class FilePrecheck {
    private static final Pattern EPOCH_IN_ID = Pattern.compile("(?:.*\\D)?(\\d{9,10})\\.\\d+");
    private static final int SAMPLE_RECORDS = 200;
    private static final int MIN_RECORDS_TO_CHECK_SECONDS = 5;

    /** Time zones differ by multiples of a quarter of an hour, which is far longer than a call rings. */
    private static final long QUARTER_HOUR_MILLIS = 15L * Days.MILLIS_PER_MINUTE;

    private final RecordReader reader = new RecordReader();
    private final CallBlock block = new CallBlock(SAMPLE_RECORDS);

    /** Returns warnings, each worded to follow the file's name. Refuses a file whose dates start with the day. */
    public List<String> check(FileChannel file, ParseSettings parseSettings, long start, long end)
            throws IOException, RefusedFileException {
        List<String> warnings = new ArrayList<>();
        reader.open(file, parseSettings, start, end);
        if (reader.read(block) == null) {
            return warnings;
        }
        if (parseSettings.format().has(SwitchFormat.Quirk.EPOCH_IN_CALL_ID)) {
            checkZone(ZoneClock.of(parseSettings.zone()), warnings);
        }
        if (!parseSettings.format().has(SwitchFormat.Quirk.HAND_WRITTEN)
                && !parseSettings.format().timestampFormat().lacksSeconds()
                && block.rows >= MIN_RECORDS_TO_CHECK_SECONDS
                && Arrays.stream(block.answerMillis, 0, block.rows)
                        .allMatch(millis -> millis % Days.MILLIS_PER_MINUTE == 0)) {
            warnings.add(
                    "has no seconds in its times, as when a spreadsheet has saved it. Do not also rate the switch's own copy: its calls would not be seen as duplicates.");
        }
        checkDateOrder(warnings);
        return warnings;
    }

    /**
     * Compares each answer time with the start time in the call's id. The median difference should be only the ringing
     * time. If it is also off by some quarters of an hour, the file is being read in the wrong zone.
     */
    private void checkZone(ZoneClock clock, List<String> warnings) {
        List<Long> skewsMillis = new ArrayList<>();
        long offsetMillis = 0;
        for (int row = 0; row < block.rows; row++) {
            Matcher id = EPOCH_IN_ID.matcher(block.callId.text(row));
            if (block.presetOutcome[row] == 0 && id.matches()) {
                skewsMillis.add(block.answerMillis[row] - Long.parseLong(id.group(1)) * 1000);
                offsetMillis = clock.localMillis(block.answerMillis[row]) - block.answerMillis[row];
            }
        }
        Collections.sort(skewsMillis);
        long skewQuarterHours = skewsMillis.isEmpty()
                ? 0
                : Math.floorDiv(
                        skewsMillis.get((skewsMillis.size() - 1) / 2) + QUARTER_HOUR_MILLIS / 3, QUARTER_HOUR_MILLIS);
        long impliedSeconds = (offsetMillis + skewQuarterHours * QUARTER_HOUR_MILLIS) / 1000;
        if (skewQuarterHours != 0 && Math.abs(impliedSeconds) <= ZoneOffset.MAX.getTotalSeconds()) {
            String implied = impliedSeconds == 0 ? "UTC" : "UTC" + ZoneOffset.ofTotalSeconds((int) impliedSeconds);
            warnings.add("is read in the zone " + clock.zone()
                    + ", but the epoch in its unique ids shows that its times are in " + implied
                    + (impliedSeconds == 0 ? " (GMT)" : "")
                    + ". Give its source that zone in tollbook.yml, or use --zone.");
        }
    }

    /** A date such as 3/4/2026 could have either order, so the file is read on until some date settles the question. */
    private void checkDateOrder(List<String> warnings) throws IOException, RefusedFileException {
        Map<DateOrder, String> orders = reader.dateOrders();
        boolean more = true;
        while (more && orders.keySet().equals(Set.of(DateOrder.EITHER))) {
            more = reader.read(block) != null;
        }
        if (orders.containsKey(DateOrder.DAY_FIRST) && !orders.containsKey(DateOrder.MONTH_FIRST)) {
            throw new RefusedFileException("its dates start with the day, as in "
                    + SpellingHints.quote(orders.getOrDefault(DateOrder.DAY_FIRST, ""))
                    + "; save them as 2026-11-17, or give their pattern as 'times' in a format of your own");
        }
        if (orders.keySet().equals(Set.of(DateOrder.EITHER))) {
            warnings.add("has dates such as " + SpellingHints.quote(orders.getOrDefault(DateOrder.EITHER, ""))
                    + ", which could start with the day. They are read month first.");
        }
    }
}
