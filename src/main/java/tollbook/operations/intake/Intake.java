package tollbook.operations.intake;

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
import org.jspecify.annotations.Nullable;
import tollbook.cdr.parse.FilePrecheck;
import tollbook.cdr.parse.FormatDetector;
import tollbook.cdr.parse.ParseSettings;
import tollbook.cdr.parse.RefusedFileException;
import tollbook.cdr.unpack.Unpacker;
import tollbook.common.DurableFiles;
import tollbook.config.CdrSource;
import tollbook.config.Configuration;
import tollbook.config.ReadOptions;
import tollbook.store.DataFolder;
import tollbook.store.FileHead;
import tollbook.store.FileIdentity;
import tollbook.store.RowReplacement;
import tollbook.store.SourceFile;
import tollbook.store.Store;

/**
 * Sorts input files into three kinds: those to rate, those rated before, and those that are refused. It never changes
 * an input file.
 */
public final class Intake {
    private final Store store;
    private final Configuration configuration;
    private final Unpacker unpacker;
    private final FilePrecheck precheck = new FilePrecheck();
    private final List<SourceFile> accepted = new ArrayList<>();
    private final Map<Long, RowReplacement> replacedLastLines = new LinkedHashMap<>();
    private final List<RefusedFile> refusals = new ArrayList<>();
    private final FileWarnings warnings = new FileWarnings();
    private int ratedBefore;
    private long nextFileId;

    /**
     * The sorted files.
     *
     * @param accepted the files to rate, which have ids but are not yet in the database
     * @param replacedLastLines stored records that were read while the switch was still writing them, and that the
     *     accepted files now hold in full
     * @param ratedBefore the number of files that hold nothing new
     */
    public record Result(
            List<SourceFile> accepted,
            List<RowReplacement> replacedLastLines,
            int ratedBefore,
            List<String> warnings,
            List<RefusedFile> refusals) {
        public static final Result EMPTY = new Result(List.of(), List.of(), 0, List.of(), List.of());

        /** The stamp of each zip archive that had entries accepted and none refused, and so can be marked as rated. */
        public Map<Path, String> fullyAcceptedArchives() {
            Map<Path, String> stamps = new HashMap<>();
            accepted.stream()
                    .map(SourceFile::identity)
                    .filter(file -> !file.entry().isEmpty())
                    .forEach(file -> stamps.put(file.path(), file.changeStamp()));
            stamps.keySet()
                    .removeIf(path ->
                            refusals.stream().anyMatch(refusal -> (refusal.name() + "/").startsWith(path + "/")));
            return stamps;
        }
    }

    private Intake(Store store, Configuration configuration) {
        this.store = store;
        this.configuration = configuration;
        nextFileId = store.files().nextId();
        unpacker = new Unpacker(configuration.formats(), () -> store.folder().spool(nextFileId));
    }

    public static Result examine(Collection<InputFile> inputs, Store store, Configuration configuration) {
        Intake intake = new Intake(store, configuration);
        for (InputFile input : inputs) {
            try {
                intake.examineFile(input);
            } catch (IOException e) {
                intake.refusals.add(RefusedFile.unreadable(input.path(), e));
            }
        }
        return new Result(
                intake.accepted,
                List.copyOf(intake.replacedLastLines.values()),
                intake.ratedBefore,
                intake.warnings.lines(),
                intake.refusals);
    }

    /** Whether a file that a run accepted is still there, readable and unchanged, so that the run can be resumed. */
    public static boolean isUnchanged(SourceFile file, DataFolder folder) {
        try {
            return Files.isReadable(file.path())
                    && FileIdentity.changeStampOf(file.path())
                            .equals(file.identity().changeStamp())
                    && Files.size(file.textPath(folder)) >= file.identity().size();
        } catch (IOException e) {
            return false;
        }
    }

    private void examineFile(InputFile input) throws IOException {
        String stamp = FileIdentity.changeStampOf(input.path());
        if (store.files().isRated(input.path(), stamp)) {
            ratedBefore++;
            if (!input.options().equals(ReadOptions.NONE)) {
                store.files()
                        .latestNamesAt(input.path())
                        .forEach(name -> warnIfReadOtherwise(store.files().get(name.fileId()), name.name(), input));
            }
            return;
        }
        int unratedSoFar = accepted.size() + refusals.size();
        int ratedSoFar = ratedBefore;
        EntryReceiver receiver = new EntryReceiver(input, stamp);
        unpacker.unpack(input.path(), receiver);
        boolean holdsNothingNew = ratedBefore > ratedSoFar && accepted.size() + refusals.size() == unratedSoFar;
        if (holdsNothingNew && !receiver.readOtherwise) {
            // A copy of a rated file. Remembering its stamp spares the next run from reading it.
            store.files().markRated(input.path(), stamp);
        }
    }

