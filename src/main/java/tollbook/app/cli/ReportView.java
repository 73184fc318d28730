package tollbook.app.cli;

/** A report, as text for people and as data for scripts. */
interface ReportView {
    String text();

    /** Maps, lists, strings, whole numbers, decimals and booleans. */
    Object jsonData();
}
