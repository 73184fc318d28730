package tollbook.rating.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.cdr.call.Direction;
import tollbook.common.Bytes;
import tollbook.common.StorageException;
import tollbook.config.customer.Carrier;
import tollbook.config.customer.SubscriberLine;
import tollbook.config.customer.Subscription;
import tollbook.config.customer.Trunk;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.TrunkRoute;
import tollbook.testing.Site;

/** The stored form of a dictionary. */
class RatingDictionaryFileTest {
    private static final Subscription BASIC = new Subscription("test", "basic", "standard", List.of("three-way"), 12);
    private static final RatingDictionary DICTIONARY = new RatingDictionary(
            List.of(
                    new SubscriberLine(
                            3045300100L,
                            "Café",
                            BASIC,
                            new SubscriberLine.Details("WV/Alpha", "Grant", "Petersburg", 15, true),
                            20_000,
                            20_100),
                    new SubscriberLine(
                            3045300101L,
                            "B",
                            BASIC,
                            new SubscriberLine.Details("WV/Bravo", "", "", 1, false),
                            SubscriberLine.NO_START_DAY,
                            SubscriberLine.NO_END_DAY)),
            List.of(new RetailMeter(
                    "toll", Jurisdiction.INTERSTATE, "Toll calls", "0.25 then 0.10", "§2", true, false)),
            List.of("", "peak"),
            List.of(new Carrier(288, "IXC-A", "test", 1)),
            List.of(new Trunk("0042", TrunkRoute.OTHER_TANDEM, new BigDecimal("12.5"), new BigDecimal("42"))),
            List.of(new AccessMeter(
                    20_454,
                    Direction.ORIGINATING,
                    "piu-8yy",
                    Jurisdiction.UNKNOWN,
                    AccessMeter.Measure.QUERIES,
                    Map.of("switched", "toll-free"))));

    @TempDir
    Path folder;

    @Test
    void aDictionaryIsReadBackAsItWasWritten() {
        RatingDictionaryFile stored = RatingDictionaryFile.of(DICTIONARY);
        stored.write(file());

        assertThat(RatingDictionaryFile.read(file(), stored.digest())).isEqualTo(DICTIONARY);
    }

    @Test
    void theFileIsItsMagicNumberItsVersionAndACountForEachList() {
        RatingDictionaryFile stored = RatingDictionaryFile.of(
                new RatingDictionary(List.of(), List.of(), List.of(), List.of(), List.of(), List.of()));
        stored.write(file());

        // The lines take three lists: subscriptions, details and rows. Five more follow.
        byte[] expected = Bytes.utf8("TBLG\2\0\0\0" + "\0\0\0\0".repeat(8));
        assertThat(file()).hasBinaryContent(expected);
        assertThat(stored.digest()).isEqualTo(sha256(expected));
    }

    @Test
    void aChangedByteIsReportedAsDamage() {
        RatingDictionaryFile stored = RatingDictionaryFile.of(DICTIONARY);
        stored.write(file());
        byte[] bytes = Site.readBytes(file());
        bytes[bytes.length - 1] ^= 1;
        Site.write(file(), bytes);

        assertThatThrownBy(() -> RatingDictionaryFile.read(file(), stored.digest()))
                .isInstanceOf(StorageException.class)
                .hasMessageContaining("its contents do not match its name");
    }

    @Test
    void aFileOfANewerVersionIsRefused() {
        byte[] bytes = Bytes.utf8("TBLG\3\0\0\0");
        Site.write(file(), bytes);

        assertThatThrownBy(() -> RatingDictionaryFile.read(file(), sha256(bytes)))
                .isInstanceOf(StorageException.class)
                .hasMessageContaining("newer");
    }

    private Path file() {
        return folder.resolve("dictionary");
    }

    private static String sha256(byte[] bytes) {
        return HexFormat.of().formatHex(Bytes.sha256().digest(bytes));
    }
}
