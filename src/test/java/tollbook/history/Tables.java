package tollbook.history;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The configuration of a tiny carrier, and the edits that a history makes to it. An edit returns false if it found
 * nothing to change.
 */
final class Tables {
    /** A line of account A-1 that no edit touches, so that its calls can always be billed. */
    static final String STEADY_LINE = "3045380100";

    /** The numbers whose rows come and go. */
    static final List<String> NUMBERS = List.of("3045380101", "3045380102", "3045380103");

    /** The only account whose bill day changes. */
    static final String MOVABLE_ACCOUNT = "A-2";

    private static final List<String> ACCOUNTS = List.of("A-1", MOVABLE_ACCOUNT, "A-3");

    private static final String TARIFF = """
            schema: 1
            id: tiny
            name: Tiny Telephone
            versions:
              - effective: 2026-01-01
                billing: {proration: thirty-days, minimum_one_month: true}
                local_area: {exchanges: {WV/Moorefield: [WV/Moorefield]}}
                local_rates: {message: {per_call: 0.07, ref: §1}}
                plans:
                  basic: {name: Basic, monthly: 19.99, local: message, ref: §2}
                  premium: {name: Premium, monthly: 31.00, local: flat, ref: §2}
                  arrears: {name: Government, monthly: 26.00, local: message, billed_in_arrears: true, ref: §2}
                toll_plans:
                  dime:
                    name: Dime
                    ref: §3
                    rates: [{to: domestic, per_minute: 0.105, increments: 60/60}]
                  bundle:
                    name: Bundle
                    monthly: 4.00
                    ref: §3
                    rates: [{to: domestic, per_minute: 0.14, increments: 60/60}]
                    allowances: {allowance.minutes: {name: 15 minutes, minutes: 15, covers: [toll], ref: §3}}
                services: {circuit: {name: Circuit, monthly: 45.50, ref: §4}}
                one_time: {visit: {name: Visit, price: 50.00, ref: §5}}
                access:
                  piu: {default: 50}
                  pvu: {ref: §6}
                  elements:
                    switching:
                      name: Switching
                      per: minute
                      intrastate: {originating: 0.031, terminating: 0.017, ref: §6}
                      interstate: {originating: 0.011, terminating: 0.007, ref: §6}
                    transport:
                      name: Transport
                      per: minute-mile
                      intrastate: {originating: 0.002, terminating: 0.002, ref: §6}
            """;

    private final List<Row> lines = new ArrayList<>(List.of(
            new Row(STEADY_LINE, "A-1,tiny,basic,bundle", Choices.LONG_AGO, null),
            new Row(NUMBERS.get(0), "A-2,tiny,basic,dime", Choices.LONG_AGO, null)));
    private final List<Row> services = new ArrayList<>();
    private final List<Row> charges = new ArrayList<>();
    private final List<Row> credits = new ArrayList<>();
    private final List<Row> factors = new ArrayList<>();
    private final List<Row> taxes = new ArrayList<>(
            List.of(new Row("state", "State tax,6,,,toll monthly.* prorated.*", Choices.LONG_AGO, null)));

    /** For each later version of the tariff, the value of each key that it changes. */
    private final NavigableMap<LocalDate, Map<String, String>> versions = new TreeMap<>();

    private int billDay = 1;
    private int trunkMiles = 10;
    private boolean exempt;
    private int rowsAdded;

    /** A row: its first cell, the cells between, and its dates. The end is null if it has none. */
    private record Row(String key, String cells, LocalDate start, LocalDate end) {
        Row endingOn(LocalDate day) {
            return new Row(key, cells, start, day);
        }
    }

