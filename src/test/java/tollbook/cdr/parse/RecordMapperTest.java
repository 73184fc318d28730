package tollbook.cdr.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tollbook.cdr.call.CallAttributes;
import tollbook.cdr.call.Direction;
import tollbook.cdr.call.Outcome;

/** What each key of a format does to the records that it describes. */
class RecordMapperTest {
    @TempDir
    Path folder;

    @Test
    void aRecordIsOfTheFirstKindThatMatches() throws Exception {
        List<TestParser.ParsedCall> calls = parse("""
                fields: {answer_time: 2, duration: 3, called: 4}
                records:
                  - {when: {1: STOP}, widths: [5], fields: {called: 5}}
                  - {when: {1: STOP}}
                  - {when: {1: ATTEMPT}, is: unanswered}
                  - {when: {1: [START, "HEART*"]}, is: not-a-call}
                  - {when: {1: ERROR}, is: damaged}
                """, """
                STOP,2026-11-17T15:00:00Z,60,411,611
                stop,2026-11-17T15:00:00Z,60,411
                ATTEMPT,2026-11-17T15:00:00Z,60,411
                HEARTBEAT
                ERROR
                OTHER,2026-11-17T15:00:00Z,60,411
                """);

        assertThat(calls)
                .extracting(TestParser.ParsedCall::outcome)
                .containsExactly(
                        Outcome.RATED,
                        Outcome.RATED,
                        Outcome.RATED,
                        Outcome.NOT_A_CALL,
                        Outcome.MARKED_DAMAGED,
                        Outcome.UNKNOWN_KIND);
        assertThat(calls).extracting(TestParser.ParsedCall::called).startsWith("611", "411");
        assertThat(calls).extracting(TestParser.ParsedCall::durationMillis).startsWith(60_000L, 60_000L, 0L);
    }

    @Test
    void aFieldMayBeJoinedReplacedConstantOrHaveAFallback() throws Exception {
        TestParser.ParsedCall call =
                parse("""
                times: dd.MM.yyyy HHmmss
                fields:
                  answer_time: [1, 2]
                  duration: 3
                  called: {column: 4, else: 5}
                  direction: {column: 6, values: {IN: terminating}}
                  trunk: {value: main}
                """, "17.11.2026,150000,60, ,2125550100,in\n").get(0);

        assertThat(call.answerTime()).isEqualTo("2026-11-17T15:00:00Z");
        assertThat(call.called()).isEqualTo("2125550100");
        assertThat(CallAttributes.direction(call.attributes())).isEqualTo(Direction.TERMINATING);
        assertThat(call.trunk()).isEqualTo("main");
    }

    @Test
    void withNoCallIdOnlyIdenticalRecordsShareOne() throws Exception {
        List<TestParser.ParsedCall> calls = parse("fields: {answer_time: 1, duration: 2, called: 3}", """
                2026-11-17T15:00:00Z,60,411,port 1
                2026-11-17T15:00:00Z,60,411,port 1
                2026-11-17T15:00:00Z,60,411,port 2
                """);

        assertThat(calls.get(0).id())
                .isEqualTo(calls.get(1).id())
                .isNotEqualTo(calls.get(2).id());
    }

    @ParameterizedTest
    @CsvSource({
        "text, 2026-11-17 15:00:00, seconds, 150.5",
        "epoch-seconds, 1794927600, tenths, 1505",
        "epoch-milliseconds, 1794927600000, hundredths, 15050",
        "yyyyMMddHHmmss, 20261117150000, milliseconds, 150500",
        "yyyyMMddHHmmssZ, 20261117100000-0500, mmmmsst, 0002305"
    })
    void timesAndDurationsAreReadInTheFormatsUnits(String times, String time, String durations, String duration)
            throws Exception {
        TestParser.ParsedCall call = parse(
                        "{times: " + times + ", durations: " + durations
                                + ", fields: {answer_time: 1, duration: 2, called: 3}}",
                        time + "," + duration + ",411\n")
                .get(0);

        assertThat(call.answerTime()).isEqualTo("2026-11-17T15:00:00Z");
        assertThat(call.durationMillis()).isEqualTo(150_500);
    }

