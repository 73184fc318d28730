package tollbook.common.input;

/** A value that is not a cell or a YAML scalar, such as a line of a title or an option of a command. */
public final class GivenValue extends ConfigValue {
    private final String name;
    private final String text;
    private final FileLocation origin;
    private final ConfigFaults faults;

    public GivenValue(String name, String text, FileLocation origin, ConfigFaults faults) {
        this.name = name;
        this.text = text;
        this.origin = origin;
        this.faults = faults;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public FileLocation origin() {
        return origin;
    }

    @Override
    public String text() {
        return text;
    }

    @Override
    protected ConfigFaults faults() {
        return faults;
    }
}
