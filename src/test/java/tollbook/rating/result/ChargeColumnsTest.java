package tollbook.rating.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The growing list of a block's charges. */
class ChargeColumnsTest {
    @Test
    void aBlockMayHaveMoreChargesThanCalls() {
        RatedBlock block = new RatedBlock(2);
        block.period[1] = 682;
        block.payer[1] = 7;
        ChargeColumns charges = block.retail;

        charges.add(block, 0, 4, 60, 100);
        charges.add(block, 1, 5, 120, 200);
        charges.add(block, 1, 6, 1, 300);

        assertThat(charges.count).isEqualTo(3);
        assertThat(charges.period).startsWith(0, 682, 682);
        assertThat(charges.payer).startsWith(0, 7, 7);
        assertThat(charges.meter).startsWith(4, 5, 6);
        assertThat(charges.quantity).startsWith(60, 120, 1);
        assertThat(charges.units).startsWith(100, 200, 300);
        assertThat(IntStream.range(0, 4).filter(index -> charges.belongsToCall(index, 0)))
                .containsExactly(0);
    }
}
