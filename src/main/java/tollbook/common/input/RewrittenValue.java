package tollbook.common.input;

import java.util.function.UnaryOperator;

import java.time.LocalDate;

/** A view of a value with its text rewritten. Of a column, it follows the current row. */
final class RewrittenValue extends ConfigValue {
    private final ConfigValue value;
    private final UnaryOperator<String> rewrite;

    RewrittenValue(ConfigValue value, UnaryOperator<String> rewrite) {
        this.value = value;
        this.rewrite = rewrite;
    }

    @Override
    public String name() {
        return value.name();
    }

    @Override
    public FileLocation origin() {
        return value.origin();
    }

    @Override
    public String text() {
        return rewrite.apply(value.text());
    }

    @Override
    public void fault(String message) {
        value.fault(message);
    }

    @Override
    protected ConfigFaults faults() {
        return value.faults();
    }

    @Override
    protected boolean isAmbiguousSeparator(char separator) {
        return value.isAmbiguousSeparator(separator);
    }

    @Override
    protected void onDateRead(String written, LocalDate read) {
        value.onDateRead(written, read);
    }
}
