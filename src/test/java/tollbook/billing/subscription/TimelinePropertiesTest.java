package tollbook.billing.subscription;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import tollbook.billing.ChargesInMemory;
import tollbook.billing.FiledTariffs;
import tollbook.common.TempFolder;
import tollbook.common.money.Money;
import tollbook.common.time.BillingMonth;
import tollbook.config.customer.SubscriberLine;
import tollbook.config.numbering.Jurisdiction;
import tollbook.rating.result.RetailMeter;

/** Laws of service over time, under the five shipped tariffs. Each try bills many random services, each its own account. */
class TimelinePropertiesTest {
    private static final int SERVICES = 150;
    private static final LocalDate START = LocalDate.of(2026, 1, 1);
    private static final YearMonth LAST_PERIOD = YearMonth.of(2028, 6);

    private static final List<Offer> OFFERS = List.of(
            new Offer(
                    "hardy",
                    "3045380",
                    List.of("res-basic,anytime-125", "bus-premium,anytime", "government,"),
                    List.of("", "call-waiting", "power-pak caller-id"),
                    List.of(0)),
            new Offer(
                    "fibernet",
                    "3042050",
                    List.of("bus-measured,", "pri-voice,"),
                    List.of("", "hunting", "value-package"),
                    List.of(0, 12, 24)),
            new Offer("citizens", "2762220", List.of("res-flat,", "megapak,"), List.of("", "caller-id"), List.of(0)),
            new Offer(
                    "citynet",
                    "3043080",
                    List.of("bus-message,switched", "bus-flat,"),
                    List.of("", "call-waiting"),
                    List.of(0)),
            new Offer("citizens", "", List.of("pri-b-channel"), List.of("23", "46"), List.of(0, 12, 36)),
            new Offer("armstrong", "", List.of("transport-mile-ds3"), List.of("7", "10"), List.of(0, 24)),
            new Offer("armstrong", "", List.of("entrance-ds1"), List.of("1", "2"), List.of(0, 12)));

    private static final List<RetailMeter> METERS = List.of(
            new RetailMeter("toll", Jurisdiction.INTERSTATE, "Toll", "", "§1", true, false),
            new RetailMeter("local.band1.peak", Jurisdiction.LOCAL, "Local", "", "§1", true, true),
            new RetailMeter("feature.three-way", Jurisdiction.NONE, "Three-way", "", "§1", false, false));

    /** @param prefix of its numbers, or "" for a service, whose options are quantities and not features */
    private record Offer(String tariff, String prefix, List<String> plans, List<String> options, List<Integer> terms) {}

    private record Row(
            int service, Offer offer, String plan, String option, int term, LocalDate first, LocalDate last) {
        Row during(LocalDate from, LocalDate to) {
            return new Row(service, offer, plan, option, term, from, to);
        }

        String account() {
            return "A" + service;
        }

        String csv() {
            String number = offer.prefix.isEmpty() ? "" : "%s%03d,".formatted(offer.prefix, service);
            return number
                    + String.join(
                            ",", account(), offer.tariff, plan, option, "" + term, first.toString(), last.toString())
                    + "\n";
        }
    }

    @Property(tries = 3, seed = "14", shrinking = ShrinkingMode.OFF)
    void cuttingARowInTwoChangesNoTotalBeyondACentForEachUsageLine(@ForAll long seed) {
        Random random = new Random(seed);
        List<List<Row>> services = services(random);
        List<Row> cut = new ArrayList<>();
        for (Row row : flatten(services)) {
            LocalDate day = row.first.plusDays(random.nextLong(1 + ChronoUnit.DAYS.between(row.first, row.last)));
            // Under a tariff with no renewal, a row that starts once a term has run out is a new term, and so a change.
            boolean startsTerm = row.term > 0
                    && !row.offer.tariff.equals("fibernet")
                    && !day.isBefore(services.get(row.service)
                            .get(0)
                            .first
                            .plusMonths(row.term)
                            .minusDays(1));
            cut.addAll(
                    day.isBefore(row.last) && !startsTerm
                            ? List.of(row.during(row.first, day), row.during(day.plusDays(1), row.last))
                            : List.of(row));
        }
        Map<String, Long> whole = bill(flatten(services), true, false);
        Map<String, Long> inTwo = bill(cut, true, false);
        Map<String, Long> wholeWithCalls = bill(flatten(services), true, true);
        Map<String, Long> inTwoWithCalls = bill(cut, true, true);

        assertThat(cut.size()).isGreaterThan(flatten(services).size() + SERVICES / 3);
        assertThat(inTwo).isEqualTo(whole);
        wholeWithCalls.forEach((bill, cents) -> assertThat(Math.abs(inTwoWithCalls.get(bill) - cents))
                .as(bill)
                .isLessThanOrEqualTo(2L * METERS.size()));
    }

    @Property(tries = 3, seed = "14", shrinking = ShrinkingMode.OFF)
    void endingAServiceLaterNeverCostsLess(@ForAll long seed) {
        Random random = new Random(seed);
        List<List<Row>> services = services(random);
        Map<String, Long> sooner = bill(flatten(services), false, false);
        // Citizens §8.2: a bundle's fee goes by the time left, so it falls while the first month is paid in any case.
        Set<Integer> fallingFee = services.stream()
                .filter(rows -> rows.get(rows.size() - 1).plan.startsWith("megapak")
                        && rows.get(rows.size() - 1)
                                .last
                                .isBefore(rows.get(0).first.plusDays(31)))
                .map(rows -> rows.get(0).service)
                .collect(Collectors.toSet());
        for (List<Row> rows : services) {
            Row last = rows.remove(rows.size() - 1);
            rows.add(last.during(last.first, last.last.plusDays(1 + random.nextInt(random.nextBoolean() ? 2 : 40))));
        }
        Map<String, Long> later = bill(flatten(services), false, false);

        assertThat(sooner).hasSize(SERVICES);
        services.stream()
                .filter(rows -> !fallingFee.contains(rows.get(0).service))
                .forEach(rows -> assertThat(later.get(rows.get(0).account()))
                        .as("%s", rows)
                        .isGreaterThanOrEqualTo(sooner.get(rows.get(0).account())));
    }

