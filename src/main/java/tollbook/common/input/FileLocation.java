package tollbook.common.input;

/** The file and line where a value was written. Line 0 stands for the whole file. */
public record FileLocation(String file, int line) {
    @Override
    public String toString() {
        return line == 0 ? file : file + ":" + line;
    }
}
