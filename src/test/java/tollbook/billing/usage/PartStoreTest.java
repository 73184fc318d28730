package tollbook.billing.usage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PartStoreTest {
    @Test
    void partsComeBackWholeFromMemoryAndFromTheFile(@TempDir Path folder) {
        List<String> written = new ArrayList<>();
        List<String> read = new ArrayList<>();
        try (PartStore store = new PartStore(2, folder, 10_000)) {
            PartStore.Writer writer = store.new Writer();
            for (int i = 1; i <= 2000; i++) {
                writer.add(
                        i % 2,
                        PackedParts.identityOf(i, i % 7 - 1, i % 31),
                        i % 3 == 0 ? -i : 2L * i + 1,
                        1 << i % 24,
                        i * 1000L,
                        i * 7_000_000_000L);
                written.add(List.of(
                                i % 2,
                                i,
                                i % 7 - 1,
                                i % 31,
                                i % 3 == 0 ? 0 : i,
                                i % 3 == 0 ? i : 1,
                                1 << i % 24,
                                i * 1000L,
                                i * 7_000_000_000L)
                        .toString());
            }
            writer.finish();
            for (int batch : List.of(0, 1)) {
                PackedParts parts = store.take(batch);
                IntStream.rangeClosed(0, 2000)
                        .forEach(payer -> parts.of(payer)
                                .forEach(part -> read.add(List.of(
                                                batch,
                                                payer,
                                                part.meter,
                                                part.day,
                                                part.order,
                                                part.calls,
                                                part.filters,
                                                Math.max(part.quantity, part.fullSeconds()),
                                                part.units)
                                        .toString())));
            }
        }

        assertThat(read.stream().sorted()).isEqualTo(written.stream().sorted().toList());
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void sumsKeepTheirKeysApartAsTheTableGrows(@TempDir Path folder) {
        PartSums sums = new PartSums();
        for (int i = 0; i < 3000; i++) {
            sums.add(0, PackedParts.identityOf(i % 500, 0, 0), 1, 1 + i / 500 % 2, 60, 5);
        }
        List<String> read = new ArrayList<>();
        try (PartStore store = new PartStore(1, folder, Long.MAX_VALUE)) {
            PartStore.Writer writer = store.new Writer();
            sums.writeTo(writer);
            writer.finish();
            PackedParts parts = store.take(0);
            IntStream.range(0, 500)
                    .forEach(payer -> parts.of(payer)
                            .forEach(part -> read.add(part.calls + " " + part.quantity + " " + part.units)));
        }

        assertThat(read).hasSize(1000).containsOnly("3 180 15");
    }
}
