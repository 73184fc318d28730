package tollbook.app.console;

import tollbook.common.Labels;

/** How something stands. The style sheet gives each its colour. */
enum StatusTone {
    PLAIN,
    GOOD,
    BUSY,
    WARN,
    BAD;

    @Override
    public String toString() {
        return Labels.of(this);
    }
}
