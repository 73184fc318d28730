package tollbook.intake;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.Detector;
import tollbook.cdr.Reading;
import tollbook.cdr.RefusedFileException;
import tollbook.cdr.Survey;
import tollbook.config.Configuration;
import tollbook.store.DataFolder;
import tollbook.store.FileIdentity;
import tollbook.store.Replacement;
import tollbook.store.SourceFile;
import tollbook.store.Store;
import tollbook.support.FileBytes;
import tollbook.support.StorageException;
import tollbook.unpack.Unpacker;

/** Sorts files into those to rate, those rated before, and those that cannot be rated. It only reads them. */
public final class Intake {
    private final Store store;
    private final Configuration configuration;
    private final Unpacker unpacker;
    private final Survey survey = new Survey();
    private final List<SourceFile> accepted = new ArrayList<>();
    private final Map<Long, Replacement> lastLines = new LinkedHashMap<>();
    private final List<Refusal> refusals = new ArrayList<>();
    private final Remarks remarks = new Remarks();
    private int ratedBefore;
    private long nextId;

    /**
     * What is to become of the files. The accepted ones have ids, but are not yet in the database.
     *
     * @param lastLines stored records that were still being written, and that the accepted files hold anew
     */
    public record Sorted(
            List<SourceFile> accepted,
            List<Replacement> lastLines,
            int ratedBefore,
            List<String> warnings,
            List<Refusal> refusals) {
        public static final Sorted NOTHING = new Sorted(List.of(), List.of(), 0, List.of(), List.of());

        /** The stamp of each zip archive that had entries accepted and none refused. */
        public Map<Path, String> wholeArchives() {
            Map<Path, String> stamps = new HashMap<>();
            accepted.stream()
                    .map(SourceFile::identity)
                    .filter(file -> !file.entry().isEmpty())
                    .forEach(file -> stamps.put(file.path(), file.stamp()));
            stamps.keySet()
                    .removeIf(path ->
                            refusals.stream().anyMatch(refusal -> (refusal.name() + "/").startsWith(path + "/")));
            return stamps;
        }
    }

    private Intake(Store store, Configuration configuration) {
        this.store = store;
        this.configuration = configuration;
        nextId = store.files().nextId();
        unpacker = new Unpacker(configuration.formats(), () -> store.folder().spool(nextId));
    }

    public static Sorted sort(Collection<Input> inputs, Store store, Configuration configuration) {
        Intake intake = new Intake(store, configuration);
        for (Input input : inputs) {
            try {
                intake.take(input);
            } catch (IOException e) {
                intake.refusals.add(new Refusal(input.path(), "it cannot be read: " + StorageException.reason(e)));
            }
        }
        return new Sorted(
                intake.accepted,
                List.copyOf(intake.lastLines.values()),
                intake.ratedBefore,
                intake.remarks.lines(),
                intake.refusals);
    }

    /** Whether a file that a run took on is still there, can be read, and has not been touched. */
    public static boolean isUnchanged(SourceFile file, DataFolder folder) {
        try {
            return Files.isReadable(file.path())
                    && FileIdentity.stampOf(file.path()).equals(file.identity().stamp())
                    && Files.size(file.textIn(folder)) >= file.identity().size();
        } catch (IOException e) {
            return false;
        }
    }

    private void take(Input input) throws IOException {
        String stamp = FileIdentity.stampOf(input.path());
        if (store.files().isRated(input.path(), stamp)) {
            ratedBefore++;
            return;
        }
        int undone = accepted.size() + refusals.size();
        int known = ratedBefore;
        unpacker.unpack(input.path(), new Entries(input, stamp));
        if (ratedBefore > known && accepted.size() + refusals.size() == undone) {
            store.files().markRated(input.path(), stamp);
        }
    }

    /** Takes the streams of records in one file. */
    private final class Entries implements Unpacker.Receiver {
        private final Input input;
        private final String stamp;

        Entries(Input input, String stamp) {
            this.input = input;
            this.stamp = stamp;
        }

        @Override
        public @Nullable String formatOf(String entry) {
            return input.options().formatOf(configuration.settings().sourceOf(input.path(), entry));
        }

        @Override
        public void take(String entry, Path path, Detector.Detected detected) throws IOException, RefusedFileException {
            boolean spooled = !path.equals(input.path());
            try (FileChannel text = FileChannel.open(path)) {
                long size = text.size();
                FileIdentity identity = new FileIdentity(
                        input.path(),
                        entry,
                        size,
                        stamp,
                        Precedent.checksumOf(text, 0, Math.min(size, FileIdentity.HEAD_BYTES)));
                Optional<Precedent> precedent = Precedent.find(store, text, identity);
                if (precedent.isPresent() && precedent.get().file().identity().size() == size) {
                    ratedBefore++;
                    if (spooled) {
                        FileBytes.delete(path);
                    }
                    return;
                }
                Reading reading = input.options()
                        .reading(
                                configuration,
                                configuration.settings().sourceOf(input.path(), entry),
                                detected.layout());
                Precedent.Resumption resumption =
                        precedent.isPresent() ? precedent.get().resume(store, text, reading) : null;
                // What was stored under another format may have been misread, so all of it is read again.
                SourceFile.Start start = resumption == null
                                || !precedent
                                        .get()
                                        .file()
                                        .layout()
                                        .format()
                                        .equals(detected.layout().format())
                        ? new SourceFile.Start(detected.firstOffset(), detected.linesBefore(), 0, 0)
                        : resumption.start();
                survey.of(text, reading, start.offset(), size)
                        .forEach(warning -> remarks.add(FileIdentity.nameOf(input.path(), entry), warning));
                accepted.add(new SourceFile(
                        nextId++, identity, spooled, input.options(), reading.zone(), detected.layout(), start));
                Replacement lastLine = resumption == null ? null : resumption.lastLine();
                if (lastLine != null) {
                    lastLines.put(lastLine.segment().id(), lastLine);
                }
            }
        }

        @Override
        public void refuse(String entry, RefusedFileException refusal) {
            remarks.addOrRefuse(FileIdentity.nameOf(input.path(), entry), refusal, refusals);
        }
    }
}
