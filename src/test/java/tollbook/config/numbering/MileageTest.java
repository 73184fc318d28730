package tollbook.config.numbering;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MileageTest {
    @Test
    void indianapolisToMuncieIsFiftyMiles() {
        assertThat(Mileage.STEPPED.miles(6272 - 6130, 2992 - 2925)).isEqualTo(50);
        // 142² + 67² = 24,653, a tenth of which has the root 49.65.
        assertThat(Mileage.DIRECT.miles(142, -67)).isEqualTo(50);
    }

    @Test
    void theTableAgreesWithTheFiledProcedureAtEveryDistance() {
        for (int v = 0; v <= Mileage.MAX_COORDINATE; v += v < 1500 ? 1 : 13) {
            for (int h = 0; h <= v; h += h < 400 ? 1 : 17) {
                if (Mileage.STEPPED.miles(v, -h) != asFiled(v, h)) {
                    assertThat(Mileage.STEPPED.miles(v, -h)).as("%d, %d", v, h).isEqualTo(asFiled(v, h));
                }
            }
        }
        assertThat(Mileage.STEPPED.miles(20_000, 20_000)).isEqualTo(asFiled(20_000, 20_000));
    }

    private static int asFiled(int vDifference, int hDifference) {
        long[] multiplierTenths = {9, 81, 729, 6561, 59_049, 531_441};
        int[] minimum = {0, 41, 121, 361, 1081, 3241};
        long v = vDifference;
        long h = hDifference;
        for (int n = 0; ; n++) {
            v = Math.round(v / 3.0);
            h = Math.round(h / 3.0);
            if (v * v + h * h <= 1777) {
                return Math.max(minimum[n], (int) Math.ceil(Math.sqrt((v * v + h * h) * multiplierTenths[n] / 10.0)));
            }
        }
    }
}
