package tollbook.cdr.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static tollbook.testing.AsteriskRow.bridge;
import static tollbook.testing.AsteriskRow.local;

import org.junit.jupiter.api.Test;

class BridgeRulesTest extends AssemblyFixture {
    @Test
    void aTransferredOutsideCallIsBilledOnceForAllItsTime() {
        assertThat(billed(
                        bridge("101-1", "carrier-2")
                                .numbers("101", "917035550118")
                                .dialing(TOLL)
                                .at(0, 6, 40),
                        bridge("carrier-2", "102-3")
                                .numbers("17035550118", "102")
                                .at(46, 5, 130)))
                .containsExactly("3045300101 7035550118 170");
    }

    @Test
    void theExtensionThatTransfersACallOutPays() {
        assertThat(billed(
                        bridge("102-1", "101-2").numbers("102", "101").at(0, 6, 40),
                        bridge("102-1", "carrier-3")
                                .numbers("102", "917035550118")
                                .dialing(TOLL)
                                .at(46, 5, 130)))
                .containsExactly("3045300101 7035550118 130");
    }

    @Test
    void anExtensionThatConsultsPaysWhileTheOtherWaits() {
        assertThat(billed(
                        bridge("102-1", "101-2").numbers("102", "101").at(0, 6, 40),
                        bridge("101-2", "carrier-3")
                                .numbers("101", "917035550118")
                                .dialing(TOLL)
                                .at(46, 5, 20),
                        bridge("102-1", "carrier-3")
                                .numbers("102", "101")
                                .dialing("PJSIP/101")
                                .at(71, 0, 100)))
                .containsExactly("3045300101 7035550118 120");
    }

    @Test
    void aCallTransferredWhileItRingsIsBilledToTheLineThatDialed() {
        assertThat(billed(
                        bridge("carrier-1", "101-2")
                                .numbers(STRANGER, "3045300101")
                                .at(0, 6, 40),
                        bridge("101-3", "carrier-4")
                                .numbers("101", "917035550118")
                                .dialing(TOLL)
                                .at(40, 6, 0),
                        bridge("carrier-1", "carrier-4")
                                .numbers(STRANGER, "3045300101")
                                .dialing("PJSIP/101")
                                .at(46, 9, 100)))
                .containsExactly(STRANGER + " 3045300101 140", "3045300101 7035550118 100");
    }

    @Test
    void theLastOfSeveralForwardsPays() {
        assertThat(billed(
                        bridge("103-1", local("102", 1, 1))
                                .numbers("103", "101")
                                .at(0, 9, 60),
                        bridge(local("102", 1, 2), local("917035550118", 2, 1))
                                .numbers("103", "102")
                                .at(0, 9, 60),
                        bridge(local("917035550118", 2, 2), "carrier-2")
                                .numbers("103", "917035550118")
                                .dialing(TOLL)
                                .at(0, 9, 60)))
                .containsExactly("3045300102 7035550118 60");
    }

    @Test
    void aLocalPairThatDropsOutLeavesOneCall() {
        assertThat(billed(
                        bridge("101-1", local("917035550118", 1, 1))
                                .numbers("101", "917035550118")
                                .at(0, 6, 1),
                        bridge(local("917035550118", 1, 2), "carrier-2")
                                .numbers("101", "917035550118")
                                .dialing(TOLL)
                                .at(0, 6, 1),
                        bridge("101-1", "carrier-2")
                                .numbers("101", "917035550118")
                                .at(7, 0, 89)))
                .containsExactly("3045300101 7035550118 90");
    }

    @Test
    void eitherHalfOfALocalPairWaitsForTheOther() {
        assertThat(billed(bridge("101-1", local("917035550118", 1, 1))
                        .numbers("101", "917035550118")
                        .at(0, 6, 90)))
                .containsExactly("AWAITING_PART");
        assertThat(billed(bridge(local("917035550118", 1, 2), "carrier-2")
                        .numbers("102", "917035550118")
                        .dialing(TOLL)
                        .at(0, 6, 90)))
                .containsExactly("AWAITING_PART");
    }

    @Test
    void aPortThatIsUsedAgainAtOnceCarriesAnotherCall() {
        assertThat(billed(
                        bridge("101-1", "DAHDI/1-1")
                                .numbers("101", "917035550118")
                                .at(0, 6, 40),
                        bridge("102-2", "DAHDI/1-1")
                                .numbers("102", "912025550164")
                                .at(46, 6, 70)))
                .containsExactly("3045300101 7035550118 40", "3045300102 2025550164 70");
    }

