package tollbook.operations.intake;

import java.nio.file.Path;
import tollbook.config.ReadOptions;

/** A file to rate, by its real path. */
public record InputFile(Path path, ReadOptions options) {}
