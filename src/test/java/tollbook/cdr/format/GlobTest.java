package tollbook.cdr.format;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tollbook.common.Bytes;

/** The patterns of formats and trunk rules. */
class GlobTest {
    @ParameterizedTest
    @CsvSource({
        "INVITE, invite, true",
        "INVITE, INVITED, false",
        "2??, 200, true",
        "2??, 2000, false",
        "2??, 20, false",
        "SIP/ixc-*, sip/IXC-0001, true",
        "SIP/ixc-*, SIP/ixc-, true",
        "*ab, aab, true",
        "*a*b, xbxa, false",
        "[0-9-]*, -5, true",
        "[A-Z]*, answered, true",
        "[A-Z]*, 9, false",
        "'', '', true",
        "'', x, false",
        // A bracket that is never closed stands for itself.
        "a[b, a[b, true"
    })
    void aPatternMustMatchTheWholeTextInAnyCase(String pattern, String text, boolean matches) {
        assertThat(new Glob(pattern).matches(text)).isEqualTo(matches);
    }

    @Test
    void onlyTheGivenRangeOfBytesIsMatched() {
        assertThat(new Glob("b*c").matches(Bytes.utf8("abxcd"), 1, 4)).isTrue();
    }
}
