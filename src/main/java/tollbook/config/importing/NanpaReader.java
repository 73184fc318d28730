package tollbook.config.importing;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import tollbook.common.input.ConfigValue;
import tollbook.common.input.CsvTable;
import tollbook.common.input.DateText;
import tollbook.common.input.TableHeader;

/** Reads NANPA's public files: the area code report, and the lists of central office codes. */
final class NanpaReader {
    static final String AREA_CODE = "npa_id";
    static final String OFFICE_CODE = "npa_nxx";

    private static final List<String> OFFICE_COLUMNS = List.of("state", OFFICE_CODE, "rate_center", "use");
    private static final String EFFECTIVE = "effective_date";
    private static final Pattern NPA_NXX = Pattern.compile("[2-9]\\d\\d[- ]?\\d{3}");
    private static final Pattern TWO_LETTERS = Pattern.compile("[A-Za-z]{2}");

    private final ImportedFile file;
    private final SourceData sourceData;
    private final ImportOptions options;
    private final SourceData.Precedence precedence;

    NanpaReader(ImportedFile file, int fileIndex, SourceData sourceData, ImportOptions options) {
        this.file = file;
        this.sourceData = sourceData;
        this.options = options;
        precedence = new SourceData.Precedence(fileIndex, SourceData.Precedence.CURRENT);
    }

    /**
     * Reads the area codes of all states, whatever states the operator chose, because a call to an unknown area code
     * has no jurisdiction.
     */
    void readAreaCodes() {
        AreaCodes report = new AreaCodes();
        if (report.table.forEachRow(() -> file.count(report.readRow(), 1)) != CsvTable.ReadResult.READ) {
            throw file.unreadableRefusal();
        }
        int visited =
                file.counts().values().stream().mapToInt(Integer::intValue).sum();
        // The table reports malformed rows itself and does not visit them.
        file.count(RowOutcome.BAD, report.table.rowCount() - visited);
    }

    /** Reads line by line instead of as CSV, so that a stray quote in a company's name cannot swallow the next rows. */
    void readOfficeCodes() {
        TableHeader header =
                Objects.requireNonNull(TableHeader.findLoosely(file.head(), OFFICE_COLUMNS, List.of(EFFECTIVE)));
        List<String> problems = header.problems(OFFICE_COLUMNS, List.of());
        if (!problems.isEmpty()) {
            throw file.refusal(String.join("; ", problems));
        }
        file.forEachLine(
                header.line(), line -> readOfficeCode(header.names(), TableHeader.split(line, header.delimiter())));
    }

    private RowOutcome readOfficeCode(List<String> names, List<String> cells) {
        String code = cell(names, cells, OFFICE_CODE);
        String use = cell(names, cells, "use");
        String stateText = cell(names, cells, "state");
        String name = cell(names, cells, "rate_center");
        if (!NPA_NXX.matcher(code).matches()) {
            return file.rejectRow("NPA-NXX", code, "six digits, such as 304-538");
        }
        if (!TWO_LETTERS.matcher(use).matches()) {
            return file.rejectRow("Use", use, "two letters, such as AS; check that the row has all its columns");
        }
        // AS marks a code that is assigned to a carrier.
        if (!use.equalsIgnoreCase("AS")) {
            return RowOutcome.NOT_ASSIGNED;
        }
        if (SourceData.isNonGeographic(name)) {
            return RowOutcome.NO_PLACE;
        }
        String state = NanpRegions.stateCode(stateText);
        if (state == null) {
            return file.rejectRow("State", stateText, "a US state or territory, such as WV");
        }
        if (!options.includesState(state)) {
            return RowOutcome.OTHER_STATE;
        }
        String effective = options.asOf() == null ? "" : cell(names, cells, EFFECTIVE);
        if (!effective.isEmpty()) {
            LocalDate day = DateText.parse(effective);
            if (!options.isInEffect(day)) {
                return day == null
                        ? file.rejectRow("EffectiveDate", effective, "a date, such as 11/30/2026")
                        : RowOutcome.PENDING;
            }
        }
        int prefix = Integer.parseInt(code.substring(0, 3) + code.substring(code.length() - 3));
        return sourceData.addPrefix(file, prefix, precedence, sourceData.exchange(state, name));
    }

    private static String cell(List<String> names, List<String> cells, String column) {
        int index = names.indexOf(column);
        return index < 0 || index >= cells.size() ? "" : cells.get(index);
    }

    /** The columns of the area code report. Its {@code use} is G for a geographic code, and N for any other. */
    private final class AreaCodes {
        private final CsvTable table = file.table();
        private final ConfigValue code = table.column(AREA_CODE);
        private final ConfigValue use = table.column("use");
        private final ConfigValue location = table.column("location");
        private final ConfigValue country = table.column("country");
        private final ConfigValue inService = table.column("in_service");
        private final ConfigValue inServiceDate = table.optionalColumn("in_service_dt");
        private final Set<Integer> seen = new HashSet<>();

        RowOutcome readRow() {
            int areaCode = code.integer(200, 999);
            String service = inService.text().toUpperCase(Locale.ROOT);
            if (!Set.of("Y", "N", "YES", "NO").contains(service)) {
                inService.reportExpected("Y or N");
            } else if (!table.rowHasFault() && !seen.add(areaCode)) {
                table.fault("area code " + areaCode + " stands on an earlier line; remove one");
            }
            if (table.rowHasFault()) {
                return RowOutcome.BAD;
            }
            if (service.startsWith("N") && !options.isInEffect(DateText.parse(inServiceDate.text()))) {
                return RowOutcome.NOT_IN_SERVICE;
            }
            return use.text().equalsIgnoreCase("N") ? RowOutcome.NO_PLACE : readPlace(areaCode);
        }

        private RowOutcome readPlace(int areaCode) {
            String countryCode = NanpRegions.countryCode(country.text());
            String state = "US".equals(countryCode) ? NanpRegions.stateCode(location.text()) : "";
            if (!use.text().equalsIgnoreCase("G")) {
                use.reportExpected("G or N");
            } else if (countryCode == null) {
                country.reportExpected(
                        "a country of the numbering plan; if it is a new one, add its row to numbering.csv");
            } else if (state == null) {
                location.reportExpected("a US state or territory, such as WV");
            } else {
                sourceData.areaCodes.put(areaCode, new SourceData.AreaCodeLocation(state, countryCode));
                return RowOutcome.USED;
            }
            return RowOutcome.BAD;
        }
    }
}
