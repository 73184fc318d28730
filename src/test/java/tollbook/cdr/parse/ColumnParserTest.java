package tollbook.cdr.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tollbook.cdr.call.CallAttributes;
import tollbook.cdr.call.CallService;
import tollbook.cdr.call.Direction;
import tollbook.cdr.call.Outcome;

/** The values of a native record: the forms that are accepted, and the faults that suspend it. */
class ColumnParserTest {
    private static final String HEADER =
            "call_id;answer_time;duration;calling;called;service;oli;direction;cic;trunk\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id;2026-11-17T20:30:00Z;150;3045300100;3045310150",
                " id ; 2026-11-17 15:30:00-05:00 ; 150.000 ; +1 304 530 0100 ; 5310150 ",
                "id;11/17/2026 8:30 PM;0:02:30;(304) 530-0100;3045310150.0",
                "\"id\";17-Nov-2026 20:30;150,0;3045300100.00;13045310150"
            })
    void theSameCallMayBeSavedInManyWays(String record) throws Exception {
        assertThat(parse(record))
                .isEqualTo(new TestParser.ParsedCall(
                        Outcome.RATED,
                        "id",
                        "2026-11-17T20:30:00Z",
                        150_000,
                        "3045300100",
                        "3045310150",
                        "",
                        "",
                        CallAttributes.DIRECT_RETAIL));
    }

    @Test
    void optionalFieldsIgnoreCaseAndPadding() throws Exception {
        TestParser.ParsedCall call =
                parse("id;2026-11-17T20:30:00Z;60;3045300100;2125550100;Third-Party;27.0; TERMINATING ;288; 0042 ");

        assertThat(CallAttributes.service(call.attributes())).isEqualTo(CallService.THIRD_PARTY);
        assertThat(CallAttributes.oli(call.attributes())).isEqualTo(27);
        assertThat(CallAttributes.direction(call.attributes())).isEqualTo(Direction.TERMINATING);
        assertThat(CallAttributes.cic(call.attributes())).isEqualTo(288);
        assertThat(call.trunk()).isEqualTo("0042");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id;soon;60;3045300100;411                                | BAD_TIME
            id;soon;long;3045300100;411                              | BAD_TIME
            id;2026-11-17T20:30:00Z;long;3045300100;411              | BAD_DURATION
            id;2026-11-17T20:30:00Z;1,200;3045300100;411             | BAD_DURATION
            id;2026-11-17T20:30:00Z;-1;3045300100;411                | DURATION_OUT_OF_RANGE
            id;2026-11-17T20:30:00Z;604801;3045300100;411            | DURATION_OUT_OF_RANGE
            id;2026-11-17T20:30:00Z;60;3.0453E+09;411                | DAMAGED_NUMBER
            id;2026-11-17T20:30:00Z;60;3045300100;411;;100           | BAD_OLI
            id;2026-11-17T20:30:00Z;60;3045300100;411;;;sideways     | BAD_DIRECTION
            id;2026-11-17T20:30:00Z;60;3045300100                    | CUT_SHORT
            id;2026-11-17T20:30:00Z;60;3045300100;411;;;;;;extra     | TOO_MANY_FIELDS
            "id;2026-11-17T20:30:00Z;60;3045300100;411               | BAD_QUOTE
            """)
    void aRecordIsSuspendedForItsFirstFault(String record, Outcome outcome) throws Exception {
        assertThat(parse(record).outcome()).isEqualTo(outcome);
    }

    private TestParser.ParsedCall parse(String record) throws RefusedFileException {
        List<TestParser.ParsedCall> calls = new TestParser(folder).parse(HEADER + record + "\n");
        assertThat(calls).hasSize(1);
        return calls.get(0);
    }
}