    @Test
    void channelNamesThatComeAgainAfterARestartAreAnotherCall() {
        assertThat(billed(
                        bridge("101-1", "carrier-2")
                                .numbers("101", "917035550118")
                                .at(0, 6, 40),
                        bridge("101-1", "carrier-2")
                                .numbers("101", "917035550118")
                                .at(100, 6, 70)))
                .containsExactly("3045300101 7035550118 40", "3045300101 7035550118 70");
    }

    @Test
    void nothingIsGuessedWhenTwoTelephonesRangBeforeTheCallWentOut() {
        assertThat(billed(
                        bridge("carrier-1", "101-2")
                                .numbers(STRANGER, "s")
                                .dialing("PJSIP/101&PJSIP/102")
                                .at(0, 15, 0),
                        bridge("carrier-1", "carrier-4")
                                .numbers(STRANGER, "917035550118")
                                .dialing(TOLL)
                                .at(15, 5, 60)))
                .containsExactly("UNCLEAR_PARTS");
    }

    @Test
    void aForwardToTwoNumbersAtOnceIsUnclear() {
        assertThat(billed(bridge("carrier-1", "carrier-2")
                        .numbers(STRANGER, "101")
                        .dialing("PJSIP/2025550164@carrier&" + TOLL)
                        .at(0, 5, 60)))
                .containsExactly("UNCLEAR_PARTS");
    }

    @Test
    void aCallDialedFromAMacroIsTheCallers() {
        assertThat(billed(bridge("101-1", "carrier-2")
                        .numbers("101", "s")
                        .dialing("SIP/carrier/17035550118,300")
                        .at(0, 5, 60)))
                .containsExactly("3045300101 7035550118 60");
    }

    @Test
    void aCallToOneOfOurLinesIsBilledOnceHoweverManyTelephonesRing() {
        assertThat(billed(
                        bridge("ann-1", "a-2")
                                .numbers("3045300101", OWN_LINE)
                                .dialing("PJSIP/a&PJSIP/b")
                                .at(0, 5, 0),
                        bridge("ann-1", "b-3")
                                .numbers("3045300101", OWN_LINE)
                                .dialing("PJSIP/a&PJSIP/b")
                                .at(0, 5, 70),
                        bridge("ann-1", "b-3").numbers("3045300101", OWN_LINE).at(75, 0, 100)))
                .containsExactly("3045300101 " + OWN_LINE + " 170");
    }

    @Test
    void aCallToOneOfOurLinesAndItsForwardAreTwoCalls() {
        assertThat(billed(
                        bridge("101-1", local("17035550118", 1, 1))
                                .numbers("101", "9" + OWN_LINE)
                                .at(0, 5, 100),
                        bridge(local("17035550118", 1, 2), "carrier-2")
                                .numbers("101", "17035550118")
                                .dialing(TOLL)
                                .at(0, 5, 100)))
                .containsExactly("3045300101 " + OWN_LINE + " 100", OWN_LINE + " 7035550118 100");
    }

    @Test
    void sevenDigitsAreInTheForwardingLinesArea() {
        assertThat(billed(bridge("carrier-1", "carrier-2")
                        .numbers(STRANGER, "3045300101")
                        .dialing("PJSIP/carrier/5380199")
                        .at(0, 5, 60)))
                .containsExactly("3045300101 3045380199 60");
        assertThat(events("leg,a,0," + STRANGER + ",101,100,a,b", "leg,b,0," + STRANGER + ",5380199,100,b,"))
                .containsExactly("3045300101 3045380199 100");
    }

    @Test
    void anEmergencyCallStaysOneWhereverItIsRouted() {
        assertThat(billed(
                        bridge("101-1", local("17035550118", 1, 1))
                                .numbers("101", "911")
                                .at(0, 5, 100),
                        bridge(local("17035550118", 1, 2), "carrier-2")
                                .numbers("101", "17035550118")
                                .dialing(TOLL)
                                .at(0, 5, 100)))
                .containsExactly("3045300101 911 100");
        assertThat(events("leg,a,0,101,911,100,a,b", "leg,b,0,101,7035550118,100,b,"))
                .containsExactly("3045300101 911 100");
        assertThat(billed(bridge("101-1", "carrier-2")
                        .numbers("101", "500")
                        .dialing("PJSIP/911@carrier")
                        .at(0, 5, 60)))
                .containsExactly("3045300101 911 60");
    }

