package tollbook.importing;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import tollbook.input.CsvTable;
import tollbook.input.Dates;
import tollbook.input.Header;
import tollbook.input.Value;

/** Reads the numbering administrator's public files. */
final class NanpaReader {
    static final String AREA_CODE = "npa_id";
    static final String OFFICE_CODE = "npa_nxx";

    private static final List<String> OFFICE_COLUMNS = List.of("state", OFFICE_CODE, "rate_center", "use");
    private static final String EFFECTIVE = "effective_date";
    private static final Pattern NPA_NXX = Pattern.compile("[2-9]\\d\\d[- ]?\\d{3}");
    private static final Pattern TWO_LETTERS = Pattern.compile("[A-Za-z]{2}");

    private final ImportedFile file;
    private final Facts facts;
    private final ImportOptions options;
    private final Facts.Rank rank;

    NanpaReader(ImportedFile file, int place, Facts facts, ImportOptions options) {
        this.file = file;
        this.facts = facts;
        this.options = options;
        rank = new Facts.Rank(place, Facts.Rank.CURRENT);
    }

    /** Takes those of every state whatever the options, as a call to an unknown area code has no jurisdiction. */
    void readAreaCodes() {
        AreaCodes report = new AreaCodes();
        if (report.table.forEachRow(() -> file.count(report.readRow(), 1)) != CsvTable.State.READ) {
            throw file.unreadable();
        }
        int visited =
                file.counts().values().stream().mapToInt(Integer::intValue).sum();
        file.count(RowOutcome.BAD, report.table.rowCount() - visited);
    }

    /** Line by line, so that a quote in a company's name cannot take in the rows below. */
    void readOfficeCodes() {
        Header header = Objects.requireNonNull(Header.findLoosely(file.head(), OFFICE_COLUMNS, List.of(EFFECTIVE)));
        List<String> problems = header.problems(OFFICE_COLUMNS, List.of());
        if (!problems.isEmpty()) {
            throw file.refusal(String.join("; ", problems));
        }
        file.forEachLine(header.line(), line -> readOfficeCode(header.names(), Header.split(line, header.delimiter())));
    }

    private RowOutcome readOfficeCode(List<String> names, List<String> cells) {
        String code = cell(names, cells, OFFICE_CODE);
        String use = cell(names, cells, "use");
        String stateText = cell(names, cells, "state");
        String name = cell(names, cells, "rate_center");
        if (!NPA_NXX.matcher(code).matches()) {
            return file.bad("NPA-NXX", code, "six digits, such as 304-538");
        }
        if (!TWO_LETTERS.matcher(use).matches()) {
            return file.bad("Use", use, "two letters, such as AS; check that the row has all its columns");
        }
        if (!use.equalsIgnoreCase("AS")) {
            return RowOutcome.NOT_ASSIGNED;
        }
        if (Facts.isNoPlace(name)) {
            return RowOutcome.NO_PLACE;
        }
        String state = States.code(stateText);
        if (state == null) {
            return file.bad("State", stateText, "a US state or territory, such as WV");
        }
        if (!options.wants(state)) {
            return RowOutcome.OTHER_STATE;
        }
        String effective = options.asOf() == null ? "" : cell(names, cells, EFFECTIVE);
        if (!effective.isEmpty()) {
            LocalDate day = Dates.parse(effective);
            if (!options.hasReached(day)) {
                return day == null
                        ? file.bad("EffectiveDate", effective, "a date, such as 11/30/2026")
                        : RowOutcome.PENDING;
            }
        }
        int prefix = Integer.parseInt(code.substring(0, 3) + code.substring(code.length() - 3));
        return facts.place(file, prefix, rank, facts.exchange(state, name));
    }

    private static String cell(List<String> names, List<String> cells, String column) {
        int index = names.indexOf(column);
        return index < 0 || index >= cells.size() ? "" : cells.get(index);
    }

    private final class AreaCodes {
        private final CsvTable table = file.table();
        private final Value code = table.column(AREA_CODE);
        private final Value use = table.column("use");
        private final Value location = table.column("location");
        private final Value country = table.column("country");
        private final Value inService = table.column("in_service");
        private final Value inServiceDate = table.optionalColumn("in_service_dt");
        private final Set<Integer> seen = new HashSet<>();

        RowOutcome readRow() {
            int areaCode = code.integer(200, 999);
            String service = inService.text().toUpperCase(Locale.ROOT);
            if (!Set.of("Y", "N", "YES", "NO").contains(service)) {
                inService.expected("Y or N");
            } else if (!table.rowHasFault() && !seen.add(areaCode)) {
                table.fault("area code " + areaCode + " stands on an earlier line; remove one");
            }
            if (table.rowHasFault()) {
                return RowOutcome.BAD;
            }
            if (service.startsWith("N") && !options.hasReached(Dates.parse(inServiceDate.text()))) {
                return RowOutcome.NOT_IN_SERVICE;
            }
            return use.text().equalsIgnoreCase("N") ? RowOutcome.NO_PLACE : readPlace(areaCode);
        }

        private RowOutcome readPlace(int areaCode) {
            String nation = States.country(country.text());
            String state = "US".equals(nation) ? States.code(location.text()) : "";
            if (!use.text().equalsIgnoreCase("G")) {
                use.expected("G or N");
            } else if (nation == null) {
                country.expected("a country of the numbering plan; if it is a new one, add its row to numbering.csv");
            } else if (state == null) {
                location.expected("a US state or territory, such as WV");
            } else {
                facts.areas.put(areaCode, new Facts.Area(state, nation));
                return RowOutcome.USED;
            }
            return RowOutcome.BAD;
        }
    }
}
