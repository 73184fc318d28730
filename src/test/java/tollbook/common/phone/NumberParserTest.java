package tollbook.common.phone;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tollbook.common.Bytes;

class NumberParserTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3045380100                          | 3045380100
            13045380100                         | 3045380100
            +13045380100                        | 3045380100
            (304) 538-0100                      | 3045380100
            sip:+13045380100@switch.example     | 3045380100
            <SIP:3045380100;user=phone>         | 3045380100
            tel:+1-304-538-0100;ext=12          | 3045380100
            *673045380100                       | 3045380100
            *8213045380100                      | 3045380100
            *70,1010288 1 304 538 0100          | 3045380100
            1010288011442079460123              | 011442079460123
            +442079460123                       | 011442079460123
            +4420794601                         | 0114420794601
            0114420794                          | 0114420794
            *675380100                          | 5380100
            411                                 | 411
            0                                   | 0
            *67                                 | 67
            anonymous                           |
            """)
    void normalizes(String written, String expected) {
        assertThat(PhoneNumber.format(fast(written))).isEqualTo(Objects.toString(expected, ""));
    }

    @Test
    void tellsKindsOfNumberApart() {
        assertThat(IntStream.range(200, 1000).filter(code -> PhoneNumber.isTollFree(fast(code + "5550100"))))
                .containsExactly(800, 822, 833, 844, 855, 866, 877, 888);
        assertThat(IntStream.range(0, 10_000).filter(digits -> PhoneNumber.isN11(fast(Integer.toString(digits)))))
                .containsExactly(211, 311, 411, 511, 611, 711, 811, 911);
        assertThat(PhoneNumber.isInternational(fast("+4420794601"))).isTrue();
        assertThat(PhoneNumber.withAreaCodeOf(3045380100L, fast("359-0150"))).isEqualTo(3043590150L);
        assertThat(fast("anonymous")).isNotEqualTo(fast("restricted")).matches(PhoneNumber::isText);
    }

    @Property(tries = 20_000, seed = "1")
    void theFastReadingAgreesWithThePlainOne(
            @ForAll @StringLength(max = 3) @Chars({'+', '1', '0', '*', ' '}) String prefix,
            @ForAll
                    @StringLength(min = 8, max = 11)
                    @Chars({'0', '1', '1', '2', '3', '4', '5', '6', '7', '8', '9', ':', '/'})
                    String digits) {
        assertThat(fast(prefix + digits)).isEqualTo(PhoneNumber.parse(prefix + digits));
    }

    private static long fast(String text) {
        byte[] bytes = Bytes.utf8("77" + text + "7".repeat(Bytes.PADDING_BYTES));
        return NumberParser.parse(bytes, 2, bytes.length - Bytes.PADDING_BYTES);
    }
}
