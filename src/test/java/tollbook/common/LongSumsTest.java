package tollbook.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LongSumsTest {
    private final LongSums sums = new LongSums();

    @Test
    void keepsEachKeysSumAsItGrows() {
        Map<Long, Long> expected = new HashMap<>();
        for (long i = 0; i < 3000; i++) {
            long key = i % 1001 - 500;
            sums.add(key, i);
            expected.merge(key, i, Long::sum);
        }

        Map<Long, Long> actual = new HashMap<>();
        sums.forEach(actual::put);

        assertThat(actual).isEqualTo(expected);
    }

    @Test
    void failsRatherThanOverflows() {
        sums.add(1, Long.MAX_VALUE);

        assertThatThrownBy(() -> sums.add(1, 1)).isInstanceOf(ArithmeticException.class);
    }
}
