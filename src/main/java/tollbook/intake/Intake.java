package tollbook.intake;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.zip.CRC32C;
import tollbook.cdr.FileLayout;
import tollbook.cdr.RefusedFileException;
import tollbook.config.Settings;
import tollbook.segment.Footer;
import tollbook.segment.SegmentFile;
import tollbook.store.FileIdentity;
import tollbook.store.ListedSegment;
import tollbook.store.SourceFile;
import tollbook.store.Store;
import tollbook.support.FileBytes;
import tollbook.support.StorageException;

/** Sorts files into those to rate, those rated before, and those that cannot be rated. It only reads them. */
public final class Intake {
    private static final int HEAD_BYTES = 4096;

    private final Store store;
    private final Settings settings;
    private final List<SourceFile> accepted = new ArrayList<>();
    private final List<Refusal> refusals = new ArrayList<>();
    private final List<Path> empty = new ArrayList<>();
    private int ratedBefore;
    private long nextId;

    /** What is to become of the files. The accepted ones have ids, but are not yet in the database. */
    public record Sorted(List<SourceFile> accepted, int ratedBefore, List<Path> empty, List<Refusal> refusals) {}

    private Intake(Store store, Settings settings) {
        this.store = store;
        this.settings = settings;
        nextId = store.files().nextId();
    }

    public static Sorted sort(Collection<Input> inputs, Store store, Settings settings) {
        Intake intake = new Intake(store, settings);
        for (Input input : inputs) {
            try {
                intake.take(input);
            } catch (RefusedFileException e) {
                intake.refusals.add(new Refusal(input.path(), String.valueOf(e.getMessage())));
            } catch (IOException e) {
                intake.refusals.add(new Refusal(input.path(), "it cannot be read: " + StorageException.reason(e)));
            }
        }
        return new Sorted(intake.accepted, intake.ratedBefore, intake.empty, intake.refusals);
    }

    /** Whether a file that a run took on is still there, can be read, and has not been touched. */
    public static boolean isUnchanged(SourceFile file) {
        try {
            return Files.isReadable(file.path())
                    && stampOf(file.path()).equals(file.identity().stamp());
        } catch (IOException e) {
            return false;
        }
    }

    /** The change time cannot be set back, as the modification time can. */
    private static String stampOf(Path file) throws IOException {
        Map<String, Object> attributes = Files.readAttributes(file, "unix:size,ino,ctime");
        FileTime changed = (FileTime) Objects.requireNonNull(attributes.get("ctime"));
        return attributes.get("size") + " " + attributes.get("ino") + " " + changed.to(TimeUnit.NANOSECONDS);
    }

    private void take(Input input) throws IOException, RefusedFileException {
        String stamp = stampOf(input.path());
        if (store.files().isRated(input.path(), stamp)) {
            ratedBefore++;
            return;
        }
        try (FileChannel file = FileChannel.open(input.path())) {
            long size = file.size();
            if (size == 0) {
                empty.add(input.path());
                return;
            }
            FileLayout layout = FileLayout.detect(file, size);
            FileIdentity identity =
                    new FileIdentity(input.path(), size, stamp, checksumOf(file, 0, Math.min(size, HEAD_BYTES)));
            if (isCopyOfRatedFile(file, identity)) {
                store.files().markRated(identity);
                ratedBefore++;
                return;
            }
            accepted.add(new SourceFile(
                    nextId++,
                    identity,
                    input.zoneOption(),
                    input.zone(settings),
                    layout.firstRecordOffset(),
                    layout.headerLines()));
        }
    }

    /** A file that was moved, copied or touched is known by the checksum of each of its blocks. */
    private boolean isCopyOfRatedFile(FileChannel file, FileIdentity identity) throws IOException {
        for (SourceFile rated : store.files().storedWithHead(identity.headChecksum())) {
            if (rated.identity().size() == identity.size() && holdsBlocksOf(file, rated)) {
                return true;
            }
        }
        return false;
    }

    private boolean holdsBlocksOf(FileChannel file, SourceFile rated) throws IOException {
        for (ListedSegment segment : store.segments().ofFile(rated.id())) {
            for (Footer.Block block : SegmentFile.footerOf(segment.ref()).blocks()) {
                if (checksumOf(file, block.span().start(), block.span().end())
                        != block.span().checksum()) {
                    return false;
                }
            }
        }
        return true;
    }

    private static int checksumOf(FileChannel file, long start, long end) throws IOException {
        CRC32C checksum = new CRC32C();
        FileBytes.forEachSlice(file, start, end, (bytes, length) -> checksum.update(bytes, 0, length));
        return (int) checksum.getValue();
    }
}
