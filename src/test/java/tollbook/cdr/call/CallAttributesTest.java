package tollbook.cdr.call;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The packed form of a record's small fields, which is stored. */
class CallAttributesTest {
    @Test
    void eachFieldHasItsDocumentedBits() {
        long attributes = CallAttributes.ofService(CallService.CARD)
                | CallAttributes.ofAccess(Direction.TERMINATING, 2)
                | CallAttributes.ofOli(0);

        // OLI 0 + 1, CIC 2 + 1, direction 2, service 6.
        assertThat(attributes).isEqualTo(0b0000001_00000000000011_10_00110L);
    }

    @Test
    void aDirectRetailCallHasNoCarrierAndNoLineDigits() {
        assertThat(CallAttributes.cic(CallAttributes.DIRECT_RETAIL)).isEqualTo(CallAttributes.ABSENT);
        assertThat(CallAttributes.oli(CallAttributes.DIRECT_RETAIL)).isEqualTo(CallAttributes.ABSENT);
        assertThat(CallAttributes.accessBit(CallAttributes.DIRECT_RETAIL)).isZero();
    }

    @Test
    void replacingTheAccessFieldsKeepsTheOthers() {
        long before = CallAttributes.ofService(CallService.CONFERENCE)
                | CallAttributes.ofAccess(Direction.TERMINATING, 9999)
                | CallAttributes.ofOli(99)
                | CallAttributes.TO_EXTENSION;

        long after = CallAttributes.withAccess(before, Direction.ORIGINATING, 0);

        assertThat(CallAttributes.direction(after)).isEqualTo(Direction.ORIGINATING);
        assertThat(CallAttributes.cic(after)).isZero();
        assertThat(CallAttributes.accessBit(after)).isOne();
        assertThat(CallAttributes.service(after)).isEqualTo(CallService.CONFERENCE);
        assertThat(CallAttributes.oli(after)).isEqualTo(99);
        assertThat(after & CallAttributes.TO_EXTENSION).isNotZero();
    }

    @Test
    void threeLineDigitsMarkAPayphone() {
        assertThat(IntStream.range(0, 100).filter(oli -> CallAttributes.isPayphone(CallAttributes.ofOli(oli))))
                .containsExactly(27, 29, 70);
    }

    @ParameterizedTest
    @CsvSource({"288, 0288", "0, 0000", "9999, 9999", "-1, ''"})
    void aCarrierCodeIsShownWithFourDigits(int cic, String shown) {
        assertThat(CallAttributes.formatCic(cic)).isEqualTo(shown);
    }
}
