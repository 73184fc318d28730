package tollbook.rating;

import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.format.DialPlan;
import tollbook.cdr.format.FormatRegistry;
import tollbook.cdr.parse.FileLayout;
import tollbook.cdr.parse.ParseSettings;
import tollbook.cdr.parse.RecordReader;
import tollbook.common.Bytes;
import tollbook.common.Labels;
import tollbook.common.money.Money;
import tollbook.common.time.Days;
import tollbook.config.Configuration;
import tollbook.config.numbering.Jurisdiction;
import tollbook.rating.result.AccessMeter;
import tollbook.rating.result.CallClass;
import tollbook.rating.result.RatedBlock;
import tollbook.rating.result.RatingDecision;
import tollbook.rating.result.RatingDictionary;
import tollbook.rating.result.RetailMeter;
import tollbook.testing.Site;

/**
 * Rates native records in memory, under a tariff and lines that a test writes, in this small world:
 *
 * <pre>
 * prefix   rate center  LATA  miles from Alpha
 * 304-530  WV/Alpha     256    0
 * 304-531  WV/Bravo     256    8
 * 304-532  WV/Charlie   256   16
 * 304-533  WV/Delta     256   29
 * 304-534  WV/Echo      254    7
 * 540-535  VA/Foxtrot   256   10
 * 312-536  IL/Golf      358   (in Central time; all others are in Eastern)
 * </pre>
 *
 * <p>The area codes 212 (New York), 787 (Puerto Rico) and 416 (Canada) are known, but have no rate centers.
 */
final class TestRater {
    /** A Tuesday morning. */
    static final String TUESDAY_10AM = "2026-11-17T10:00:00-05:00";

    private static final List<String> COLUMNS = List.of(
            "call_id,answer_time,duration,calling,called,service,billed,oli,direction,cic,trunk,lrn".split(","));

    final RatingCatalog catalog;
    private final ParseSettings nativeCsv;

    /**
     * What rating made of one record.
     *
     * @param miles -1 if the call has no distance
     * @param charges retail charges such as "toll 120 s 0.20" or "payphone 1 x 0.50", or access usage such as
     *     "originating intrastate 60000 millis"
     */
    record RatedCall(
            Outcome outcome,
            CallClass callClass,
            Jurisdiction jurisdiction,
            int band,
            String ratePeriod,
            long miles,
            long billedSeconds,
            String period,
            String account,
            List<String> charges) {}

    /**
     * Writes and compiles a configuration whose one tariff is called {@code test}.
     *
     * @param versions the items of the tariff's {@code versions}
     * @param lines rows of number, account, plan, toll_plan, features, rate_center, start and end
     */
    TestRater(Path folder, String versions, String lines) {
        Site.write(folder.resolve("tariffs/test.yml"), "schema: 1\nid: test\nname: Test\nversions:\n" + versions);
        Site.write(
                folder.resolve("lines.csv"),
                "tariff,number,account,plan,toll_plan,features,rate_center,start,end\n"
                        + lines.lines().map(line -> "test," + line + "\n").collect(Collectors.joining()));
        Site.write(folder.resolve("rate-centers.csv"), """
                rate_center,lata,v,h,time_zone
                WV/Alpha,256,5000,1000,America/New_York
                WV/Bravo,256,5000,1024,America/New_York
                WV/Charlie,256,5000,1048,America/New_York
                WV/Delta,256,5000,1090,America/New_York
                WV/Echo,254,5021,1000,America/New_York
                VA/Foxtrot,256,5030,1000,America/New_York
                IL/Golf,358,5986,3426,America/Chicago
                """);
        Site.write(folder.resolve("numbering.csv"), """
                prefix,rate_center,state,country
                212,,NY,US
                304,,WV,US
                312,,IL,US
                416,,,CA
                540,,VA,US
                787,,PR,US
                304530,WV/Alpha,WV,US
                304531,WV/Bravo,WV,US
                304532,WV/Charlie,WV,US
                304533,WV/Delta,WV,US
                304534,WV/Echo,WV,US
                540535,VA/Foxtrot,VA,US
                312536,IL/Golf,IL,US
                """);
        Configuration configuration = Configuration.load(folder);
        catalog = RatingCatalog.compile(configuration);
        nativeCsv = new ParseSettings(
                configuration.formats().get(FormatRegistry.NATIVE),
                new FileLayout(FormatRegistry.NATIVE, ',', COLUMNS, COLUMNS.size(), true),
                ZoneOffset.UTC,
                DialPlan.NONE);
    }

    /** Rates a call on {@link #TUESDAY_10AM}. The fields are those of {@link #parse}, without the time. */
    RatedCall rate(String fields) {
        return rateAt(TUESDAY_10AM, fields);
    }

    RatedCall rateAt(String answerTime, String fields) {
        return rate(parse(answerTime + "," + fields)).get(0);
    }

    List<RatedCall> rate(CallBlock calls) {
        return describe(calls, raterOf(calls).rate());
    }

    CallRater raterOf(CallBlock calls) {
        return new CallRater(catalog, calls, new RatedBlock(calls.capacity()));
    }

    /** Each record is answer_time,duration,calling,called, and optionally service,billed,oli,direction,cic,trunk,lrn. */
    CallBlock parse(String... records) {
        byte[] text = Bytes.utf8(
                Arrays.stream(records).map(record -> "id," + record + "\n").collect(Collectors.joining()));
        CallBlock calls = new CallBlock(records.length);
        RecordReader reader = new RecordReader();
        reader.prepare(nativeCsv);
        reader.readText(text, 0, text.length, calls);
        return calls;
    }

    List<RatedCall> describe(CallBlock calls, RatedBlock results) {
        return IntStream.range(0, calls.rows)
                .mapToObj(row -> describe(results, row))
                .toList();
    }

    private RatedCall describe(RatedBlock results, int row) {
        RatingDictionary dictionary = catalog.dictionary();
        long decision = results.decision[row];
        List<String> charges = new ArrayList<>();
        for (int i = 0; i < results.retail.count; i++) {
            if (results.retail.belongsToCall(i, row)) {
                RetailMeter meter = dictionary.meters().get((int) results.retail.meter[i]);
                charges.add(meter.code() + " " + results.retail.quantity[i] + (meter.timed() ? " s " : " x ")
                        + Money.formatUnits(results.retail.units[i]));
            }
        }
        for (int i = 0; i < results.access.count; i++) {
            if (results.access.belongsToCall(i, row)) {
                AccessMeter meter = dictionary.accessMeters().get((int) results.access.meter[i]);
                charges.add(Labels.of(meter.direction()) + " " + (meter.factor() + " ").stripLeading()
                        + Labels.of(meter.jurisdictionByNumbers()) + " " + results.access.quantity[i] + " "
                        + Labels.of(meter.measure()));
            }
        }
        return new RatedCall(
                RatingDecision.outcome(decision),
                RatingDecision.callClass(decision),
                RatingDecision.jurisdiction(decision),
                RatingDecision.band(decision),
                dictionary.ratePeriods().get(RatingDecision.ratePeriod(decision)),
                results.milesPlusOne[row] - 1,
                results.billedSeconds[row],
                results.period[row] == RatedBlock.NONE
                        ? ""
                        : Days.yearMonth((int) results.period[row]).toString(),
                RatingDecision.isRated(decision) ? dictionary.accountOf(results, row) : "",
                charges);
    }
}
