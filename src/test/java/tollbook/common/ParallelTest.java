package tollbook.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ParallelTest {
    private final List<Integer> items = IntStream.range(0, 200).boxed().toList();

    @Test
    void eachItemGoesToExactlyOneWorker() {
        List<List<Integer>> workers = Parallel.forEach(items, 3, ArrayList::new, List::add);

        assertThat(workers).hasSize(3);
        assertThat(workers.stream().flatMap(List::stream).sorted()).containsExactlyElementsOf(items);
    }

    @Test
    void resultsArriveInTheOrderOfTheItems() {
        List<Integer> results = new ArrayList<>();

        Parallel.mapInOrder(items, 3, item -> item, results::add);

        assertThat(results).isEqualTo(items);
    }

    @Test
    void aTasksOwnExceptionReachesTheCaller() {
        UsageException failure = new UsageException("No such period.");

        assertThatThrownBy(() -> Parallel.await(Parallel.start("task", () -> {
                    throw failure;
                })))
                .isSameAs(failure);
    }
}
