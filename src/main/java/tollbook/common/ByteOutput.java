package tollbook.common;

/** Where a command's results go. A failure to write is thrown, unchecked, so that it ends the command. */
@FunctionalInterface
public interface ByteOutput {
    void write(byte[] bytes, int length);
}
