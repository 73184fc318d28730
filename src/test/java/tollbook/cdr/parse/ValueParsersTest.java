package tollbook.cdr.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tollbook.cdr.call.CallBlock;
import tollbook.common.Bytes;
import tollbook.common.time.Days;
import tollbook.common.time.ZoneClock;

/** Checks the byte-level parsers against the JDK's parsers and a plain search. */
class ValueParsersTest {
    private static final ZoneId ZONE = ZoneId.of("America/New_York");

    private final IsoTimestampParser times = new IsoTimestampParser(ZoneClock.of(ZONE));

    @ParameterizedTest
    @CsvSource({
        "2026-11-17T15:00:00Z, 2026-11-17T15:00:00Z",
        "2026-11-17 10:00:00, 2026-11-17T15:00:00Z",
        "2026-11-17T10:00-05, 2026-11-17T15:00:00Z",
        "2026-11-17 20:30:00 +0530, 2026-11-17T15:00:00Z",
        "2026-11-17T15:00:00.1239z, 2026-11-17T15:00:00.123Z",
        "2028-02-29T00:00:00Z, 2028-02-29T00:00:00Z"
    })
    void readsTimes(String written, Instant expected) {
        assertThat(time(written)).isEqualTo(expected.toEpochMilli());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "2026-11-17",
                "2027-02-29T00:00:00Z",
                "2026-11-17T24:00:00Z",
                "2026-11-17T10:00:60Z",
                "2026-11-17T10:00:00EST",
                "2026-11-17T10:00:00.",
                "2026-11-17T10:00:00 "
            })
    void refusesWhatIsNoTime(String written) {
        assertThat(time(written)).isEqualTo(CallBlock.UNREADABLE);
    }

    @Property(tries = 20_000, seed = "2")
    void aTimeWithOneCharacterChangedIsReadAsTheJdkReadsIt(
            @ForAll @LongRange(min = 40_000_000L, max = 7_000_000_000L) long second,
            @ForAll @IntRange(min = -48, max = 48) int quarterHours,
            @ForAll @IntRange(max = 18) int place,
            @ForAll @Chars({'0', '1', '2', '3', '5', '6', '9', ':', '-', '/', 'T', 'é'}) char replacement) {
        StringBuilder text = new StringBuilder(DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ssXXX")
                .format(Instant.ofEpochSecond(second).atOffset(ZoneOffset.ofTotalSeconds(quarterHours * 900))));
        text.setCharAt(place, replacement);
        long expected;
        try {
            OffsetDateTime parsed = OffsetDateTime.parse(text.toString().replace(' ', 'T'));
            boolean inRange = parsed.getYear() >= Days.FIRST_YEAR && parsed.getYear() <= Days.LAST_YEAR;
            expected = inRange ? parsed.toInstant().toEpochMilli() : CallBlock.UNREADABLE;
        } catch (DateTimeParseException e) {
            expected = CallBlock.UNREADABLE;
        }
        assertThat(time(text.toString())).as(text.toString()).isEqualTo(expected);
    }

    @Property(tries = 20_000, seed = "3")
    void aDurationIsReadAsBigDecimalReadsIt(
            @ForAll @StringLength(max = 11) @Chars({'0', '0', '1', '6', '9', '.', '-', ':'}) String text) {
        long expected = NumericText.NOT_A_NUMBER;
        if (text.matches("-?(\\d+\\.?\\d*|\\.\\d+)")
                && new BigDecimal(text).stripTrailingZeros().scale() <= 3) {
            long millis = new BigDecimal(text).movePointRight(3).longValueExact();
            expected = millis < 0 || millis > 604_800_000 ? NumericText.OUT_OF_RANGE : millis;
        }
        assertThat(NumericText.durationMillis(padded(text), 0, text.length())).isEqualTo(expected);
    }

    @Property(tries = 500, seed = "4")
    void separatorsAreWhereAByteByByteSearchFindsThem(@ForAll long seed, @ForAll @IntRange(max = 700) int length) {
        byte[] alphabet = {',', '\n', '"', 'a', 0, (byte) (',' | 0x80), (byte) ('\n' | 0x80), ',' + 1, -1};
        Random random = new Random(seed);
        byte[] bytes = new byte[length + Bytes.PADDING_BYTES];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = alphabet[random.nextInt(seed % 2 == 0 ? alphabet.length : 3)];
        }
        int[] expected = IntStream.range(0, length)
                .filter(i -> bytes[i] == ',' || bytes[i] == '\n' || bytes[i] == '"')
                .toArray();
        SeparatorIndex separators = new SeparatorIndex(length);

        separators.scan(bytes, length, (byte) ',');

        assertThat(Arrays.copyOfRange(separators.positions, SeparatorIndex.FIRST, separators.end))
                .isEqualTo(expected);
        assertThat(separators.lineFeedsAndQuotes)
                .isEqualTo(Arrays.stream(expected).filter(i -> bytes[i] != ',').count());
    }

    private long time(String text) {
        return times.parse(padded(text), 0, Bytes.utf8(text).length);
    }

    private static byte[] padded(String text) {
        return Bytes.utf8(text + "1".repeat(Bytes.PADDING_BYTES));
    }
}
