package tollbook.config.customer;

import static org.assertj.core.api.Assertions.assertThat;
import static tollbook.common.input.ConfigFiles.day;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tollbook.config.Configuration;
import tollbook.config.tariff.TariffVersion;

class SubscriberLinesReaderTest {
    private static final String HEADER = "number,account,tariff,plan,toll_plan,features,start,end,term,rate_center\n";

    @TempDir
    Path root;

    @ParameterizedTest
    @CsvSource({"2026-02-28,", "2026-03-01, party", "2026-06-30, party", "2026-07-01, basic", "2199-12-31, basic"})
    void aNumberHasOneRowForEachSpanOfService(String date, String plan) {
        SubscriberLines lines = carrier("""
                3045380101,A-1,small,party,,,2026-03-01,2026-06-30
                (304) 538-0101,A-1,small,basic,,,2026-07-01
                """).load().lines();

        int row = lines.findRow(3045380101L, day(date), day(date));

        assertThat(
                        row == SubscriberLines.NO_ROW
                                ? null
                                : lines.get(row).subscription().plan())
                .isEqualTo(plan);
    }

    @Test
    void aLineTakesItsRateCenterFromItsPrefixAndItsBillDayFromItsAccount() {
        SubscriberLines lines = carrier("3045380101,A-1,small,basic\n3045380102,A-2,small,basic,,,,,,WV/Beta\n")
                .load()
                .lines();

        assertThat(lines.all())
                .extracting(SubscriberLine::details)
                .containsExactly(
                        new SubscriberLine.Details("WV/Alpha", "", "", 15, false),
                        new SubscriberLine.Details("WV/Beta", "", "", 1, false));
    }

    @Test
    void warnsOnceOfAHomeExchangeWithNoLocalArea() {
        Configuration configuration = carrier(
                        "3045380101,A-1,small,basic,,,,,,WV/Beta\n3045380102,A-1,small,basic,,,,,,WV/Beta\n")
                .load();

        assertThat(configuration.warnings())
                .singleElement()
                .asString()
                .contains("lines.csv:2: tariff small gives WV/Beta no local area");
    }

    @Test
    void aPackageBringsItsTollPlanItsFeaturesAndThoseOfItsBundles() {
        Configuration configuration =
                carrier("3045380101,A-1,small,package,,hunting\n").load();
        TariffVersion version = configuration.tariff("small").versions().get(0);
        Subscription subscription = configuration.lines().get(0).subscription();

        assertThat(subscription.tollPlanIn(version).monthly().name()).isEqualTo("Package");
        assertThat(subscription.includedFeatures(version)).containsExactlyInAnyOrder("bundle", "waiting");
        assertThat(subscription.allFeatures(version)).containsExactlyInAnyOrder("bundle", "waiting", "hunting");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            5380102,A-1,small,basic                            | it must be ten digits
            3045390102,A-1,small,basic                         | numbering.csv gives 3045390102 no rate center
            3045380102,Z-99,small,basic                        | unknown account 'Z-99'
            3045380102,A-1,large,basic                         | unknown tariff 'large'
            3045380102,A-1,small,party,,,,2026-07-01           | (tariff small of 2026-07-01)
            3045380102,A-1,small,basic,,voicemail,2026-07-01   | unknown feature 'voicemail'
            3045380102,A-1,small,package,saver,,2026-07-01     | brings its own toll plan
            3045380102,A-1,small,basic,,,2026-07-01,,24        | Basic has no price on plan basic for 24 months
            3045380102,A-1,small,basic,,,,,12                  | needs the start of that term
            3045380102,A-1,small,basic,,,2026-07-02,2026-07-01 | before it starts
            3045380101,A-2,small,basic,,,2026-11-30            | overlaps the one on line 2
            """)
    void reportsAFaultyRow(String row, String fault) {
        carrier("3045380101,A-1,small,basic,,,,2026-11-30\n" + row).assertOnlyFault("lines.csv:3", fault);
    }

    private SmallCarrier carrier(String rows) {
        return new SmallCarrier(root).with("lines.csv", HEADER + rows);
    }
}
