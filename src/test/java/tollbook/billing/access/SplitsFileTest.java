package tollbook.billing.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.cdr.call.Direction;
import tollbook.common.ByteSink;
import tollbook.common.Bytes;
import tollbook.rating.result.AccessMeter;
import tollbook.testing.Site;

class SplitsFileTest {
    private static final AppliedSplit SPLIT = new AppliedSplit(
            "X-0901",
            new AppliedSplit.Traffic(
                    901,
                    "2001",
                    Direction.ORIGINATING,
                    "piu-8yy",
                    AccessMeter.Measure.QUERIES,
                    Map.of("query", "card")),
            1234,
            new AppliedSplit.Percent(new BigDecimal("62.5"), AppliedFactor.Basis.REPORTED),
            new AppliedSplit.Percent(BigDecimal.TEN, AppliedFactor.Basis.DEFAULT),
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

    @Test
    void readsVersionOneAsTrafficWithNoPlu() {
        ByteSink out = new ByteSink(256)
                .putInt(Bytes.intAt(Bytes.utf8("TBSP"), 0))
                .putInt(1)
                .putInt(1);
        out.putString("X-0901")
                .putInt(901)
                .putString("2001")
                .putByte(Direction.TERMINATING.ordinal())
                .putString("")
                .putByte(0)
                .putLong(1000);
        out.putString("60").putString("REPORTED").putString("25").putString("REPORTED");
        Site.write(
                SplitsFile.pathFor(linesFile),
                out.putInt(Bytes.crc32c(out.array(), 0, out.size())).toArray());

        JurisdictionSplit split = SplitsFile.read(linesFile).get(0).split();

        assertThat(Stream.of(split.interstate(), split.local(), split.voip(), split.intrastate())
                        .map(BigDecimal::intValueExact))
                .containsExactly(600, 0, 100, 300);
    }
}
