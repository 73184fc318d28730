package tollbook.common;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A file could not be read or written, or is damaged. The message names the file and the remedy. */
public final class StorageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public StorageException(String message) {
        super(message);
    }

    private StorageException(String message, IOException cause) {
        super(message, cause);
    }

    public static StorageException reading(Path file, IOException cause) {
        return new StorageException("Cannot read " + file + ": " + reason(cause) + ".", cause);
    }

    public static StorageException writing(Path file, IOException cause) {
        return new StorageException(
                "Cannot write " + file + ": " + reason(cause) + ". Check the disk's free space and permissions.",
                cause);
    }

    public static StorageException damaged(Path file, String symptom) {
        return new StorageException(file + " is damaged: " + symptom + ". Restore it from a backup.");
    }

    public static StorageException newerFormat(Path file, int version) {
        return new StorageException(
                file + " is in format " + version + ", which a newer Tollbook wrote. Upgrade this one to open it.");
    }

    /** The reason for an I/O failure in plain words, such as "permission denied". */
    public static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        }
        String reason = cause instanceof FileSystemException named ? named.getReason() : cause.getMessage();
        return reason == null ? cause.getClass().getSimpleName() : reason;
    }
}