    /** The text of each file of the configuration folder. */
    NavigableMap<String, String> files() {
        NavigableMap<String, String> files = new TreeMap<>();
        files.put("tollbook.yml", "batch: {threads: 1, chunk_records: 2048}\n");
        files.put("rate-centers.csv", "rate_center,lata,v,h,time_zone\nWV/Moorefield,256,5790,1867,America/New_York\n");
        files.put("numbering.csv", "prefix,rate_center,state,country\n212,,NY,US\n304538,WV/Moorefield,WV,US\n");
        files.put("carriers.csv", "cic,account,tariff\n0901,X-1,tiny\n");
        files.put("trunks.csv", "trunk,route,miles\n1001,direct," + trunkMiles + "\n");
        files.put(
                "accounts.csv",
                "account,name,bill_day,exempt_from\nA-1,One,1," + (exempt ? "state" : "") + "\nA-2,Two," + billDay
                        + ",\nA-3,Three,1,\nX-1,Carrier,1,\n");
        files.put("lines.csv", csv("number,account,tariff,plan,toll_plan,start,end", lines));
        files.put("services.csv", csv("item,account,tariff,service,start,end", services));
        files.put("taxes.csv", csv("tax,name,percent,per_line,jurisdictions,codes,start,end", taxes));
        files.put("charges.csv", csv("account,tariff,charge,date", charges));
        files.put("credits.csv", csv("account,amount,reason,code,jurisdiction,date", credits));
        files.put("factors.csv", csv("factor,cic,percent,received", factors));
        StringBuilder tariff = new StringBuilder(TARIFF);
        versions.forEach((day, keys) -> {
            tariff.append("  - effective: ").append(day).append('\n');
            keys.forEach((key, value) -> tariff.append("    " + key + ": " + value + "\n"));
        });
        files.put("tariffs/tiny.yml", tariff.toString());
        return files;
    }

    private static String csv(String header, List<Row> rows) {
        return rows.stream()
                .map(row -> row.key + "," + row.cells + "," + row.start
                        + (!header.endsWith(",end") ? "" : row.end == null ? "," : "," + row.end) + "\n")
                .collect(Collectors.joining("", header + "\n", ""));
    }

    boolean isInService(String number, LocalDate day) {
        return lines.stream()
                .anyMatch(row -> row.key.equals(number)
                        && !day.isBefore(row.start)
                        && (row.end == null || !day.isAfter(row.end)));
    }

    /** Adds, ends, removes or continues a number's last row, or gives it to another account or plan. */
    boolean editLines(Choices choose) {
        String number = choose.from(NUMBERS);
        String cells = choose.from(ACCOUNTS) + ",tiny," + choose.of("basic", "basic", "premium", "arrears") + ","
                + choose.of("dime", "dime", "bundle", "bundle", "other-carrier");
        LocalDate day = choose.day();
        Row last = lines.stream()
                .filter(row -> row.key.equals(number))
                .max(Comparator.comparing(Row::start))
                .orElse(null);
        if (last == null) {
            return lines.add(new Row(number, cells, choose.oneIn(5) ? Choices.LONG_AGO : day, null));
        }
        lines.remove(last);
        LocalDate end = day.isBefore(last.start) ? last.start.plusDays(9) : day;
        switch (choose.below(5)) {
            case 0 -> {}
            case 1 -> lines.add(new Row(number, cells, last.start, last.end));
            case 2 -> lines.add(last.endingOn(last.end == null ? end : null));
            default -> {
                lines.add(last.endingOn(end));
                lines.add(new Row(number, cells, end.plusDays(choose.oneIn(3) ? 10 : 1), null));
            }
        }
        return true;
    }

    boolean editServices(Choices choose) {
        return endOrRemove(services, row -> true, choose)
                || services.add(
                        new Row("C" + ++rowsAdded, choose.from(ACCOUNTS) + ",tiny,circuit", choose.day(), null));
    }

    boolean editTaxes(Choices choose) {
        String cells = choose.of(
                "Surcharge,20,,interstate,toll",
                "City tax,2.5,,,monthly.* prorated.* charge.* allowance.*",
                "Relay,,0.05,,");
        return endOrRemove(taxes, row -> !row.key.equals("state"), choose)
                || taxes.add(new Row("t" + ++rowsAdded, cells, choose.day(), null));
    }

