package tollbook.operations.intake;

import java.nio.file.Path;
import tollbook.config.ReadOptions;

/** A file to rate, by its real path, with the format and time zone that the command gave for it. */
public record InputFile(Path path, ReadOptions options) {}
