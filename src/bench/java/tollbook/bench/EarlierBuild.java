package tollbook.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import tollbook.common.DurableFiles;
import tollbook.common.UsageException;

/** Tollbook as it was at an earlier commit, unpacked and built under {@code target}, where it is kept for the next race. */
record EarlierBuild(String commit, Path folder) {
    static EarlierBuild of(String revision) throws IOException, InterruptedException {
        String commit = resolve(revision);
        EarlierBuild build =
                new EarlierBuild(commit, Path.of("target/bench/commits", commit).toAbsolutePath());
        if (!Files.exists(build.folder)) {
            // A folder with the final name is always complete.
            Path partial = build.folder.resolveSibling(commit + ".partial");
            Path archive = build.folder.resolveSibling(commit + ".tar");
            Files.createDirectories(partial);
            Timing.of(List.of("git", "archive", "--output", archive.toString(), commit));
            Timing.of(List.of("tar", "-xf", archive.toString(), "-C", partial.toString()));
            Files.delete(archive);
            Files.move(partial, build.folder);
        }
        // Builds the program and its class-data archive, which is not part of a run.
        Timing.of(List.of(build.launcher(), "--version"));
        return build;
    }

    /** Copies a configuration's tables, with this commit's tariffs. Today's may have keys that it does not know. */
    Path withOwnTariffs(Path config) throws IOException {
        Path copy = config.resolveSibling("earlier-config");
        copyFiles(config, copy);
        copyFiles(folder.resolve("config/tariffs"), copy.resolve("tariffs"));
        return copy;
    }

    private static void copyFiles(Path from, Path to) throws IOException {
        Files.createDirectories(to);
        for (Path file : DurableFiles.list(from)) {
            if (Files.isRegularFile(file)) {
                Files.copy(file, to.resolve(file.getFileName()), StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }

    String launcher() {
        return folder.resolve("tollbook").toString();
    }

    private static String resolve(String revision) throws IOException, InterruptedException {
        Process git = new ProcessBuilder(
                        "git",
                        "rev-parse",
                        "--verify",
                        "--quiet",
                        "--short",
                        "--end-of-options",
                        revision + "^{commit}")
                .start();
        String commit = new String(git.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        if (git.waitFor() != 0) {
            throw new UsageException(
                    "--against: this repository has no commit '" + revision + "'. 'git log --oneline' lists them.");
        }
        return commit;
    }
}
