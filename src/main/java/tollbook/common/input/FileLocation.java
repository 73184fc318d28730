package tollbook.common.input;

/** Where something was written. Line 0 stands for the whole file. */
public record FileLocation(String file, int line) {
    @Override
    public String toString() {
        return line == 0 ? file : file + ":" + line;
    }
}
