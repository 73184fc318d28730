package tollbook.cdr.call;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SupplierColumnTest {
    @Test
    void everyRowOfAFullBlockMayHaveItsOwnNameAndThenAnother() {
        SupplierColumn column = new SupplierColumn(CallBlock.MAX_ROWS);
        for (String start : List.of("a-rather-long-supplier-", "b")) {
            for (int row = 0; row < CallBlock.MAX_ROWS; row++) {
                column.set(row, start + row);
            }
            for (int row = 0; row < CallBlock.MAX_ROWS; row++) {
                assertThat(column.nameAt(row)).isEqualTo(start + row);
            }
        }
    }

    @Test
    void aNameIsKeptOnceAndGoesWithItsBlock() {
        SupplierColumn column = new SupplierColumn(3);
        column.set(0, "north");
        column.set(2, "north");
        assertThat(column.nameCount()).isEqualTo(1);
        assertThat(column.nameAt(0)).isEqualTo("north");

        column.clear();
        column.set(1, "south");

        assertThat(IntStream.range(0, 3).mapToObj(column::nameAt)).containsExactly("", "south", "");
    }
}
