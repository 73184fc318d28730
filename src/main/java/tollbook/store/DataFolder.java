package tollbook.store;

import java.nio.file.Path;
import java.time.YearMonth;

/** The paths of everything in the data folder. docs/storage.md says what each holds. */
public record DataFolder(Path root) {
    /**
     * The segment that holds a file's records from a byte offset on.
     *
     * @param fenceToken the writer's {@link CommitFence#token}
     */
    public Path segment(long runId, long fileId, long startOffset, String fenceToken) {
        return segmentsOf(runId)
                .resolve(fileId + "-" + startOffset + (fenceToken.isEmpty() ? "" : "-" + fenceToken) + ".seg");
    }

    /** The segment in which a run stores new results for some rows of an earlier segment. */
    public Path revision(long runId, long parentSegmentId) {
        return segmentsOf(runId).resolve("of-" + parentSegmentId + ".seg");
    }

    /** The plain text of a file that had to be unpacked or converted. It is kept until its run is stored. */
    public Path spool(long fileId) {
        return spool().resolve(fileId + ".spool");
    }

    public Path spool() {
        return root.resolve("spool");
    }

    public Path segmentsOf(long runId) {
        return segments().resolve(Long.toString(runId));
    }

    /** A rating dictionary. On disk it is called a ledger: {@code ledgers/DIGEST.ledger}. */
    public Path dictionary(String digest) {
        return dictionaries().resolve(digest + ".ledger");
    }

    /**
     * The invoice lines that a job writes for a period: in {@code closed/} if the job closes the period, else in
     * {@code drafts/}.
     */
    public Path lines(YearMonth period, long executionId, boolean closing) {
        return (closing ? closed() : drafts()).resolve(period + "-" + executionId + ".csv");
    }

    /** The period's own lines alone. This file is written when the bill also has corrections to other periods. */
    public Path owedLines(YearMonth period, long executionId, boolean closing) {
        return lines(period, executionId, closing).resolveSibling(period + "-" + executionId + "-owed.csv");
    }

    /** The tables as they stood for some closed periods. The digest is that of the file. */
    public Path recordedTables(String digest) {
        return closed().resolve(digest + ".tables");
    }

    /** The folder of a period's PDF and HTML invoices. */
    public Path documents(YearMonth period) {
        return root.resolve("invoices").resolve(period.toString());
    }

    /** A period's latest invoice lines, under a name that does not change, for scripts to read. */
    public Path publishedLines(YearMonth period) {
        return root.resolve("invoices").resolve(period + ".csv");
    }

    /** A running job stops when this file appears. */
    public Path stopRequest(long executionId) {
        return root.resolve("stop-" + executionId);
    }

    public Path logs() {
        return root.resolve("logs");
    }

    public Path spendingReport() {
        return root.resolve("unusual-spending.json");
    }

    public Path metrics() {
        return root.resolve("metrics.prom");
    }

    public Path progress() {
        return root.resolve("progress");
    }

    Path segments() {
        return root.resolve("segments");
    }

    Path dictionaries() {
        return root.resolve("ledgers");
    }

    Path drafts() {
        return root.resolve("drafts");
    }

    Path closed() {
        return root.resolve("closed");
    }

    Path formatMarker() {
        return root.resolve("format");
    }

    /**
     * A file that exists only while the database is being created or restored. If it is found later, the database is
     * half made and may be deleted.
     */
    Path creationFlag() {
        return root.resolve("creating");
    }

    Path database() {
        return root.resolve("tollbook.mv.db");
    }

    /** Holds the port and key by which other commands reach the embedded database while a job has it open. */
    Path databaseAddress() {
        return root.resolve("database.address");
    }

    /** Locked by the process that has the embedded database's file open. */
    Path databaseLock() {
        return root.resolve("database.lock");
    }

    /** Locked by the one process that may change the data folder. */
    Path runLock() {
        return root.resolve("run.lock");
    }
}
