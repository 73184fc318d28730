package tollbook.operations.intake;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import tollbook.config.ReadOptions;

/** Turns a path that an operator typed into the real paths that Tollbook may have stored for it. */
final class NamedPaths {
    /** As many as Linux follows. */
    private static final int MAX_LINKS = 40;

    private NamedPaths() {}

    /** The path itself, what it leads to, and what the links below it lead to. None of them need exist. */
    static Set<Path> resolve(Path typed) {
        Set<Path> paths = new LinkedHashSet<>();
        Path absolute = typed.toAbsolutePath();
        Path real = realPathOf(absolute, MAX_LINKS);
        paths.add(real);
        // The file may have been replaced by a link since it was rated.
        Path folder = absolute.getParent();
        if (folder != null && Files.isSymbolicLink(absolute)) {
            paths.add(realPathOf(folder, MAX_LINKS).resolve(absolute.getFileName()));
        }
        if (Files.isDirectory(real)) {
            InputFinder.find(List.of(real), ReadOptions.NONE, List.of()).inputs().stream()
                    .map(InputFile::path)
                    .filter(file -> !file.startsWith(real))
                    .forEach(paths::add);
        }
        return paths;
    }

    /** Follows links as far as they exist, and keeps the rest of the path as it is. */
    private static Path realPathOf(Path path, int linksLeft) {
        Path folder = path.getParent();
        if (folder == null) {
            return path;
        }
        Path place = realPathOf(folder, linksLeft).resolve(path.getFileName()).normalize();
        try {
            return linksLeft > 0 && Files.isSymbolicLink(place) && !Files.exists(place)
                    ? realPathOf(place.resolveSibling(Files.readSymbolicLink(place)), linksLeft - 1)
                    : place.toRealPath();
        } catch (IOException e) {
            return place;
        }
    }
}
