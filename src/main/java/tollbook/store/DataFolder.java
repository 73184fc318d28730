package tollbook.store;

import java.nio.file.Path;
import java.time.YearMonth;

/** The layout of the data folder. */
public record DataFolder(Path root) {
    /** Takes the {@link CommitFence#token} of whoever writes it. */
    public Path segment(long runId, long fileId, long startOffset, String claim) {
        return segmentsOf(runId).resolve(fileId + "-" + startOffset + (claim.isEmpty() ? "" : "-" + claim) + ".seg");
    }

    /** The segment in which a run holds some rows of another anew. */
    public Path revision(long runId, long parentSegmentId) {
        return segmentsOf(runId).resolve("of-" + parentSegmentId + ".seg");
    }

    /** The plain text of a file that had to be unpacked or converted, kept until its run is stored. */
    public Path spool(long fileId) {
        return spool().resolve(fileId + ".spool");
    }

    public Path spool() {
        return root.resolve("spool");
    }

    public Path segmentsOf(long runId) {
        return segments().resolve(Long.toString(runId));
    }

    public Path dictionary(String digest) {
        return dictionaries().resolve(digest + ".ledger");
    }

    /** The lines that a job writes for a period, as a draft or in a close. */
    public Path lines(YearMonth period, long executionId, boolean closing) {
        return (closing ? closed() : drafts()).resolve(period + "-" + executionId + ".csv");
    }

    /** Likewise a period's own lines, where those are not all that its bill has. */
    public Path owedLines(YearMonth period, long executionId, boolean closing) {
        return lines(period, executionId, closing).resolveSibling(period + "-" + executionId + "-owed.csv");
    }

    public Path documents(YearMonth period) {
        return root.resolve("invoices").resolve(period.toString());
    }

    /** A period's latest lines, under a name that scripts can rely on. */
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

    public Path formatMarker() {
        return root.resolve("format");
    }

    /** Exists while the database is first being made, so that one left half made is known for what it is. */
    public Path creationFlag() {
        return root.resolve("creating");
    }

    Path database() {
        return root.resolve("tollbook.mv.db");
    }

    Path databaseAddress() {
        return root.resolve("database.address");
    }

    Path databaseLock() {
        return root.resolve("database.lock");
    }

    Path runLock() {
        return root.resolve("run.lock");
    }
}
