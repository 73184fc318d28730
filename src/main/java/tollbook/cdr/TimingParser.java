package tollbook.cdr;

import tollbook.call.CallBlock;
import tollbook.call.Outcome;
import tollbook.format.DurationUnit;
import tollbook.format.Field;
import tollbook.format.Format;
import tollbook.time.ZoneClock;

/** Works out when each call of a block was answered, and for how long. For one thread. */
final class TimingParser {
    final TimeReader times;

    private final byte[] bytes;
    private final DurationReader durations;
    private final BoundKind.Answer[] answers;
    private final boolean plain;
    private final Cells answerTime;
    private final Cells startTime;
    private final Cells answerDelay;
    private final Cells endTime;
    private final Cells duration;

    TimingParser(byte[] bytes, Reading reading, RecordMapper mapper) {
        this.bytes = bytes;
        Format format = reading.format();
        times = new TimeReader(bytes, format.times(), ZoneClock.of(reading.zone()));
        durations = new DurationReader(bytes, reading);
        answers = mapper.answers;
        answerTime = mapper.cells(Field.ANSWER_TIME);
        startTime = mapper.cells(Field.START_TIME);
        answerDelay = mapper.cells(Field.ANSWER_DELAY);
        endTime = mapper.cells(Field.END_TIME);
        duration = mapper.cells(Field.DURATION);
        plain = format.isPlain()
                && format.times().isText()
                && format.durations() == DurationUnit.SECONDS
                && answerTime.field >= 0
                && duration.field >= 0
                && startTime.field < 0;
    }

    void parse(CallBlock block) {
        if (plain) {
            parseTimes(block);
            parseDurations(block);
        } else {
            workOut(block);
        }
    }

    private void parseTimes(CallBlock block) {
        TimeParser iso = times.iso;
        for (int row = 0; row < block.rows; row++) {
            long millis = iso.parse(bytes, answerTime.start(row), answerTime.end(row));
            block.answerMillis[row] =
                    millis != CallBlock.UNREADABLE ? millis : checkTime(times.read(answerTime, row), block, row);
        }
    }

    private void parseDurations(CallBlock block) {
        for (int row = 0; row < block.rows; row++) {
            long millis = Numerals.durationMillis(bytes, duration.start(row), duration.end(row));
            block.durationMillis[row] = millis >= 0 ? millis : checkDuration(durations.read(duration, row), block, row);
        }
    }

    private void workOut(CallBlock block) {
        for (int row = 0; row < block.rows; row++) {
            boolean hasAnswerTime = times.isSet(answerTime, row);
            boolean answered =
                    answers[row] == BoundKind.Answer.YES || (hasAnswerTime && answers[row] != BoundKind.Answer.NO);
            long millis = checkTime(
                    hasAnswerTime && (answered || !times.isSet(startTime, row))
                            ? times.read(answerTime, row)
                            : afterStart(row),
                    block,
                    row);
            block.answerMillis[row] = millis;
            block.durationMillis[row] = answered ? checkDuration(lengthOf(row, millis, hasAnswerTime), block, row) : 0;
        }
    }

    private long afterStart(int row) {
        long start = times.read(startTime, row);
        long delay = answerDelay.field < 0 || answerDelay.isBlank(row) ? 0 : durations.read(answerDelay, row);
        return start == CallBlock.UNREADABLE || delay < 0 ? CallBlock.UNREADABLE : start + delay;
    }

    private long lengthOf(int row, long answerMillis, boolean hasAnswerTime) {
        if (duration.field >= 0 && (endTime.field < 0 || !duration.isBlank(row))) {
            return durations.read(duration, row);
        }
        // Counting from the start, for want of the answer, would bill the ringing.
        long end = hasAnswerTime || answerTime.field < 0 ? times.read(endTime, row) : CallBlock.UNREADABLE;
        return end == CallBlock.UNREADABLE || answerMillis == CallBlock.UNREADABLE
                ? Numerals.NOT_A_NUMBER
                : Numerals.inRange(end - answerMillis);
    }

    private static long checkTime(long millis, CallBlock block, int row) {
        if (millis == CallBlock.UNREADABLE) {
            block.settle(row, Outcome.BAD_TIME);
        }
        return millis;
    }

    private static long checkDuration(long millis, CallBlock block, int row) {
        if (millis < 0) {
            block.settle(row, millis == Numerals.OUT_OF_RANGE ? Outcome.DURATION_OUT_OF_RANGE : Outcome.BAD_DURATION);
        }
        return Math.max(millis, CallBlock.UNREADABLE);
    }
}