    /** Returns true if the command's options differ from those that the stored file was read with. */
    private boolean warnIfReadOtherwise(SourceFile stored, String name, InputFile input) {
        String warning = ChangedReading.warningFor(stored, name, input.options());
        if (warning != null) {
            warnings.add(name, warning);
        }
        return warning != null;
    }

    /** Receives the text of one input file, or of each entry if the file is an archive. */
    private final class EntryReceiver implements Unpacker.Receiver {
        private final InputFile input;
        private final String stamp;
        private boolean readOtherwise;

        EntryReceiver(InputFile input, String stamp) {
            this.input = input;
            this.stamp = stamp;
        }

        @Override
        public @Nullable String formatOf(String entry) {
            return input.formatName(configuration, entry);
        }

        @Override
        public void accept(String entry, Path path, FormatDetector.DetectedLayout detected)
                throws IOException, RefusedFileException {
            boolean spooled = !path.equals(input.path());
            try (FileChannel text = FileChannel.open(path)) {
                long size = text.size();
                FileIdentity identity = new FileIdentity(
                        input.path(), entry, size, stamp, FileHead.of(text, size, detected.firstRecordOffset()));
                // A switch may write a file of no records every minute. Which of those this one repeats is of no
                // account.
                boolean repeatsHeader =
                        size <= detected.firstRecordOffset() && store.files().hasHeadOnly(identity);
                KnownFile known = repeatsHeader
                        ? null
                        : KnownFile.find(store, text, identity).orElse(null);
                if (!repeatsHeader && (known == null || known.size() < size)) {
                    acceptNew(text, identity, spooled, detected, known);
                    return;
                }
                ratedBefore++;
                if (known != null) {
                    noteRepeat(known.file(), identity);
                }
                if (spooled) {
                    DurableFiles.delete(path);
                }
            }
        }

        /** A copy that was to be read in another way is not recorded, so that withdrawing the original is enough. */
        private void noteRepeat(SourceFile stored, FileIdentity identity) {
            if (warnIfReadOtherwise(stored, identity.name(), asOffered(stored, identity))) {
                readOtherwise = true;
            } else {
                AliasRecorder.record(store, stored, identity);
            }
        }

        /** Under a new name, a file's source may say to read it in another way, just as an option does. */
        private InputFile asOffered(SourceFile stored, FileIdentity identity) {
            CdrSource source = configuration.settings().sourceOf(input.path(), identity.entry());
            return identity.name().equals(stored.name())
                    ? input
                    : new InputFile(input.path(), input.options().orThoseOf(source));
        }

        /** Its first records would keep the other file's times, even once that file was withdrawn. */
        private void requireSameZone(SourceFile shorter, FileIdentity identity) throws RefusedFileException {
            ReadOptions zone =
                    new ReadOptions(null, asOffered(shorter, identity).options().zone());
            String conflict = ChangedReading.warningFor(shorter, identity.name(), zone);
            if (conflict != null && !identity.name().equals(shorter.name())) {
                throw new RefusedFileException(conflict.replaceFirst("\\.$", ""));
            }
        }

        /** @param known the stored file that this one has grown from, if any */
        private void acceptNew(
                FileChannel text,
                FileIdentity identity,
                boolean spooled,
                FormatDetector.DetectedLayout detected,
                @Nullable KnownFile known)
                throws IOException, RefusedFileException {
            ParseSettings parseSettings = input.parseSettings(configuration, identity.entry(), detected.layout());
            if (known != null) {
                requireSameZone(known.file(), identity);
            }
            KnownFile.ResumePoint resumePoint =
                    known == null ? null : known.findResumePoint(store, text, parseSettings);
            // Records stored under another format may have been misread, so then the whole file is read again.
            SourceFile.Start start = known != null && resumePoint != null && known.hasFormatOf(detected.layout())
                    ? resumePoint.start()
                    : new SourceFile.Start(detected.firstRecordOffset(), detected.linesBefore(), 0, 0);
            precheck.check(text, parseSettings, start.offset(), identity.size())
                    .forEach(warning -> warnings.add(identity.name(), warning));
            if (known != null && resumePoint != null) {
                warnIfReadOtherwise(known.file(), identity.name(), input);
            }
            accepted.add(new SourceFile(
                    nextFileId++, identity, spooled, input.options(), parseSettings.zone(), detected.layout(), start));
            RowReplacement lastLine = resumePoint == null ? null : resumePoint.replacedLastLine();
            if (lastLine != null) {
                replacedLastLines.put(lastLine.segment().id(), lastLine);
            }
        }

        @Override
        public void refuse(String entry, RefusedFileException refusal) {
            warnings.addOrRefuse(FileIdentity.nameOf(input.path(), entry), refusal, refusals);
        }
    }
}
