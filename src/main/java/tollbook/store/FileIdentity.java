package tollbook.store;

import java.nio.file.Path;

/**
 * What tells one file from another without reading all of it.
 *
 * @param stamp changes whenever the file at this path is written to or replaced
 * @param headChecksum the CRC-32C of its first bytes, which finds the files that it may be a copy of
 */
public record FileIdentity(Path path, long size, String stamp, int headChecksum) {}