    /** The prices are the filings'. Hardy's line also pays fees of 5.00 and 0.05. */
    @Property(tries = 3, seed = "14", shrinking = ShrinkingMode.OFF)
    void aWholeMonthCostsOneMonthInEveryMonthOfTheYear(@ForAll long seed) {
        Random random = new Random(seed);
        Map<Integer, Long> centsByOffer = Map.of(0, 1600L + 995 + 505, 1, 2330L, 2, 977L, 3, 2025L, 6, 27000L);
        List<Row> rows = new ArrayList<>();
        Map<String, Long> expected = new TreeMap<>();
        for (YearMonth month = YearMonth.of(2027, 6); month.isBefore(LAST_PERIOD); month = month.plusMonths(1)) {
            for (int index : new TreeSet<>(centsByOffer.keySet())) {
                Offer offer = OFFERS.get(index);
                LocalDate cut = month.atDay(1 + random.nextInt(month.lengthOfMonth() - 1));
                Row row = new Row(
                        expected.size(), offer, offer.plans.get(0), offer.options.get(0), 0, month.atDay(1), cut);
                rows.addAll(List.of(row, row.during(cut.plusDays(1), month.atEndOfMonth())));
                expected.put(row.account(), centsByOffer.get(index));
            }
        }

        assertThat(bill(rows, false, false)).isEqualTo(expected);
    }

    /** Services of one to three rows, many of them short, so that minimums and terms come into play. */
    private static List<List<Row>> services(Random random) {
        List<List<Row>> services = new ArrayList<>();
        while (services.size() < SERVICES) {
            Offer offer = anyOf(OFFERS, random);
            List<Row> rows = new ArrayList<>();
            LocalDate first = START.plusDays(random.nextInt(90));
            for (int left = 1 + random.nextInt(3); left > 0; left--) {
                Row earlier = rows.isEmpty() || random.nextInt(3) == 0 ? null : rows.get(rows.size() - 1);
                LocalDate last = first.plusDays(random.nextInt(random.nextBoolean() ? 40 : 240));
                rows.add(new Row(
                        services.size(),
                        offer,
                        earlier == null ? anyOf(offer.plans, random) : earlier.plan,
                        anyOf(offer.options, random),
                        earlier == null ? anyOf(offer.terms, random) : earlier.term,
                        first,
                        last));
                first = last.plusDays(1);
            }
            services.add(rows);
        }
        return services;
    }

    /** Totals in cents, by account, and also by period if {@code byPeriod}. Prices rise in mid-month, twice. */
    private static Map<String, Long> bill(List<Row> rows, boolean byPeriod, boolean withCalls) {
        try (TempFolder temp = TempFolder.create()) {
            FiledTariffs tariffs = new FiledTariffs(temp.path())
                    .table(
                            "lines.csv",
                            "number,account,tariff,plan,toll_plan,features,term,start,end\n" + csvOf(rows, false))
                    .table("services.csv", "account,tariff,service,quantity,term,start,end\n" + csvOf(rows, true));
            if (byPeriod) {
                tariffs.version(
                                "fibernet",
                                "2026-03-10",
                                "plans: {pri-voice: {monthly: {term: {0: 777.77, 12: 711.11}}}}")
                        .version("hardy", "2026-04-20", "features: {call-waiting: {monthly: 2.99}}");
            }
            Map<String, Long> totals = new TreeMap<>();
            for (YearMonth period = YearMonth.from(START).minusMonths(1);
                    !period.isAfter(LAST_PERIOD);
                    period = period.plusMonths(1)) {
                String suffix = byPeriod ? " " + period : "";
                List<SubscriberLine> lines =
                        withCalls ? tariffs.configuration().lines().all() : List.of();
                tariffs.totals(callsOf(period, lines))
                        .forEach((account, cents) -> totals.merge(account + suffix, cents, Long::sum));
            }
            return totals;
        }
    }

    /** Each line makes one call of each kind a day, of 307 seconds at 0.14 a minute, or at 0.75 for the call. */
    private static ChargesInMemory callsOf(YearMonth period, List<SubscriberLine> lines) {
        ChargesInMemory charges = new ChargesInMemory(period, lines);
        for (int row = 0; row < lines.size(); row++) {
            long days = BillingMonth.of(period, 1)
                    .overlapDays(lines.get(row).firstDay(), lines.get(row).lastDay());
            for (RetailMeter meter : days == 0 ? List.<RetailMeter>of() : METERS) {
                charges.add(
                        period.toString(),
                        row,
                        meter,
                        days * (meter.timed() ? 307 : 1),
                        days * (meter.timed() ? 307 * 14 * Money.UNITS_PER_CENT / 60 : 75 * Money.UNITS_PER_CENT));
            }
        }
        return charges;
    }

    private static String csvOf(List<Row> rows, boolean services) {
        return rows.stream()
                .filter(row -> row.offer.prefix.isEmpty() == services)
                .map(Row::csv)
                .collect(Collectors.joining());
    }

    private static List<Row> flatten(List<List<Row>> services) {
        return services.stream().flatMap(List::stream).toList();
    }

    private static <T> T anyOf(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
