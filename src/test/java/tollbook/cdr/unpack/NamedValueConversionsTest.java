package tollbook.cdr.unpack;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tollbook.common.Bytes;

/** What holds for every JSON and key-value file, however it is cut or damaged. */
class NamedValueConversionsTest {
    private static final int RECORDS = 6;
    private static final int MUTATIONS = 400;
    private static final byte[] TELLING_BYTES = Bytes.utf8("{}[]\",:;=\\\n\r\t \0é");

    @TempDir
    Path folder;

    /** A kind of file, with the text before, between and after its records. */
    @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
    enum Shape {
        LOG("kamailio", "", "", "", n -> TestRecords.kamailioLine("id" + n, "INVITE", "200", "OK")),
        PARAGRAPHS("freeradius", "", "", "", n -> TestRecords.radius("id" + n, "Stop")),
        JSON_LINES("freeswitch-json", "", "\n", "\n", Shape::leg),
        JSON_ARRAY("freeswitch-json", "[", ",", "]", Shape::leg),
        JSON_INDENTED("freeswitch-json", "[\n ", ",\n ", "\n]\n", n -> leg(n).replace(",", ",\n  "));

        final String format;
        private final String before;
        private final String between;
        private final String after;
        private final IntFunction<String> record;

        Shape(String format, String before, String between, String after, IntFunction<String> record) {
            this.format = format;
            this.before = before;
            this.between = between;
            this.after = after;
            this.record = record;
        }

        private static String leg(int number) {
            return TestRecords.freeswitchLeg("id" + number, "102", "2125550100");
        }

        byte[] file() {
            return Bytes.utf8(
                    IntStream.range(0, RECORDS).mapToObj(record).collect(Collectors.joining(between, before, after)));
        }

        /** The number of the record that has this byte, or that the byte follows. */
        int recordAt(int offset) {
            return (offset - before.length()) / (record.apply(0).length() + between.length());
        }
    }

    @ParameterizedTest
    @EnumSource
    void theTextOfAGrowingFileOnlyGrowsAndNeverHasAWrongRecord(Shape shape) throws IOException {
        TestReader reader = new TestReader(folder).as(shape.format);
        byte[] file = shape.file();
        String whole = reader.convert(file);

        assertThat(whole.lines()).hasSize(1 + RECORDS);
        for (int length = 1; length < file.length / 2; length++) {
            String text = reader.convert(Arrays.copyOf(file, length));
            assertThat(whole).startsWith(text);
            assertThat(text.substring(text.lastIndexOf('\n') + 1)).matches("(line \\d+)?");
        }
    }

    @ParameterizedTest
    @EnumSource
    void damageCostsOnlyTheRecordsThatItTouches(Shape shape) throws IOException {
        TestReader reader = new TestReader(folder).as(shape.format);
        byte[] file = shape.file();
        List<String> intact = reader.convert(file).lines().skip(1).toList();
        Random random = new Random(shape.format.hashCode() + file.length);
        for (int i = 0; i < MUTATIONS; i++) {
            // The first bytes tell what kind of file it is.
            int from = 8 + random.nextInt(file.length - 8);
            int to = Math.min(file.length, from + (random.nextInt(4) == 0 ? random.nextInt(60) : random.nextInt(2)));
            byte[] damaged = replace(file, from, to, random);

            String text = reader.convert(damaged);

            String story = "mutation " + i + " of bytes " + from + " to " + to + " gave " + text;
            // With no line breaks to go by, a lost bracket can make the rest of an array part of one unfinished record.
            boolean restIsSuspended = shape == Shape.JSON_ARRAY && !text.endsWith("\n");
            for (int record = 0; record < RECORDS; record++) {
                // Damage at a record's edge may join it to its neighbor.
                if (record < shape.recordAt(from - 1) || (record > shape.recordAt(to + 1) && !restIsSuspended)) {
                    String line = intact.get(record);
                    assertThat(text).as(story).contains(line.substring(line.indexOf(',')) + "\n");
                }
            }
            assertThat(text)
                    .as(story)
                    .startsWith(reader.convert(Arrays.copyOf(damaged, random.nextInt(damaged.length))));
            if (i % 40 == 0) {
                assertThat(reader.read(damaged).records()).as(story).hasSize(text.split("\n", 0).length - 1);
            }
        }
    }

    private static byte[] replace(byte[] file, int from, int to, Random random) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(file, 0, from);
        for (int count = random.nextInt(3); count > 0; count--) {
            out.write(random.nextBoolean() ? random.nextInt(256) : TELLING_BYTES[random.nextInt(TELLING_BYTES.length)]);
        }
        out.write(file, to, file.length - to);
        return out.toByteArray();
    }
}
