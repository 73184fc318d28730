package tollbook.cdr.parse;

import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.PartRole;
import tollbook.cdr.format.CallField;
import tollbook.cdr.format.DurationUnit;
import tollbook.cdr.format.SwitchFormat;
import tollbook.common.time.ZoneClock;

/**
 * Sets the answer time and duration of each call of a block. Not thread-safe.
 *
 * <p>Some switches write those two directly. For others they are derived from a start time, an answer delay or an end
 * time. An unanswered call gets the duration 0, whatever its record says, and is dated by its start.
 */
final class CallTimingParser {
    final TimestampParser times;

    private final byte[] bytes;
    private final DurationParser durations;
    private final ResolvedRecordKind.Answered[] answeredByRow;
    private final boolean hasIsoTimeAndSeconds;
    private final ColumnCells answerTime;
    private final ColumnCells startTime;
    private final ColumnCells answerDelay;
    private final ColumnCells endTime;
    private final ColumnCells duration;
    private final ColumnCells totalDuration;
    private final ColumnCells reportDelay;
    private final PartRole[] parts;

    CallTimingParser(byte[] bytes, ParseSettings parseSettings, RecordMapper mapper) {
        this.bytes = bytes;
        SwitchFormat format = parseSettings.format();
        times = new TimestampParser(
                bytes,
                format.timestampFormat(),
                ZoneClock.of(parseSettings.zone()),
                parseSettings.layout().modifiedMillis());
        durations = new DurationParser(bytes, parseSettings);
        answeredByRow = mapper.answered;
        answerTime = mapper.cells(CallField.ANSWER_TIME);
        startTime = mapper.cells(CallField.START_TIME);
        answerDelay = mapper.cells(CallField.ANSWER_DELAY);
        endTime = mapper.cells(CallField.END_TIME);
        duration = mapper.cells(CallField.DURATION);
        totalDuration = mapper.cells(CallField.TOTAL_DURATION);
        reportDelay = mapper.cells(CallField.REPORT_DELAY);
        parts = mapper.parts;
        hasIsoTimeAndSeconds = format.isOneColumnPerField()
                && format.timestampFormat().isText()
                && format.durationUnit() == DurationUnit.SECONDS
                && answerTime.fieldIndex >= 0
                && duration.fieldIndex >= 0
                && startTime.fieldIndex < 0;
    }

    void parse(CallBlock block) {
        if (hasIsoTimeAndSeconds) {
            parseTimes(block);
            parseDurations(block);
        } else {
            deriveTimesAndDurations(block);
        }
    }

    private void parseTimes(CallBlock block) {
        IsoTimestampParser iso = times.iso;
        for (int row = 0; row < block.rows; row++) {
            long millis = iso.parse(bytes, answerTime.start(row), answerTime.end(row));
            block.answerMillis[row] =
                    millis != CallBlock.UNREADABLE ? millis : checkTime(times.parse(answerTime, row), block, row);
        }
    }

    private void parseDurations(CallBlock block) {
        for (int row = 0; row < block.rows; row++) {
            long millis = NumericText.durationMillis(bytes, duration.start(row), duration.end(row));
            block.durationMillis[row] =
                    millis >= 0 ? millis : checkDuration(durations.parse(duration, row), block, row);
        }
    }

    private void deriveTimesAndDurations(CallBlock block) {
        for (int row = 0; row < block.rows; row++) {
            boolean hasAnswerTime = times.isSet(answerTime, row);
            boolean answered = answeredByRow[row] == ResolvedRecordKind.Answered.YES
                    || (hasAnswerTime && answeredByRow[row] != ResolvedRecordKind.Answered.NO);
            long millis = checkTime(
                    hasAnswerTime && (answered || !times.isSet(startTime, row))
                            ? times.parse(answerTime, row)
                            : derivedAnswerTime(row, answered),
                    block,
                    row);
            block.answerMillis[row] = millis;
            block.durationMillis[row] = answered && !parts[row].isMoment()
                    ? checkDuration(durationOf(row, millis, hasAnswerTime), block, row)
                    : 0;
        }
    }

    /** When dialing began, or the answer time if the record does not say. */
    long startMillis(CallBlock block, int row) {
        long start = times.parse(startTime, row);
        return start == CallBlock.UNREADABLE ? block.answerMillis[row] : Math.min(start, block.answerMillis[row]);
    }

    private long derivedAnswerTime(int row, boolean answered) {
        if (startTime.fieldIndex < 0 && isSet(duration, row) && isSet(endTime, row)) {
            long end = times.parse(endTime, row);
            long length = durations.parse(duration, row);
            long delay = isSet(reportDelay, row) ? durations.parse(reportDelay, row) : 0;
            return end == CallBlock.UNREADABLE || delay < 0 || end < delay + length
                    ? CallBlock.UNREADABLE
                    : end - delay - Math.max(0, length);
        }
        long start = times.parse(startTime, row);
        long delay = isSet(answerDelay, row) ? durations.parse(answerDelay, row) : answered ? ringingMillis(row) : 0;
        return start == CallBlock.UNREADABLE || delay < 0 ? CallBlock.UNREADABLE : start + delay;
    }

    /** The whole length less the answered length, or 0 if the record lacks either. */
    private long ringingMillis(int row) {
        if (!isSet(totalDuration, row) || !isSet(duration, row)) {
            return 0;
        }
        long total = durations.parse(totalDuration, row);
        long talk = durations.parse(duration, row);
        return total < 0 ? total : Math.max(0, talk < 0 ? 0 : total - talk);
    }

    private static boolean isSet(ColumnCells cells, int row) {
        return cells.fieldIndex >= 0 && !cells.isBlank(row);
    }

    private long durationOf(int row, long answerMillis, boolean hasAnswerTime) {
        if (duration.fieldIndex >= 0 && (endTime.fieldIndex < 0 || !duration.isBlank(row))) {
            return durations.parse(duration, row);
        }
        // If the format has an answer time and this record lacks it, counting from the start would bill the ringing.
        long end = hasAnswerTime || answerTime.fieldIndex < 0 ? times.parse(endTime, row) : CallBlock.UNREADABLE;
        return end == CallBlock.UNREADABLE || answerMillis == CallBlock.UNREADABLE
                ? NumericText.NOT_A_NUMBER
                : NumericText.checkDurationRange(end - answerMillis);
    }

    /** Suspends the record if its time is unreadable, and returns the value to store. */
    private static long checkTime(long millis, CallBlock block, int row) {
        if (millis == CallBlock.UNREADABLE) {
            block.setOutcomeIfAbsent(row, Outcome.BAD_TIME);
        }
        return millis;
    }

    /** Suspends the record if its duration is unreadable or out of range, and returns the value to store. */
    private static long checkDuration(long millis, CallBlock block, int row) {
        if (millis < 0) {
            block.setOutcomeIfAbsent(
                    row, millis == NumericText.OUT_OF_RANGE ? Outcome.DURATION_OUT_OF_RANGE : Outcome.BAD_DURATION);
        }
        return Math.max(millis, CallBlock.UNREADABLE);
    }
}
