package tollbook.common;

/**
 * A destination for bytes, such as standard output. A failed write throws an unchecked exception, ending the command.
 */
@FunctionalInterface
public interface ByteOutput {
    void write(byte[] bytes, int length);
}