    boolean editCharges(Choices choose) {
        return remove(charges, row -> true, choose)
                || charges.add(new Row(choose.from(ACCOUNTS), "tiny,visit", choose.day(), null));
    }

    /**
     * A credit that is dated in a closed month goes on the next open bill, where a clean run would not put it. So it gets
     * the code {@code other}, which no tax here covers and which is compared over all months.
     */
    boolean editCredits(Choices choose, YearMonth firstKept, YearMonth firstOpen) {
        if (remove(credits, row -> !periodOf(row.key, row.start).isBefore(firstKept), choose)) {
            return true;
        }
        String account = choose.from(ACCOUNTS);
        LocalDate day = choose.day();
        String code = periodOf(account, day).isBefore(firstOpen) ? "," : "toll,interstate";
        return !periodOf(account, day).isBefore(firstKept)
                && credits.add(new Row(account, choose.of("5.00", "1.25") + ",Goodwill," + code, day, null));
    }

    boolean editFactors(Choices choose) {
        if (remove(factors, row -> true, choose)) {
            return true;
        }
        String factor = choose.of("piu-terminating", "piu-terminating", "pvu-terminating");
        LocalDate day = choose.day();
        factors.removeIf(row -> row.key.equals(factor) && row.start.equals(day));
        return factors.add(new Row(factor, "0901," + choose.of("10", "35", "80"), day, null));
    }

    /** Changes something that has no date: an exemption or a trunk. */
    void editUndated(Choices choose) {
        if (choose.oneIn(2)) {
            exempt = !exempt;
        } else {
            trunkMiles += 7;
        }
    }

    boolean addRetailVersion(Choices choose) {
        int digit = 1 + choose.below(9);
        Map<String, String> keys = versions.computeIfAbsent(choose.day(), day -> new TreeMap<>());
        switch (choose.below(4)) {
            case 0 -> keys.put("plans", "{basic: {monthly: 2" + digit + ".49}, arrears: {monthly: 1" + digit + "}}");
            case 1 -> keys.put("services", "{circuit: {monthly: 5" + digit + "}}");
            case 2 -> keys.put("one_time", "{visit: {price: 6" + digit + "}}");
            default -> {
                String rates = "{rates: [{to: domestic, per_minute: 0.0" + digit + "5, increments: 30/6}]}";
                keys.put("toll_plans", "{dime: " + rates + ", bundle: " + rates + "}");
            }
        }
        return true;
    }

    boolean addAccessVersion(Choices choose) {
        String price = "0.0" + (1 + choose.below(9)) + "3";
        versions.computeIfAbsent(choose.day(), day -> new TreeMap<>())
                .put(
                        "access",
                        "{elements: {switching: {intrastate: {originating: " + price + ", terminating: " + price
                                + "}}}}");
        return true;
    }

    /** Moves the bill day from the 1st to the 15th, or back. */
    boolean hasTwoBillDays() {
        return billDay != 1;
    }

    void toggleBillDay() {
        billDay = 16 - billDay;
    }

    private YearMonth periodOf(String account, LocalDate day) {
        return YearMonth.from(day.minusDays(account.equals(MOVABLE_ACCOUNT) ? billDay - 1 : 0));
    }

    /** Half the time, ends or removes one of the rows, if there is any. */
    private static boolean endOrRemove(List<Row> rows, Predicate<Row> mayChange, Choices choose) {
        List<Row> before = new ArrayList<>(rows);
        if (!remove(rows, mayChange, choose)) {
            return false;
        }
        rows.forEach(before::remove);
        Row removed = before.get(0);
        LocalDate end = choose.day();
        if (!end.isBefore(removed.start)) {
            rows.add(removed.endingOn(end));
        }
        return true;
    }

    /** Half the time, removes one of the rows, if there is any. */
    private static boolean remove(List<Row> rows, Predicate<Row> mayChange, Choices choose) {
        List<Row> candidates = rows.stream().filter(mayChange).toList();
        return !candidates.isEmpty()
                && choose.oneIn(2)
                && rows.remove(choose.among(candidates, row -> row.start + row.cells));
    }
}
