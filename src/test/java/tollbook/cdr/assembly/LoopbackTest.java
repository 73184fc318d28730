package tollbook.cdr.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Leg a calls b, the inner leg c dials d, and nothing ties b to c. */
class LoopbackTest extends AssemblyFixture {
    private static final String BILLED = "3045300101 7035550118 100";

    @Test
    void bothPassesLastForTheWholeCall() {
        assertThat(events(
                        "leg,a,0,101,917035550118,100,a,b",
                        "leg,b,0,101,917035550118,100,b,",
                        "leg,c,0,101,917035550118,100,c,d",
                        "leg,d,1,101,17035550118,99,d,"))
                .containsExactly(BILLED, "LOOK_ALIKE");
        assertThat(events("leg,a,0,101,917035550118,100,a,b", "leg,c,0,101,917035550118,100,c,d"))
                .containsExactly(BILLED, "LOOK_ALIKE");
    }

    @Test
    void theInnerLegsDropOutOfAForward() {
        assertThat(events(
                        "leg,a,0," + OWN_LINE + ",3045300101,100,a,d",
                        "leg,b,0," + OWN_LINE + ",917035550118,2,b,",
                        "leg,c,0," + OWN_LINE + ",917035550118,2,c,d",
                        "leg,d,0," + OWN_LINE + ",17035550118,100,d,"))
                .containsExactly(BILLED, "LOOK_ALIKE", "LOOK_ALIKE");
    }

    @Test
    void theForwardingLinePaysAndNotTheCaller() {
        assertThat(events(
                        "leg,a,0,102,101,100,a,b",
                        "leg,b,0,102,917035550118,100,b,",
                        "leg,c,0,102,917035550118,100,c,d",
                        "leg,d,0,102,17035550118,100,d,"))
                .containsExactly(BILLED, "LOOK_ALIKE");
    }

    @Test
    void nothingIsBilledIfOnePassHasThePayerAndTheOtherTheTime() {
        assertThat(events(
                        "leg,a,0,102,101,100,a,b",
                        "leg,b,0,102,917035550118,2,b,",
                        "leg,c,0,102,917035550118,2,c,d",
                        "leg,d,0,102,17035550118,100,d,"))
                .containsExactly("LOOK_ALIKE", "LOOK_ALIKE");
    }

    @Test
    void callsThatOnlyOverlapAreBothBilled() {
        assertThat(events(
                        "leg,a,0,101,917035550118,100,a,b",
                        "leg,c,0,101,917035550118,50,c,d",
                        "leg,e,2,101,917035550118,98,e,f"))
                .containsExactly(BILLED, "3045300101 7035550118 50", "3045300101 7035550118 98");
    }

    @Test
    void theInnerLegsMayDropOutWithinASecond() {
        assertThat(events(
                        "leg,a,0,102,101,100,a,d",
                        "leg,b,0,102,917035550118,0,b,",
                        "leg,c,0,102,917035550118,0,c,d",
                        "leg,d,0,102,17035550118,100,d,"))
                .containsExactly(BILLED);
    }

    @Test
    void nothingIsBilledIfOnlyTheInnerDialPlanAnswered() {
        assertThat(events(
                        "leg,a,0,101,917035550118,100,a,b",
                        "leg,b,0,101,917035550118,100,b,",
                        "leg,c,0,101,917035550118,100,c,d",
                        "leg,d,0,101,17035550118,0,d,"))
                .containsExactly("LOOK_ALIKE");
    }

    @Test
    void aDialersCallsAreAllBilled() {
        assertThat(events(IntStream.range(0, 14)
                        .mapToObj(i -> "leg,a" + i + "," + i / 2 + ",101,917035550118,100,a" + i + ",b" + i)
                        .toArray(String[]::new)))
                .hasSize(14)
                .containsOnly(BILLED);
    }
}
