package tollbook.cdr.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import tollbook.cdr.call.CallAttributes;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.format.DialPlan;
import tollbook.cdr.format.FormatRegistry;
import tollbook.cdr.format.SwitchFormat;
import tollbook.cdr.parse.FileLayout;
import tollbook.cdr.parse.ParseSettings;
import tollbook.cdr.parse.RecordReader;
import tollbook.common.Bytes;
import tollbook.common.input.ConfigFaults;
import tollbook.common.input.ConfigFolder;
import tollbook.common.input.YamlFile;
import tollbook.common.phone.PhoneNumber;
import tollbook.testing.AsteriskRow;
import tollbook.testing.Site;

/** Reads the records of a call, and assembles them in many orders. Extension 10N calls from 304-530-010N. */
abstract class AssemblyFixture {
    static final String STRANGER = "2125550147";
    static final String OWN_LINE = "3048220199";
    static final String TOLL = "PJSIP/17035550118@carrier,60";
    private static final String EVENTS = """
            times: epoch-seconds
            fields: {call_id: 2, answer_time: 3, calling: 4, called: 5, in_leg: 7, out_leg: 8}
            records:
              - {when: {1: start}, part: start}
              - {when: {1: stop}, part: stop}
              - {when: {1: summary}, part: summary, fields: {duration: 6}}
              - {when: {1: first}, part: first, fields: {duration: 6}}
              - {when: {1: next}, part: next, fields: {duration: 6}}
              - {when: {1: leg}, part: leg, fields: {duration: 6}}
              - {when: {1: dialed}, part: dialed-leg, fields: {duration: 6}}
              - {when: {1: bridge}, part: bridge, fields: {duration: 6, dialed: 9, forwarded_by: 10}}
            """;

    @TempDir
    Path folder;

    List<String> billed(String... rows) {
        return inEveryOrder(parse(String.join("", rows), "asterisk"));
    }

    /** Each row has the kind, id, second, two numbers, length and two legs. */
    List<String> events(String... rows) {
        StringBuilder text = new StringBuilder();
        for (String row : rows) {
            String[] cells = row.split(",", -1);
            cells[2] = Long.toString(AsteriskRow.FIRST_SECOND + Long.parseLong(cells[2]));
            text.append(String.join(",", cells)).append('\n');
        }
        return inEveryOrder(parse(text.toString(), "own"));
    }

    private static List<String> inEveryOrder(CallBlock calls) {
        List<Part> parts = new ArrayList<>(partsOf(calls));
        assertThat(parts).hasSize(calls.rows);
        List<String> first = describe(parts);
        Random random = new Random(1);
        for (int i = 0; i < 20; i++) {
            Collections.shuffle(parts, random);
            assertThat(describe(parts)).isEqualTo(first);
        }
        return first;
    }

    static List<Part> partsOf(CallBlock calls) {
        return IntStream.range(0, calls.rows)
                .filter(calls::isPart)
                .mapToObj(row -> new Part(calls.parts, row, row))
                .toList();
    }

    /** Leaves out the records that are joined, unanswered or to an extension. */
    private static List<String> describe(List<Part> parts) {
        return CallGroup.of(parts).stream()
                .flatMap(group -> group.assemble().stream())
                .filter(record -> record.outcome() == null
                        ? record.durationMillis() > 0 && (record.attributes() & CallAttributes.TO_EXTENSION) == 0
                        : record.outcome() != Outcome.JOINED)
                .map(record -> record.outcome() != null
                        ? record.outcome().name()
                        : PhoneNumber.format(record.calling()) + " " + PhoneNumber.format(record.called()) + " "
                                + record.durationMillis() / 1000)
                .sorted()
                .toList();
    }

    CallBlock parse(String text, String format) {
        Site.write(folder.resolve("formats/own.yml"), EVENTS);
        ConfigFaults faults = new ConfigFaults();
        SwitchFormat mapping =
                FormatRegistry.read(new ConfigFolder(folder, faults)).get(format);
        DialPlan dialPlan = DialPlan.read(YamlFile.parse(
                "{dial_prefix: 9, extensions: {101: 3045300101, 102: 3045300102, 103: 3045300103}}", "source", faults));
        faults.throwIfAny();
        RecordReader reader = new RecordReader();
        reader.prepare(new ParseSettings(
                mapping,
                new FileLayout(
                        format,
                        ',',
                        List.of(),
                        text.lines().findFirst().orElseThrow().split(",", -1).length,
                        true),
                ZoneOffset.UTC,
                dialPlan,
                new ParseSettings.Site(
                        "pbx", Set.of(3045300101L, 3045300102L, 3045300103L, 3048220199L, 8005550100L)::contains)));
        CallBlock calls = new CallBlock(20);
        reader.readText(Bytes.utf8(text), 0, Bytes.utf8(text).length, calls);
        return calls;
    }
}
