package tollbook.cdr.unpack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How far an archive may expand. */
class ExpansionLimitTest {
    private static final byte[] MEBIBYTE = new byte[1 << 20];

    @ParameterizedTest
    @CsvSource({
        // Any archive may reach 64 MiB. One of 512 KiB may reach 200 times that, or 100 MiB.
        "1000, 64",
        "524288, 100"
    })
    void theLimitIsSharedByAllEntries(long archiveBytes, int allowedMebibytes) throws IOException {
        ExpansionLimit limit = new ExpansionLimit(archiveBytes);
        for (int entry = 0; entry < allowedMebibytes; entry++) {
            limit.limit(new ByteArrayInputStream(MEBIBYTE)).transferTo(OutputStream.nullOutputStream());
        }
        assertThat(limit.isExceeded()).isFalse();

        assertThatThrownBy(
                        () -> limit.limit(new ByteArrayInputStream(new byte[1])).readAllBytes())
                .isInstanceOf(ExpansionLimit.ExceededException.class);
        assertThat(limit.isExceeded()).isTrue();
    }
}