    @Test
    void theRingingIsNeverBilled() throws Exception {
        List<TestParser.ParsedCall> calls =
                parse("fields: {start_time: 1, answer_time: 2, end_time: 3, called: 4}", """
                2026-11-17 15:00:00,2026-11-17 15:00:08,2026-11-17 15:01:08,411
                2026-11-17 15:00:00,0000-00-00 00:00:00,2026-11-17 15:01:08,411
                """);

        assertThat(calls)
                .extracting(call -> call.answerTime() + " " + call.durationMillis())
                .containsExactly("2026-11-17T15:00:08Z 60000", "2026-11-17T15:00:00Z 0");
    }

    @Test
    void anAnswerDelayIsAddedToTheStart() throws Exception {
        assertThat(parse(
                        "fields: {start_time: 1, answer_delay: 2, duration: 3, called: 4}",
                        "2026-11-17 15:00:00,8,60,411\n"))
                .extracting(TestParser.ParsedCall::answerTime)
                .containsExactly("2026-11-17T15:00:08Z");
    }

    @ParameterizedTest
    @CsvSource({
        "2026-11-17 15:00:08, ANSWERED, 60000",
        "2026-11-17 15:00:08, BUSY, 0",
        // Under any other word, the answer time decides.
        "2026-11-17 15:00:08, NORMAL_CLEARING, 60000",
        "'', NORMAL_CLEARING, 0"
    })
    void aFormatsConditionsDecideWhetherACallWasAnswered(String answerTime, String disposition, long millis)
            throws Exception {
        assertThat(parse("extends: asterisk", TestParser.asteriskLine(answerTime, disposition)))
                .extracting(TestParser.ParsedCall::durationMillis)
                .containsExactly(millis);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            csv              | "a ""b"", c",2026-11-17T15:00:00Z,60,411   | a "b", c
            unescaped-quotes | "a "b", c","2026-11-17T15:00:00Z","60","411" | a "b", c
            """)
    void aQuotedFieldMayHoldQuotesAndDelimiters(String syntax, String record, String id) throws Exception {
        TestParser.ParsedCall call = parse(
                        "{syntax: " + syntax + ", fields: {call_id: 1, answer_time: 2, duration: 3, called: 4}}",
                        record + "\n")
                .get(0);

        assertThat(call.id()).isEqualTo(id);
        assertThat(call.called()).isEqualTo("411");
    }

    @Test
    void aBackslashKeepsADelimiterFromEndingItsField() throws Exception {
        assertThat(parse(
                        "{syntax: backslash, fields: {answer_time: 2, duration: 3, called: 4}}",
                        "Smith\\, Ann,2026-11-17T15:00:00Z,60,411\n"))
                .extracting(TestParser.ParsedCall::called)
                .containsExactly("411");
    }

    @Test
    void fixedWidthFieldsAreTakenByPosition() throws Exception {
        List<TestParser.ParsedCall> calls = parse(
                "{syntax: fixed-width, times: yyMMddHHmmss, fields: {answer_time: 1-12, duration: 13-16, called: 17-26}}",
                "26111715000000602125550100\n2611171500000060212555010\n");

        assertThat(calls.get(0).durationMillis()).isEqualTo(60_000);
        assertThat(calls.get(0).called()).isEqualTo("2125550100");
        assertThat(calls.get(1).outcome()).isEqualTo(Outcome.CUT_SHORT);
    }

    @Test
    void aLastLineThatMayHaveLostDigitsIsUnfinished() throws Exception {
        assertThat(parse(
                        "fields: {answer_time: 1, called: 2, duration: 3}",
                        "2026-11-17T15:00:00Z,411,60\n2026-11-17T15:00:00Z,411,6"))
                .extracting(TestParser.ParsedCall::outcome)
                .containsExactly(Outcome.RATED, Outcome.UNFINISHED);
    }

    private List<TestParser.ParsedCall> parse(String format, String text) throws RefusedFileException {
        return TestParser.withOwnFormat(folder, format).parse(text);
    }
}
