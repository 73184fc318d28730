package tollbook.operations.intake;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import tollbook.common.StorageException;
import tollbook.common.UsageException;
import tollbook.config.ReadOptions;

/**
 * Finds the files at or below some paths. Within a folder it skips hidden names and Tollbook's own folders, but a path
 * that is named directly is never skipped.
 */
public final class InputFinder extends SimpleFileVisitor<Path> {
    private final Set<Path> ownFolders = new HashSet<>();
    private final SortedSet<Path> files = new TreeSet<>();
    private final List<RefusedFile> refusals = new ArrayList<>();
    private Path startPath = Path.of("");

    /** The files, each once and in order of path, and the paths that could not be read. */
    public record FoundFiles(List<InputFile> inputs, List<RefusedFile> refusals) {}

    private InputFinder() {}

    public static FoundFiles find(List<Path> paths, ReadOptions options, List<Path> ownFolders) {
        if (paths.stream().allMatch(Files::notExists)) {
            throw new UsageException("There is no file or folder at "
                    + paths.stream().map(Path::toString).collect(Collectors.joining(" or "))
                    + ". Nothing was changed.");
        }
        InputFinder finder = new InputFinder();
        ownFolders.forEach(folder -> finder.ownFolders.add(realPathOf(folder)));
        for (Path path : paths) {
            try {
                finder.startPath = path;
                Files.walkFileTree(path, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, finder);
            } catch (IOException e) {
                finder.visitFileFailed(path, e);
            }
        }
        return new FoundFiles(
                finder.files.stream().map(file -> new InputFile(file, options)).toList(), List.copyOf(finder.refusals));
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
        boolean own = !folder.equals(startPath) && ownFolders.contains(realPathOf(folder));
        return own || isHidden(folder) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
        if (isHidden(file)) {
            return FileVisitResult.CONTINUE;
        }
        if (attributes.isRegularFile()) {
            files.add(realPathOf(file));
        } else {
            refusals.add(new RefusedFile(
                    file,
                    attributes.isSymbolicLink()
                            ? "it is a link to nothing"
                            : "it is a pipe or device; save it to a file first"));
        }
        return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) {
        // A link back to a parent folder leads to no new files, so it is not an error.
        if (!(failure instanceof FileSystemLoopException) && !isHidden(file)) {
            refusals.add(new RefusedFile(file, StorageException.reason(failure)));
        }
        return FileVisitResult.CONTINUE;
    }

    private boolean isHidden(Path path) {
        return !path.equals(startPath) && String.valueOf(path.getFileName()).startsWith(".");
    }

    private static Path realPathOf(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            return path.toAbsolutePath().normalize();
        }
    }
}
