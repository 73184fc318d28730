package tollbook.operations.intake;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import tollbook.common.Crc32c;
import tollbook.store.FileHead;
import tollbook.store.InputChecksums;
import tollbook.store.ListedSegment;
import tollbook.store.SourceFile;
import tollbook.store.Store;
import tollbook.store.segment.SegmentFile;

/** Compares one text with stored files, by the digests of their heads and the checksums of all their other bytes. */
final class ContentComparison {
    private final Store store;
    private final FileChannel text;

    /** The versions of a growing file share their earlier parts, so each part is compared only once. */
    private final Map<Long, Boolean> answersByFile = new HashMap<>();

    ContentComparison(Store store, FileChannel text) {
        this.store = store;
        this.text = text;
    }

    /** Whether the text starts with all of a stored file, including the earlier parts that the file grew from. */
    boolean startsWith(SourceFile stored) throws IOException {
        if (!stored.identity().matchesStartOf(text)) {
            return false;
        }
        Deque<SourceFile> parts = new ArrayDeque<>();
        long id = stored.id();
        while (id != 0 && !answersByFile.containsKey(id)) {
            parts.push(id == stored.id() ? stored : store.files().get(id));
            id = parts.getFirst().start().previousFileId();
        }
        boolean same = answersByFile.getOrDefault(id, true);
        for (SourceFile part : parts) {
            same = same && holds(part);
            answersByFile.put(part.id(), same);
        }
        return same;
    }

    private boolean holds(SourceFile part) throws IOException {
        for (InputChecksums.InputChecksum range : store.files().checksums().ofFile(part.id())) {
            Integer checksum = range.checksum();
            if (checksum == null ? !holdsOlder(part, range) : checksum != checksumOf(range)) {
                return false;
            }
        }
        return true;
    }

    /** Before data folder format 5, only the segment's own file had the checksums. */
    private boolean holdsOlder(SourceFile part, InputChecksums.InputChecksum range) throws IOException {
        ListedSegment segment = store.segments().get(range.segmentId());
        if (!segment.purged()) {
            return InputChecksums.of(SegmentFile.readFooterOf(segment.ref())) == checksumOf(range);
        }
        // Only the head is left. If that is mostly header, read the file again rather than risk passing over new calls.
        FileHead head = part.identity().head();
        return part.start().previousFileId() != 0
                || range.end() <= head.length()
                || head.holdsRecordsFrom(part.start().offset());
    }

    private int checksumOf(InputChecksums.InputChecksum range) throws IOException {
        return Crc32c.of(text, range.start(), range.end());
    }
}
