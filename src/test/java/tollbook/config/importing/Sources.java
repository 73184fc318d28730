package tollbook.config.importing;

/** Invented rows in the layouts of the four sources. */
final class Sources {
    static final String AREA_HEADER =
            "File Date,11/02/2026\nNPA_ID,type_of_code,USE,LOCATION,COUNTRY,IN_SERVICE,IN_SERVICE_DT,NOTES\n";
    static final String AREA_ROWS = """
            304,General,G,WV,US,Y,01-Jan-1947,
            606,General,G,KY,US,Y,01-Jan-1955,"Split, once"
            416,General,G,ONTARIO,CANADA,Y,01-Jan-1947,
            670,General,G,CNMI,US,Y,01-Jul-1997,
            767,General,G,DOMINICA,DOMINICA,Y,01-Oct-1997,
            809,General,G,DOMINICAN REPUBLIC,DOMINICAN REPUBLIC,Y,01-Jan-1958,
            800,Easy,N,,,Y,01-Jan-1966,
            221,General,G,,,N,,
            273,General,G,QUEBEC,CANADA,N,27-Feb-2027,
            """;
    static final String OFFICE_HEADER = "State\tNPA-NXX\tOCN\tCompany   \tRateCenter\tEffectiveDate\tUse\tAssignDate"
            + "\tInitial/Growth\tPooled Code\tIn Service\tFile Updated 11/02/2026\n";

    private Sources() {}

    static String office(String state, String code, String rateCenter, String use) {
        return "%s\t%s\t0001\t\"SAMPLE \"A\" TEL, INC.  \t%-10s\t12/01/2026\t%s\t\tG\tY\tYes\n"
                .formatted(state, code, rateCenter, use);
    }

    /** Takes the status with its date, such as "M120126", or "". */
    static String lerg6(String status, String codeAndBlock, String state, String rateCenter) {
        return "%-25s%-7s%-7s%22s0001%12s%-2s%-10s%38s256  \n"
                .formatted("256  SAMPLE", status, codeAndBlock, "", "", state, rateCenter, "");
    }

    static String lerg8(String lata, String state, String rateCenter, String fullName, int v, int h) {
        return "%-32s%-2s%-11s%-50s%05d%05d\n".formatted(lata, state, rateCenter, fullName, v, h);
    }
}