    @Test
    void anAnalogPortThatAnswersAtOnceCarriesAnotherCall() {
        assertThat(billed(
                        bridge("101-1", "DAHDI/1-1")
                                .numbers("101", "917035550118")
                                .at(0, 1, 50),
                        bridge("102-2", "DAHDI/1-1")
                                .numbers("102", "912025550164")
                                .at(52, 1, 60)))
                .containsExactly("3045300101 7035550118 50", "3045300102 2025550164 60");
    }

    @Test
    void eachTollFreeCallerInAConferenceIsBilled() {
        assertThat(billed(
                        bridge("carrier-1", "carrier-2")
                                .numbers(STRANGER, "8005550100")
                                .at(0, 1, 300),
                        bridge("carrier-2", "")
                                .numbers("2125550148", "8005550100")
                                .at(100, 1, 200)))
                .containsExactly(STRANGER + " 8005550100 300", "2125550148 8005550100 200");
    }

    @Test
    void onlyTheBranchThatAnsweredCounts() {
        String both = "PJSIP/desk&" + TOLL;

        assertThat(billed(bridge("carrier-1", "desk-2")
                        .numbers(STRANGER, "3045300101")
                        .dialing(both)
                        .at(0, 5, 60)))
                .containsExactly(STRANGER + " 3045300101 60");
        assertThat(billed(bridge("carrier-1", "carrier-2")
                        .numbers(STRANGER, "3045300101")
                        .dialing(both)
                        .at(0, 5, 60)))
                .containsExactly("3045300101 7035550118 60");
    }

    @Test
    void aForwardWhoseNumberCannotBeReadIsUnclear() {
        assertThat(billed(bridge("102-1", "carrier-2")
                        .numbers("102", "101")
                        .dialing("PJSIP/carrier/ww17035550118")
                        .at(0, 5, 60)))
                .containsExactly("UNCLEAR_PARTS");
    }

    @Test
    void anAnnouncementDuringATransferDoesNotHideWhoTransferred() {
        assertThat(billed(
                        bridge("102-1", "101-2").numbers("102", "101").at(0, 5, 35),
                        bridge("102-1", "").numbers("102", "917035550118").at(40, 0, 4),
                        bridge("102-1", "carrier-3")
                                .numbers("102", "917035550118")
                                .dialing(TOLL)
                                .at(44, 6, 130)))
                .containsExactly("3045300101 7035550118 130");
    }

    @Test
    void anAgentBehindALocalChannelPaysForATransferOut() {
        assertThat(billed(
                        bridge("carrier-1", local("101", 1, 1))
                                .numbers(STRANGER, "8005550100")
                                .at(0, 5, 175),
                        bridge(local("101", 1, 2), "101-2")
                                .numbers(STRANGER, "101")
                                .at(0, 5, 40),
                        bridge(local("101", 1, 2), "carrier-3")
                                .numbers(STRANGER, "917035550118")
                                .dialing(TOLL)
                                .at(45, 5, 130)))
                .containsExactly(STRANGER + " 8005550100 175", "3045300101 7035550118 130");
    }

    @Test
    void aBusyTelephonePaysForItsForward() {
        assertThat(billed(
                        bridge("102-1", "101-2").numbers("102", "101").at(0, 0, 0),
                        bridge("102-1", "carrier-3")
                                .numbers("102", "917035550118")
                                .dialing(TOLL)
                                .at(0, 5, 60)))
                .containsExactly("3045300101 7035550118 60");
    }

    @Test
    void aStaleNumberDoesNotPriceAConsultation() {
        assertThat(billed(
                        bridge("101-1", "carrier-2")
                                .numbers("101", "918885550111")
                                .at(0, 5, 40),
                        bridge("101-1", local("917035550118", 1, 1))
                                .numbers("101", "918885550111")
                                .at(45, 5, 60),
                        bridge(local("917035550118", 1, 2), "carrier-3")
                                .numbers("101", "917035550118")
                                .dialing(TOLL)
                                .at(45, 5, 60)))
                .containsExactly("3045300101 7035550118 60", "3045300101 8885550111 40");
    }
}
