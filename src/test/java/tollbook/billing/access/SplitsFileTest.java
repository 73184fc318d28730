package tollbook.billing.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.cdr.call.Direction;
import tollbook.rating.result.AccessMeter;
import tollbook.testing.Site;

class SplitsFileTest {
    private static final AppliedSplit SPLIT = new AppliedSplit(
            "X-0901",
            new AppliedSplit.Traffic(901, "2001", Direction.ORIGINATING, "piu-8yy", AccessMeter.Measure.QUERIES),
            1234,
            new AppliedSplit.Percent(new BigDecimal("62.5"), AppliedFactor.Basis.REPORTED),
            new AppliedSplit.Percent(BigDecimal.ZERO, AppliedFactor.Basis.NOT_APPLIED));

    private Path linesFile;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        linesFile = folder.resolve("lines.csv");
        SplitsFile.write(linesFile, List.of(SPLIT));
    }

    @Test
    void readsBackWhatWasWritten() {
        assertThat(SplitsFile.read(linesFile)).containsExactly(SPLIT);
    }

    @Test
    void removesAnEarlierFileWhenThereIsNoAccessTraffic() {
        SplitsFile.write(linesFile, List.of());

        assertThat(SplitsFile.pathFor(linesFile)).doesNotExist();
        assertThat(SplitsFile.read(linesFile)).isEmpty();
    }

    @Test
    void refusesADamagedFile() {
        byte[] bytes = Site.readBytes(SplitsFile.pathFor(linesFile));
        bytes[20] ^= 1;
        Site.write(SplitsFile.pathFor(linesFile), bytes);

        assertThatThrownBy(() -> SplitsFile.read(linesFile)).hasMessageContaining("checksum");
    }
}
